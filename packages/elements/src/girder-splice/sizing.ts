import { BOLT_DISTANCES, BOLTS, BRIDGE_PLATES, free, steps, unranked, upTo } from '../sizing/stock';
import type { Sizing } from '../sizing/types';

export const sizing: Sizing = {
  variables: () => [
    free('bolts.diameter', BOLTS),
    free('bolts.pitch', BOLT_DISTANCES),
    free('bolts.edge', BOLT_DISTANCES),
    ...['top', 'web', 'bottom'].flatMap((at) => [
      free(`${at}.bolts`, upTo(400, 4, 2)),
      free(`${at}.lines`, unranked(steps(2, 40, 1))),
      free(`${at}.cover`, BRIDGE_PLATES),
    ]),
  ],
};
