import { add, num } from '../arrays';
import { at } from '../errors';
import type { MemberLaw } from './assembly';
import type { ElasticField } from './field';
import { GAUSS, valueAt } from './interior';
import type { Member } from './member';
import { rowTimes, type Part } from './part';
import { elasticLaw } from './stiffness';
import { dot } from './vector';

/** A member's axial force along its flexible part, positive in tension. */
export interface Tension {
  readonly at: (x: number) => number;
  readonly uniform: boolean;
  /** Between these it is smooth, and so is every other load of the member. */
  readonly breaks: readonly number[];
}

/** `clip` may drop a force: rounding noise, or all tension. */
export function tensionOf(member: Member, field: ElasticField, clip: (force: number) => number): Tension {
  return {
    at: (x) => clip(field.tension(x, x < member.flexible ? 1 : -1)),
    uniform: !field.hasAxialLoad,
    breaks: [...new Set([0, ...field.breaks(), member.flexible])].sort((a, b) => a - b),
  };
}

/** Visits the points and weights that integrate from the start of a member to `to`. */
export function integrate({ breaks }: Tension, to: number, visit: (x: number, weight: number) => void): void {
  for (let i = 1; i < breaks.length && at(breaks, i - 1) < to; i++) {
    const from = at(breaks, i - 1);
    const run = Math.min(at(breaks, i), to) - from;
    for (const [t, weight] of GAUSS) visit(from + t * run, weight * run);
  }
}

/** The moment on each rigid arm for a unit rotation of its node. */
export function armStiffness({ arms, axes, flexible }: Member, tension: Tension): [from: number, to: number] {
  return [tension.at(0) * dot(arms[0], axes[0]), -tension.at(flexible) * dot(arms[1], axes[0])];
}

/** The stiffness that axial force adds to a bending part: the integral of N times each pair of slopes. */
export function geometricMatrix(part: Part, tension: Tension): Float64Array {
  const { size, shapes, member } = part;
  let matrix: Float64Array;
  if (tension.uniform) {
    matrix = part.scaled(shapes.slopeProducts, tension.at(0) / member.flexible);
  } else {
    const products = new Float64Array(size * size);
    integrate(tension, member.flexible, (x, weight) => {
      const slopes = shapes.slopes.map((slope) => valueAt(slope, x / member.flexible));
      const force = weight * tension.at(x);
      slopes.forEach((a, i) => slopes.forEach((b, j) => add(products, i * size + j, force * a * b)));
    });
    matrix = part.scaled(products, 1 / member.flexible ** 2);
  }
  const [from, to] = armStiffness(member, tension);
  add(matrix, size + 1, from);
  add(matrix, 3 * size + 3, to);
  return matrix;
}

/** A bending part under axial force, with its interior eliminated. */
export interface Condensed {
  readonly part: Part;
  /** Its columns are new coordinates, in which the interior again has unit stiffness and is free of the ends. */
  readonly basis: Float64Array;
  /** Its leading 4 × 4 is what the axial force adds to the stiffness of the ends. */
  readonly stiffness: Float64Array;
}

/** Nothing, if the member buckles between its ends even while they are held. */
export function condense(part: Part, geometric: Float64Array, factor: number): Condensed | undefined {
  const { size, ends } = part;
  const stiffness = geometric.map((value) => value * factor);
  const basis = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    basis[i * size + i] = 1;
    if (i >= ends) add(stiffness, i * size + i, 1);
  }
  for (let k = size - 1; k >= ends; k--) {
    const pivot = num(stiffness, k * size + k);
    if (!(pivot > 1e-12)) return undefined;
    for (let j = 0; j < k; j++) {
      const share = num(stiffness, k * size + j) / pivot;
      for (let i = 0; i < k; i++) add(stiffness, i * size + j, -share * num(stiffness, k * size + i));
      for (let i = k; i < size; i++) add(basis, i * size + j, -share * num(basis, i * size + k));
    }
    for (let i = k; i < size; i++) basis[i * size + k] = num(basis, i * size + k) / Math.sqrt(pivot);
  }
  return { part, basis, stiffness };
}

/** The members' law under axial force. `condensed` holds each member's bending parts. */
export function tangentLaw(condensed: readonly (readonly Condensed[])[]): MemberLaw {
  const moved = new Float64Array(4);
  return (member, local, forces, first) => {
    elasticLaw(member, local, forces, first);
    for (const { part, stiffness } of at(condensed, member.index)) {
      part.readEnds(local, moved);
      for (let i = 0; i < 4; i++) part.addToEnds(forces, first, i, rowTimes(stiffness, part.size, i, moved, 4));
    }
  };
}
