import { freeMeshes } from '../reinforced/sizing';
import { BARS, free, steps, unranked } from '../sizing/stock';
import type { Sizing } from '../sizing/types';

export const sizing: Sizing = {
  variables: () => [
    ...freeMeshes('bottom', 'top'),
    free('lifting.diameter', BARS),
    free('lifting.embedment', unranked(steps(50, 200, 10))),
  ],
};
