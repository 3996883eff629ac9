import { at } from '../errors';
import type { Vector } from './model';
import type { Structure } from './structure';
import { AXES, cross, dot, norm, sum, unit } from './vector';

/**
 * A movement of one node that moves no part of the structure: the rotation of a pin joint, the spin of pin-ended
 * bars about their own axes, or the rise of a point that only a diaphragm holds. It is no mechanism unless it is loaded.
 */
export interface Idle {
  /** The first of its three places in a nodal array. */
  readonly index: number;
  readonly along: Vector;
}

/** Directions that differ by less than this angle are one. */
const PARALLEL = 1e-6;

/** Adds what `direction` has that an orthonormal basis lacks. */
function extend(basis: Vector[], direction: Vector, least = PARALLEL): void {
  if (basis.length === 3) return;
  const rest = basis.reduce((left, known) => sum(left, known, -dot(left, known)), direction);
  if (norm(rest) > least) basis.push(unit(rest));
}

export function idleMovements({ points, members, fixed, springs, diaphragmOf, joined }: Structure): Idle[] {
  const resisted = points.map((_, node) => {
    const held = (k: number): boolean => Boolean(fixed[6 * node + 3 + k] || springs[6 * node + 3 + k]);
    return AXES.filter((_axis, k) => held(k) || (k === 2 && diaphragmOf[node] !== -1));
  });
  for (const { nodes, arms, axes, torsion, y, z } of members) {
    const isBar = y.releaseCount === 2 && z.releaseCount === 2;
    for (const end of [0, 1] as const) {
      const basis = at(resisted, nodes[end]);
      const moment = end === 0 ? 'momentFrom' : 'momentTo';
      if (torsion.stiffness > 0 && !isBar) extend(basis, axes[0]);
      if (!z.releases[moment]) extend(basis, axes[1]);
      if (!y.releases[moment]) extend(basis, axes[2]);
      if (norm(arms[end]) > 0) for (const axis of AXES) extend(basis, cross(unit(arms[end]), axis));
    }
  }
  return resisted.flatMap((basis, node) => {
    const known = basis.length;
    // Some axis always has more than half of its length outside an incomplete basis.
    for (const axis of AXES) extend(basis, axis, 0.5);
    const idle = basis.slice(known).map((along): Idle => ({ index: 6 * node + 3, along }));
    const floats = !joined[node] && !fixed[6 * node + 2] && !springs[6 * node + 2];
    return floats ? [...idle, { index: 6 * node, along: AXES[2] }] : idle;
  });
}
