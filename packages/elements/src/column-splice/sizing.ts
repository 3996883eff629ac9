import { BOLT_DISTANCES, BOLTS, free, PLATES, upTo } from '../sizing/stock';
import type { Sizing } from '../sizing/types';

export const sizing: Sizing = {
  variables: () => [
    free('bolts.diameter', BOLTS),
    free('bolts.pitch', BOLT_DISTANCES),
    free('bolts.end', BOLT_DISTANCES),
    ...['flange', 'web'].flatMap((at) => [
      free(`${at}.rows`, upTo(20)),
      free(`${at}.gauge`, BOLT_DISTANCES),
      free(`${at}.t`, PLATES),
    ]),
    free('web.lines', upTo(10, 2, 2)),
  ],
};
