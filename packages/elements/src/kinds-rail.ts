import { boxGirder } from './box-girder';
import { continuousPlateGirder } from './continuous-plate-girder';
import { girderSplice } from './girder-splice';
import { halfPrecastDeck } from './half-precast-deck';
import type { ElementKind } from './kind';
import { railLoads } from './rail-loads';

export const railKinds: readonly ElementKind[] = [
  continuousPlateGirder,
  railLoads,
  boxGirder,
  halfPrecastDeck,
  girderSplice,
];
