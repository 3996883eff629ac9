import {
  freeBundles,
  freeColumnBars,
  freeColumnSizes,
  freeStirrups,
  strongerConcrete,
  UNNEEDED_STIRRUPS,
} from '../reinforced/sizing';
import { reserve } from '../sizing/stock';
import type { Sizing } from '../sizing/types';
import { largerSlab } from '../substructure/sizing';

export const sizing: Sizing = {
  variables: () => [
    ...freeBundles('head.top', 'head.bottom'),
    ...freeStirrups('head.stirrups'),
    ...freeStirrups('head.ties'),
    ...freeColumnBars('section'),
    ...reserve(...freeColumnSizes('section'), ...largerSlab),
    ...strongerConcrete,
  ],
  trials: () => 250,
  detailing: /^stem\.(ties$|hinge\.)/,
  mayLapse: UNNEEDED_STIRRUPS,
};
