import { addScaled, int, num } from '../arrays';
import { at } from '../errors';
import type { Cholesky } from '../sparse/cholesky';
import type { MemberLaw } from './assembly';
import { FrameError } from './faults';
import { ElasticField } from './field';
import type { Loading } from './loading';
import type { Member } from './member';
import type { Vector } from './model';
import { FrameSolution, type State } from './solution';
import { mechanismAt } from './stability';
import { elasticLaw, type Stiffness } from './stiffness';
import type { Structure } from './structure';
import { integral } from './terms';
import { cross, norm, ORIGIN, sum, times, vectorAt } from './vector';

/** Out-of-balance forces, as shares of the largest force: where refinement stops, and where a solution is refused. */
const REFINED = 1e-11;
const REFUSED = 1e-6;
const MAX_PASSES = 12;

/** How the members answer to movement and to their loads, with the matrix that follows from it. */
export interface Behaviour {
  readonly matrix: Cholesky;
  readonly law: MemberLaw;
  /** Twelve for each member: the end forces while the nodes stand still. */
  readonly heldForces: Float64Array;
}

export interface Balanced extends State {
  /** The largest force at work. */
  readonly scale: number;
}

export function heldForcesOf({ members }: Structure, loading: Loading): Float64Array {
  const forces = new Float64Array(12 * members.length);
  for (const [member, loads] of loading.members) member.addHeldForces(loads, forces, 12 * member.index);
  return forces;
}

/** The largest of forces and moments that come in threes, as a force. */
function sizeOf(values: Float64Array, length: number): number {
  let size = 0;
  for (let i = 0; i < values.length; i++) size = Math.max(size, Math.abs(num(values, i)) / (i % 6 < 3 ? 1 : length));
  return size;
}

/**
 * Brings every node to equilibrium. What is out of balance is summed from the members' own end forces, not from the
 * matrix, and solved for again until it is gone: that checks the solution, and wins back digits that the matrix lost.
 */
export function balance(stiffness: Stiffness, loading: Loading, { matrix, law, heldForces }: Behaviour): Balanced {
  const { structure, equations } = stiffness;
  const { members, springs, fixed, typicalLength } = structure;
  const displacements = structure.nodalArray();
  const endForces = heldForces.slice();
  const local = new Float64Array(12);
  const move = (step: Float64Array): void => {
    addScaled(displacements, step, 1);
    for (const member of members) law(member, member.toLocal(step, local), endForces, 12 * member.index);
  };
  if (loading.settlement.some((value) => value !== 0)) move(loading.settlement);
  const applied = Math.max(sizeOf(loading.nodal, typicalLength), sizeOf(endForces, typicalLength));

  for (let pass = 0, previous = Infinity; ; pass++) {
    const resisted = structure.nodalArray();
    for (const member of members) member.addToNodes(endForces, 12 * member.index, resisted);
    const left = resisted.map((force, i) => num(loading.nodal, i) - force - num(springs, i) * num(displacements, i));
    const residual = equations.gather(left);
    let worst = 0;
    let most = 0;
    for (let i = 0; i < left.length; i++) {
      const size = fixed[i] ? 0 : Math.abs(num(residual, int(equations.of, i))) / (i % 6 < 3 ? 1 : typicalLength);
      if (!(size <= most)) [worst, most] = [i, size];
    }
    const scale = Math.max(applied, sizeOf(endForces, typicalLength));
    const imbalance = most === 0 ? 0 : most / scale;
    if (imbalance > (pass === 0 ? 0 : REFINED) && pass < MAX_PASSES && (pass < 2 || most < previous / 2)) {
      previous = most;
      move(equations.spread(matrix.solve(residual)));
      continue;
    }
    if (!(imbalance <= REFUSED && Number.isFinite(scale))) {
      if (stiffness.idle.some(({ index }) => index === worst - (worst % 3))) throw mechanismAt(structure, worst);
      throw new FrameError(`nodes.${Math.floor(worst / 6)}`, 'out-of-balance', structure.describe(worst));
    }
    const reactions = left.map((force, i) => (fixed[i] ? -force : -num(springs, i) * num(displacements, i)));
    return { displacements, reactions, endForces, imbalance, scale };
  }
}

/**
 * Checks the loads against the reactions for the frame as a whole, and returns what is left as a share of them.
 * `sway` is the moment of the axial forces about the displaced members, in second-order analysis.
 */
export function overallImbalance(
  structure: Structure,
  loading: Loading,
  { reactions, scale }: Balanced,
  sway: Vector = ORIGIN,
): number {
  const { points, typicalLength } = structure;
  const centre = at(points, 0);
  let [force, moment, forces, moments] = [ORIGIN, sway, scale, scale * typicalLength];
  const include = (point: Vector, push: Vector, couple: Vector): void => {
    const lever = sum(point, centre, -1);
    force = sum(force, push);
    moment = sum(sum(moment, couple), cross(lever, push));
    forces += norm(push);
    moments += norm(couple) + norm(lever) * norm(push);
  };
  points.forEach((point, node) => {
    for (const nodal of [loading.nodal, reactions])
      include(point, vectorAt(nodal, 6 * node), vectorAt(nodal, 6 * node + 3));
  });
  for (const [{ origin, flexible, axes }, { axial, torsion, y, z }] of loading.members) {
    const global = (a: number, b: number, c: number): Vector => sum(sum(times(axes[0], a), axes[1], b), axes[2], c);
    include(
      sum(origin, axes[0], flexible),
      global(integral(axial.loads, flexible, -1), integral(y.loads, flexible, -1), integral(z.loads, flexible, -1)),
      global(integral(torsion.loads, flexible, -1), integral(z.loads, flexible, 0), -integral(y.loads, flexible, 0)),
    );
  }
  const imbalance = scale === 0 ? 0 : Math.max(norm(force) / forces, norm(moment) / moments);
  if (!(imbalance <= 10 * REFUSED)) throw new FrameError('supports', 'reactions-out-of-balance');
  return imbalance;
}

export function elasticField(member: Member, loading: Loading, { displacements, endForces }: State): ElasticField {
  const ends = endForces.subarray(12 * member.index, 12 * member.index + 12);
  return new ElasticField(
    member,
    member.toLocal(displacements, new Float64Array(12)),
    ends,
    loading.members.get(member),
  );
}

export function linearState(stiffness: Stiffness, loading: Loading): Balanced {
  const { structure, elastic } = stiffness;
  const state = balance(stiffness, loading, {
    matrix: elastic,
    law: elasticLaw,
    heldForces: heldForcesOf(structure, loading),
  });
  return { ...state, imbalance: Math.max(state.imbalance, overallImbalance(structure, loading, state)) };
}

export function solveLinear(stiffness: Stiffness, loading: Loading): FrameSolution {
  const state = linearState(stiffness, loading);
  return new FrameSolution(stiffness.structure, state, (member) => elasticField(member, loading, state), 'linear');
}
