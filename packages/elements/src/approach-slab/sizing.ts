import { freeMeshes, strongerConcrete } from '../reinforced/sizing';
import { free, rising, steps } from '../sizing/stock';
import type { Sizing } from '../sizing/types';

export const sizing: Sizing = {
  variables: () => [
    free('thickness', rising(steps(200, 800, 25))),
    ...freeMeshes('main', 'secondary'),
    ...strongerConcrete,
  ],
};
