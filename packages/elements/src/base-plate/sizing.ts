import { FILLETS, free, PLATES, rising, steps, unranked, upTo } from '../sizing/stock';
import type { Sizing } from '../sizing/types';

export const sizing: Sizing = {
  variables: () => [
    free('plate.x', upTo(2500, 200, 50)),
    free('plate.y', upTo(2500, 200, 50)),
    free('plate.t', PLATES),
    free('anchors.perSide', upTo(10, 2)),
    free('anchors.diameter', rising(16, 20, 24, 30, 36, 42, 48)),
    free('anchors.hef', unranked(steps(200, 2000, 50))),
    free('weld.leg', FILLETS),
    free('anchors.head', unranked(steps(30, 200, 10)), { isReserve: true }),
  ],
  detailing: /^weld\.size$/,
};
