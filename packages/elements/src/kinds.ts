import { abutment } from './abutment';
import { approachSlab } from './approach-slab';
import { basePlate } from './base-plate';
import { basementWall } from './basement-wall';
import { bearingSeat } from './bearing-seat';
import { boltedJoint } from './bolted-joint';
import { boxGirder } from './box-girder';
import { building } from './building';
import { buildingBase } from './building-base';
import { buildingSite } from './building-site';
import { columnSplice } from './column-splice';
import { compositeBeam } from './composite-beam';
import { concreteGirderVolumes } from './concrete-girder-volumes';
import { concreteSection } from './concrete-section';
import { continuousPlateGirder } from './continuous-plate-girder';
import { deckPanel } from './deck-panel';
import { deckSlab } from './deck-slab';
import { designBasis } from './design-basis';
import { diaphragm } from './diaphragm';
import { earthquake } from './earthquake';
import { elastomericBearing } from './elastomeric-bearing';
import { embankment } from './embankment';
import { encasedColumn } from './encased-column';
import { frame } from './frame';
import { girderSplice } from './girder-splice';
import { girderVolumes } from './girder-volumes';
import { halfPrecastDeck } from './half-precast-deck';
import type { ElementKind } from './kind';
import { liftBeam } from './lift-beam';
import { liquefaction } from './liquefaction';
import { pavement } from './pavement';
import { pier } from './pier';
import { pile } from './pile';
import { pileCap } from './pile-cap';
import { pileGroup } from './pile-group';
import { plateGirder } from './plate-girder';
import { prestressedGirder } from './prestressed-girder';
import { railLoads } from './rail-loads';
import { railing } from './railing';
import { retainingWall } from './retaining-wall';
import { roadDeck } from './road-deck';
import { roadLoads } from './road-loads';
import { shearWall } from './shear-wall';
import { sidewalk } from './sidewalk';
import { soilProfile } from './soil-profile';
import { spreadFooting } from './spread-footing';
import { stair } from './stair';
import { steelBearing } from './steel-bearing';
import { steelDeckSlab } from './steel-deck-slab';
import { teeStub } from './tee-stub';
import { tieBeam } from './tie-beam';
import { truss } from './truss';
import { unitPrices } from './unit-prices';
import { webCleats } from './web-cleats';
import { weldedJoint } from './welded-joint';

/** Every kind of element, in the order that the load path takes. */
export const kinds: readonly ElementKind[] = [
  designBasis,
  roadDeck,
  roadLoads,
  soilProfile,
  earthquake,
  liquefaction,
  railing,
  sidewalk,
  deckSlab,
  prestressedGirder,
  deckPanel,
  diaphragm,
  plateGirder,
  girderVolumes,
  concreteGirderVolumes,
  continuousPlateGirder,
  railLoads,
  boxGirder,
  halfPrecastDeck,
  girderSplice,
  truss,
  boltedJoint,
  weldedJoint,
  elastomericBearing,
  steelBearing,
  bearingSeat,
  approachSlab,
  abutment,
  pier,
  pile,
  pileGroup,
  pileCap,
  spreadFooting,
  retainingWall,
  embankment,
  pavement,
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
  concreteSection,
  frame,
  unitPrices,
];
