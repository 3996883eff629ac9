import { freeMeshes, strongerConcrete } from '../reinforced/sizing';
import type { Sizing } from '../sizing/types';

export const sizing: Sizing = {
  variables: () => [...freeMeshes('top', 'along', 'kerb', 'kerbAlong'), ...strongerConcrete],
};
