import { freeSlabBars, strongerConcrete, UNNEEDED_STIRRUPS } from '../reinforced/sizing';
import { BARS, free, through, upTo } from '../sizing/stock';
import type { Sizing } from '../sizing/types';
import { slabThickness } from '../substructure/sizing';

export const sizing: Sizing = {
  variables: () => [
    ...freeSlabBars(),
    free('dowels.count', upTo(60, 4, 2)),
    free('dowels.diameter', BARS),
    ...strongerConcrete,
    ...through(['group', 'base.support'], ...slabThickness),
  ],
  trials: () => 250,
  mayLapse: UNNEEDED_STIRRUPS,
};
