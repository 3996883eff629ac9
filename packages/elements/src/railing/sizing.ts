import { freeBundles, freeMeshes, SECTION_SIZES, strongerConcrete } from '../reinforced/sizing';
import { free, growing, reserve, rising, steps } from '../sizing/stock';
import type { Sizing } from '../sizing/types';

export const sizing: Sizing = {
  variables: () => [
    ...freeBundles('posts.bars'),
    ...freeMeshes('wall.upright'),
    // Only a vehicle's impact checks them.
    ...growing(...freeMeshes('wall.level')),
    ...reserve(
      free('posts.height', rising(steps(0.8, 1.6, 0.05)), { growsOnly: true }),
      free('posts.thickness', SECTION_SIZES, { growsOnly: true }),
    ),
    ...strongerConcrete,
  ],
};
