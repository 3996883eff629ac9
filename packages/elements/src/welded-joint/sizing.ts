import { FILLETS, free, PLATES, reserve, rising, steps } from '../sizing/stock';
import type { Sizing } from '../sizing/types';

export const sizing: Sizing = {
  variables: () => [
    free('weld.leg', FILLETS),
    free('weld.length', rising(steps(40, 3000, 10))),
    // The plate is part of what the member is joined to, and is not in these quantities.
    ...reserve(free('plate.thickness', PLATES, { growsOnly: true })),
  ],
};
