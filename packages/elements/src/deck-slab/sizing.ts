import { freeMeshes } from '../reinforced/sizing';
import type { Sizing } from '../sizing/types';

export const sizing: Sizing = {
  variables: () => [...freeMeshes('top', 'bottom', 'distribution')],
  detailing: /^slab\.thickness$/,
};
