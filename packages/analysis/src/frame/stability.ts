import { num, scattered } from '../arrays';
import { FrameError } from './faults';
import { LEAST_STIFFNESS, type Stiffness } from './stiffness';
import type { Structure } from './structure';
import { dot, vectorAt } from './vector';

/** The place in a nodal array that moves most: a translation, unless the movement is a pure spin. */
export function liveliest({ typicalLength }: Structure, nodal: Float64Array): number {
  let [best, most] = [0, 0];
  nodal.forEach((value, i) => {
    const size = Math.abs(value) * (i % 6 < 3 ? 1 : 1e-4 * typicalLength);
    if (size > most * (1 + 1e-6)) [best, most] = [i, size];
  });
  return best;
}

export function mechanismAt(structure: Structure, index: number, mechanisms = 1): FrameError {
  return new FrameError(`nodes.${Math.floor(index / 6)}`, 'mechanism', { ...structure.describe(index), mechanisms });
}

function energyOf(stiffness: Stiffness, nodal: Float64Array): number {
  const { members, springs } = stiffness.structure;
  const local = new Float64Array(12);
  let energy = 0;
  for (const member of members) energy += member.energy(member.toLocal(nodal, local));
  springs.forEach((spring, i) => (energy += spring * num(nodal, i) ** 2));
  for (const idle of stiffness.idle)
    energy += stiffness.idleStiffness(idle) * dot(idle.along, vectorAt(nodal, idle.index)) ** 2;
  return energy;
}

/**
 * Refuses a mechanism, whatever the loads. Rounding can leave a mechanism's pivot well above zero, so the softest
 * shape is also found by inverse iteration, and judged by the strain that it puts in the members.
 */
export function requireStable(stiffness: Stiffness): void {
  const { structure, equations, elastic, reference, slack } = stiffness;
  if (equations.unknowns === 0) return;
  let shape: Float64Array = scattered(reference.length, 0).map((value, i) => value / Math.sqrt(num(reference, i)));
  for (const filler of equations.fillers) shape[filler] = 0;
  // A load on the spring that replaced a pivot moves just its mechanism.
  if (slack.length > 0) shape = shape.map((_, i) => Number(i === slack[0]));
  for (let pass = slack.length > 0 ? 1 : 0; pass < 2; pass++) {
    shape = elastic.solve(shape.map((value, i) => value * num(reference, i)));
  }
  const nodal = equations.spread(shape);
  const size = shape.reduce((total, value, i) => total + num(reference, i) * value * value, 0);
  if (slack.length === 0 && energyOf(stiffness, nodal) > LEAST_STIFFNESS * size) return;
  const count = elastic.pivots.filter((pivot) => !(pivot > 1e-10)).length;
  throw mechanismAt(structure, liveliest(structure, nodal), Math.max(1, count));
}
