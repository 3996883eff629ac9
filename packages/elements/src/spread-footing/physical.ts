import type { Physical } from '../physical';
import type { Slab } from '../substructure/base';
import { basePart, slabBarSets, withSlab } from '../substructure/physical';
import type { SlabBars } from '../substructure/slab';

export function physicalOf(slab: Slab, given: SlabBars): Physical {
  const { fc } = given.materials;
  return { ...withSlab(slab, fc), parts: [basePart(slab, 'footing', fc, slabBarSets(slab, given))] };
}
