import { designBasis } from './design-basis';
import { frameKinds } from './frame';
import { girderVolumes } from './girder-volumes';
import type { ElementKind } from './kind';
import { plateGirder } from './plate-girder';
import { roadDeck } from './road-deck';
import { roadLoads } from './road-loads';

/** Every kind of element, in the order that the load path takes. */
export const kinds: readonly ElementKind[] = [
  designBasis,
  roadDeck,
  roadLoads,
  plateGirder,
  girderVolumes,
  ...frameKinds,
];
