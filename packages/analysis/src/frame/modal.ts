import { addScaled, inner, num } from '../arrays';
import { at } from '../errors';
import type { Eigenpair } from '../sparse/lanczos';
import { Eigenproblem, requireModeCount } from './eigenproblem';
import { FrameError } from './faults';
import { blend, ShapeLibrary, termsOf } from './interior';
import { Loading } from './loading';
import { readMasses, type ByDirection, type Masses } from './masses';
import type { Member } from './member';
import type { FrameMass } from './model';
import { Part, type Axis } from './part';
import type { FrameShape } from './shape';
import type { FrameSolution } from './solution';
import { solveLinear } from './statics';
import type { Stiffness } from './stiffness';
import { cross, sum, vectorAt } from './vector';

export type { ByDirection };

export interface Mode {
  readonly frequency: number;
  readonly period: number;
  /** Scaled so that φᵀ M φ = 1. */
  readonly shape: FrameShape;
  /** φᵀ M r for a unit movement r of the ground. Its square is the effective mass. */
  readonly participation: ByDirection;
  /** The effective mass over the total. */
  readonly massRatio: ByDirection;
  /** The frame under the inertia forces that hold it in `shape`: the mode's reactions and member forces. */
  solution(): FrameSolution;
}

export interface Modes {
  /** Ascending in frequency. */
  readonly modes: readonly Mode[];
  readonly totalMass: ByDirection;
}

const AXES = ['x', 'y', 'z'] as const;
const DIRECTIONS = ['x', 'y', 'z', 'rz'] as const;
/** Eigenvalues this close are one repeated value. */
const REPEATED = 1e-7;
/** Modes found beyond those asked for, so that the last one's twins are known. */
const SPARE = 2;

const byDirection = (value: (direction: keyof ByDirection) => number): ByDirection => ({
  x: value('x'),
  y: value('y'),
  z: value('z'),
  rz: value('rz'),
});

/**
 * Any mix of repeated modes is a mode. These are the mixes in which the first takes all the participation in X, the
 * next all that is left in Y, and so on; a single mode gets the sign that makes its first participation positive.
 */
function aligned(group: readonly Eigenpair[], sharesOf: (pair: Eigenpair) => ByDirection): Eigenpair[] {
  const shares = group.map(sharesOf);
  const candidates = [
    ...DIRECTIONS.map((direction) => Float64Array.from(shares, (share) => share[direction])),
    ...group.map((_, i) => new Float64Array(group.length).fill(1, i, i + 1)),
  ];
  const mixes: Float64Array[] = [];
  for (const candidate of candidates) {
    for (const known of mixes) addScaled(candidate, known, -inner(candidate, known));
    const length = Math.sqrt(inner(candidate, candidate));
    if (length > 1e-5) mixes.push(candidate.map((value) => value / length));
  }
  return group.map(({ value, vector: { length } }, i) => {
    const vector = new Float64Array(length);
    group.forEach((pair, k) => addScaled(vector, pair.vector, num(at(mixes, i), k)));
    return { value, vector };
  });
}

function participationOf({ structure }: Stiffness, { centre }: Masses, forces: Float64Array): ByDirection {
  const total = { x: 0, y: 0, z: 0, rz: 0 };
  structure.points.forEach((point, node) => {
    const force = vectorAt(forces, 6 * node);
    total.x += force[0];
    total.y += force[1];
    total.z += force[2];
    total.rz += num(forces, 6 * node + 5) + cross(sum(point, centre, -1), force)[2];
  });
  return total;
}

export function naturalModes(stiffness: Stiffness, entries: readonly FrameMass[], count: number): Modes {
  requireModeCount(count);
  const { structure } = stiffness;
  const masses = readMasses(stiffness, entries);
  const { lumped, perLength, total } = masses;
  const library = new ShapeLibrary(structure.members.length);
  const partOf = (member: Member, axis: Axis): Part => new Part(member, axis, library);
  const blocks = structure.members.map((member) => {
    const mass = num(perLength, member.index) * member.flexible;
    const parts = mass > 0 ? AXES.map((axis) => partOf(member, axis)) : [];
    return parts.map((part) => ({ part, matrix: part.scaled(part.shapes.valueProducts, mass) }));
  });
  const problem = new Eigenproblem(stiffness, stiffness.elastic, blocks, partOf, lumped);
  const pairs = problem.largest(count + SPARE);
  if (pairs.length === 0) throw new FrameError('masses', 'no-mass');

  // A unit eigenvector has unit stiffness, and a mass of its eigenvalue 1 / ω².
  const normalised = ({ value, vector }: Eigenpair): Float64Array => vector.map((q) => q / Math.sqrt(value));
  const participation = (pair: Eigenpair): ByDirection =>
    participationOf(stiffness, masses, problem.nodalForces(normalised(pair)));
  const shares = (factors: ByDirection): ByDirection =>
    byDirection((direction) => (total[direction] > 0 ? factors[direction] / Math.sqrt(total[direction]) : 0));
  const groups: Eigenpair[][] = [];
  for (const pair of pairs) {
    const group = groups.at(-1);
    if (group && at(group, 0).value - pair.value < REPEATED * pair.value) group.push(pair);
    else groups.push([pair]);
  }

  const modes = groups
    .flatMap((group) => aligned(group, (pair) => shares(participation(pair))))
    .slice(0, count)
    .map((pair): Mode => {
      const motion = problem.motion(normalised(pair));
      const period = 2 * Math.PI * Math.sqrt(pair.value);
      const factors = participation(pair);
      const solve = (): FrameSolution => {
        const loading = new Loading(structure);
        loading.nodal.set(lumped.map((mass, i) => (mass * num(motion.nodal, i)) / pair.value));
        for (const { part } of blocks.flat()) {
          const { member, axis } = part;
          const inertia = blend([motion.curve(member, axis)], [num(perLength, member.index) / pair.value]);
          loading.on(member)[axis === 'x' ? 'axial' : axis].loads.push(...termsOf(inertia, member.flexible));
        }
        return solveLinear(stiffness, loading);
      };
      let solution: FrameSolution | undefined;
      return {
        frequency: 1 / period,
        period,
        shape: problem.shape(motion),
        participation: factors,
        massRatio: byDirection((direction) => shares(factors)[direction] ** 2),
        solution: () => (solution ??= solve()),
      };
    });
  return { modes, totalMass: total };
}
