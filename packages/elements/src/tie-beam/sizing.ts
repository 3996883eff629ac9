import { freeBundles, freeStirrups, SECTION_SIZES } from '../reinforced/sizing';
import { free, reserve } from '../sizing/stock';
import type { Sizing } from '../sizing/types';

export const sizing: Sizing = {
  variables: () => [
    ...reserve(free('section.b', SECTION_SIZES), free('section.h', SECTION_SIZES)),
    ...freeBundles('bars'),
    ...freeStirrups('stirrups'),
  ],
  detailing: /^beam\.(side|ties)$/,
};
