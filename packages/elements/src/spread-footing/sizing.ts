import { freeSlabBars, strongerConcrete, UNNEEDED_STIRRUPS } from '../reinforced/sizing';
import { reserve, through } from '../sizing/stock';
import type { Sizing } from '../sizing/types';
import { slabPlan, slabThickness } from '../substructure/sizing';

export const sizing: Sizing = {
  variables: () => [
    ...freeSlabBars(),
    ...strongerConcrete,
    ...reserve(...slabPlan, ...slabThickness),
    ...through(['base.support'], ...slabPlan, ...slabThickness),
  ],
  trials: () => 300,
  mayLapse: UNNEEDED_STIRRUPS,
};
