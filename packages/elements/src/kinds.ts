import { abutment } from './abutment';
import { approachSlab } from './approach-slab';
import { bearingSeat } from './bearing-seat';
import { boltedJoint } from './bolted-joint';
import { concreteSection } from './concrete-section';
import { deckPanel } from './deck-panel';
import { deckSlab } from './deck-slab';
import { designBasis } from './design-basis';
import { diaphragm } from './diaphragm';
import { earthquake } from './earthquake';
import { elastomericBearing } from './elastomeric-bearing';
import { embankment } from './embankment';
import { frame } from './frame';
import { girderVolumes } from './girder-volumes';
import type { ElementKind } from './kind';
import { buildingKinds } from './kinds-building';
import { railKinds } from './kinds-rail';
import { liquefaction } from './liquefaction';
import { pavement } from './pavement';
import { pier } from './pier';
import { pile } from './pile';
import { pileCap } from './pile-cap';
import { pileGroup } from './pile-group';
import { plateGirder } from './plate-girder';
import { prestressedGirder } from './prestressed-girder';
import { railing } from './railing';
import { retainingWall } from './retaining-wall';
import { roadDeck } from './road-deck';
import { roadLoads } from './road-loads';
import { sidewalk } from './sidewalk';
import { soilProfile } from './soil-profile';
import { spreadFooting } from './spread-footing';
import { steelBearing } from './steel-bearing';
import { truss } from './truss';
import { unitPrices } from './unit-prices';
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
  ...railKinds,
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
  ...buildingKinds,
  concreteSection,
  frame,
  unitPrices,
];
