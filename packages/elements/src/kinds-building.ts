import { basePlate } from './base-plate';
import { basementWall } from './basement-wall';
import { building } from './building';
import { buildingBase } from './building-base';
import { buildingSite } from './building-site';
import { columnSplice } from './column-splice';
import { compositeBeam } from './composite-beam';
import { encasedColumn } from './encased-column';
import type { ElementKind } from './kind';
import { liftBeam } from './lift-beam';
import { shearWall } from './shear-wall';
import { stair } from './stair';
import { steelDeckSlab } from './steel-deck-slab';
import { teeStub } from './tee-stub';
import { tieBeam } from './tie-beam';
import { webCleats } from './web-cleats';

export const buildingKinds: readonly ElementKind[] = [
  buildingSite,
  building,
  steelDeckSlab,
  compositeBeam,
  stair,
  liftBeam,
  encasedColumn,
  shearWall,
  teeStub,
  webCleats,
  columnSplice,
  basePlate,
  buildingBase,
  tieBeam,
  basementWall,
];
