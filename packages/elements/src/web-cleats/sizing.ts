import { BOLT_DISTANCES, BOLTS, free, PLATES, reserve, rising, upTo } from '../sizing/stock';
import type { Sizing } from '../sizing/types';

export const sizing: Sizing = {
  variables: () => [
    free('bolts.diameter', BOLTS),
    free('bolts.rows', upTo(14, 2)),
    free('bolts.pitch', BOLT_DISTANCES),
    free('bolts.end', BOLT_DISTANCES),
    free('angles.t', PLATES),
    ...reserve(free('angles.leg', rising(50, 60, 70, 80, 90, 100, 120, 150, 200)), free('angles.side', BOLT_DISTANCES)),
  ],
};
