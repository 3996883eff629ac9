import {
  freeBundles,
  freeColumnBars,
  freeColumnSizes,
  freeStirrups,
  strongerConcrete,
  UNNEEDED_STIRRUPS,
} from '../reinforced/sizing';
import { growing, reserve } from '../sizing/stock';
import type { Sizing } from '../sizing/types';
import { largerSlab } from '../substructure/sizing';

export const sizing: Sizing = {
  variables: () => [
    ...freeBundles('head.top', 'head.bottom'),
    // A head is checked as a beam or as a corbel, and so for only one of these.
    ...growing(...freeStirrups('head.stirrups'), ...freeStirrups('head.ties')),
    ...freeColumnBars('section'),
    ...reserve(...freeColumnSizes('section'), ...largerSlab),
    ...strongerConcrete,
  ],
  trials: () => 250,
  detailing: /^stem\.(ties$|hinge\.)/,
  mayLapse: UNNEEDED_STIRRUPS,
};
