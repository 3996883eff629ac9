import type { Physical } from '../physical';
import { counted, ofGrade } from '../physical/bars';
import { m } from '../physical/solids';
import { basePart, slabBarSets, withSlab } from '../substructure/physical';
import type { Inputs } from '.';

/** How far a dowel reaches into its pile, in its diameters. */
const EMBEDMENT = 40;

export function physicalOf(given: Inputs): Physical {
  const {
    group: { base, layout },
    dowels: { count, diameter },
    materials: { fc, fy, cover },
  } = given;
  const length = m(base.edge) - 2 * m(cover) + EMBEDMENT * m(diameter);
  const dowels = ofGrade(fy, counted(diameter, count.base * layout.piles.length, length, 'hooked'));
  return { ...withSlab(base, fc), parts: [basePart(base, 'pile-cap', fc, [...slabBarSets(base, given), ...dowels])] };
}
