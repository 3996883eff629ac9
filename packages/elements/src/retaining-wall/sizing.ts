import { freeSlabBars, freeWallBars, strongerConcrete, UNNEEDED_STIRRUPS } from '../reinforced/sizing';
import { CONCRETE_THICKNESSES, free, PLAN_LENGTHS } from '../sizing/stock';
import type { Sizing } from '../sizing/types';

export const sizing: Sizing = {
  variables: () => [
    free('shape.stem', CONCRETE_THICKNESSES),
    free('shape.base', CONCRETE_THICKNESSES),
    free('shape.toe', PLAN_LENGTHS),
    free('shape.heel', PLAN_LENGTHS),
    ...freeWallBars('stem'),
    ...freeSlabBars('base.'),
    ...strongerConcrete,
  ],
  trials: () => 250,
  mayLapse: UNNEEDED_STIRRUPS,
};
