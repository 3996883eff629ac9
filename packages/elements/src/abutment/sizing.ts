import { freeMeshes, freeWallBars, strongerConcrete, UNNEEDED_STIRRUPS } from '../reinforced/sizing';
import { CONCRETE_THICKNESSES, free, reserve } from '../sizing/stock';
import type { Sizing } from '../sizing/types';
import { largerSlab } from '../substructure/sizing';

export const sizing: Sizing = {
  variables: () => [
    ...freeWallBars('wall', 'backWall', 'top', 'wings'),
    ...freeMeshes('corbel.main', 'corbel.ties'),
    ...reserve(
      ...['wall', 'backWall', 'top', 'wings'].map((wall) =>
        free(`${wall}.thickness`, CONCRETE_THICKNESSES, { growsOnly: true }),
      ),
      ...largerSlab,
    ),
    ...strongerConcrete,
  ],
  trials: () => 250,
  detailing: /^wall\.ties$/,
  mayLapse: UNNEEDED_STIRRUPS,
};
