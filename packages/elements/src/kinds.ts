import { approachSlab } from './approach-slab';
import { bearingSeat } from './bearing-seat';
import { concreteSection } from './concrete-section';
import { deckPanel } from './deck-panel';
import { deckSlab } from './deck-slab';
import { designBasis } from './design-basis';
import { diaphragm } from './diaphragm';
import { earthquake } from './earthquake';
import { elastomericBearing } from './elastomeric-bearing';
import { frame } from './frame';
import { girderVolumes } from './girder-volumes';
import type { ElementKind } from './kind';
import { buildingKinds } from './kinds-building';
import { concreteKinds } from './kinds-concrete';
import { railKinds } from './kinds-rail';
import { trussKinds } from './kinds-truss';
import { plateGirder } from './plate-girder';
import { prestressedGirder } from './prestressed-girder';
import { railing } from './railing';
import { roadDeck } from './road-deck';
import { roadLoads } from './road-loads';
import { sidewalk } from './sidewalk';
import { steelBearing } from './steel-bearing';

/** Every kind of element, in the order that the load path takes. */
export const kinds: readonly ElementKind[] = [
  designBasis,
  roadDeck,
  roadLoads,
  earthquake,
  railing,
  sidewalk,
  deckSlab,
  prestressedGirder,
  deckPanel,
  diaphragm,
  plateGirder,
  girderVolumes,
  ...railKinds,
  ...trussKinds,
  elastomericBearing,
  steelBearing,
  bearingSeat,
  approachSlab,
  ...concreteKinds,
  ...buildingKinds,
  concreteSection,
  frame,
];
