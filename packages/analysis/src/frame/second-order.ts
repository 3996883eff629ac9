import { add, num } from '../arrays';
import { at } from '../errors';
import { Cholesky } from '../sparse/cholesky';
import { bucklingModes } from './buckling';
import { FrameError } from './faults';
import { ElasticField, type MemberField } from './field';
import { armStiffness, condense, geometricMatrix, integrate, tangentLaw, tensionOf } from './geometric';
import type { Condensed, Tension } from './geometric';
import { derivative, ShapeLibrary, valueAt, type Polynomial } from './interior';
import type { Loading } from './loading';
import { addEnds, endsIn, PLANES, type Member, type Plane } from './member';
import type { SectionForces, Vector } from './model';
import { Part, rowTimes } from './part';
import { FrameSolution } from './solution';
import { balance, elasticField, heldForcesOf, linearState, overallImbalance, type Balanced } from './statics';
import type { Stiffness } from './stiffness';
import { ORIGIN, sum } from './vector';

const MAX_ITERATIONS = 60;
/** The change of any axial force, as a share of the largest force, at which iteration stops. */
const SETTLED = 1e-8;

interface BeamColumn extends Condensed {
  /** What the axial force does to the deflection under the member's own loads, in the condensed coordinates. */
  readonly drive: Float64Array;
}

function beamColumn(
  part: Part,
  plane: Plane,
  tension: Tension,
  held: ElasticField | undefined,
): BeamColumn | undefined {
  const condensed = condense(part, geometricMatrix(part, tension), 1);
  if (!condensed) return undefined;
  const { size, shapes, scales, member } = part;
  const drive = new Float64Array(size);
  if (held) {
    const raw = new Float64Array(size);
    integrate(tension, member.flexible, (x, weight) => {
      const push = (weight * tension.at(x) * held.slope(plane, x)) / member.flexible;
      shapes.slopes.forEach((slope, i) => add(raw, i, push * at(scales, i) * valueAt(slope, x / member.flexible)));
    });
    for (let i = 0; i < size; i++)
      for (let j = 0; j < size; j++) add(drive, j, num(condensed.basis, i * size + j) * num(raw, i));
  }
  return { ...condensed, drive };
}

/** The state along a beam-column. Its moments follow from the equilibrium of the deflected member. */
class BowedField implements MemberField {
  /** The first-order member with the same end displacements, and the bow that axial force adds to it. */
  private readonly elastic: ElasticField;
  private readonly bows: Record<Plane, Polynomial>;
  private readonly statics: ElasticField;

  constructor(
    private readonly member: Member,
    private readonly tension: Tension,
    planes: readonly BeamColumn[],
    loading: Loading,
    state: Balanced,
  ) {
    const loads = loading.members.get(member);
    const local = member.toLocal(state.displacements, new Float64Array(12));
    const forces = new Float64Array(12);
    member.addMovedForces(local, forces, 0);
    if (loads) member.addHeldForces(loads, forces, 0);
    this.elastic = new ElasticField(member, local, forces, loads);
    this.statics = elasticField(member, loading, state);
    const bow = ({ part, basis, drive }: BeamColumn): Polynomial => {
      const coordinates = part.readEnds(
        local,
        drive.map((value) => -value),
      );
      return part.curve(coordinates.map((_, i) => (i < part.ends ? 0 : rowTimes(basis, part.size, i, coordinates))));
    };
    this.bows = { y: bow(at(planes, 0)), z: bow(at(planes, 1)) };
  }

  breaks(): number[] {
    return this.elastic.breaks();
  }

  forces(x: number, side: -1 | 1): SectionForces {
    const forces = this.statics.forces(x, side);
    return { ...forces, My: forces.My + this.sway('z', x), Mz: forces.Mz + this.sway('y', x) };
  }

  deflection(x: number, side: -1 | 1): Vector {
    const t = x / this.member.flexible;
    return sum(this.elastic.deflection(x, side), [0, valueAt(this.bows.y, t), valueAt(this.bows.z, t)]);
  }

  /** The moment of the axial force about the displaced section at `to`: the integral of N times the slope. */
  sway(plane: Plane, to: number): number {
    const { tension, elastic, member } = this;
    const k = plane === 'y' ? 1 : 2;
    if (tension.uniform) return tension.at(0) * (this.deflection(to, 1)[k] - this.deflection(0, 1)[k]);
    const slope = derivative(this.bows[plane]);
    let total = 0;
    integrate(tension, to, (x, weight) => {
      total +=
        weight * tension.at(x) * (elastic.slope(plane, x) + valueAt(slope, x / member.flexible) / member.flexible);
    });
    return total;
  }
}

function pastBuckling(stiffness: Stiffness, loading: Loading): FrameError {
  const [mode] = bucklingModes(stiffness, loading, 1);
  if (!mode) return new FrameError('loads', 'not-converged');
  const factor = Number(mode.factor.toPrecision(4));
  if (mode.factor > 1) return new FrameError('loads', 'near-buckling', { factor });
  return new FrameError('loads', 'member' in mode.where ? 'member-buckles' : 'buckles', { factor, ...mode.where });
}

function solutionOf(
  stiffness: Stiffness,
  loading: Loading,
  state: Balanced,
  tensions: readonly Tension[],
  planes: readonly (readonly BeamColumn[])[],
): FrameSolution {
  const { structure } = stiffness;
  const fieldOf = (member: Member): BowedField =>
    new BowedField(member, at(tensions, member.index), at(planes, member.index), loading, state);
  const local = new Float64Array(12);
  let sway = ORIGIN;
  for (const member of structure.members) {
    const field = fieldOf(member);
    const [from, to] = armStiffness(member, at(tensions, member.index));
    member.toLocal(state.displacements, local);
    for (const plane of PLANES) {
      // The end forces so far act at the nodes. Those of the flexible part lack the moments on the turned arms.
      const [, first, , last] = endsIn(plane, local);
      addEnds(plane, state.endForces, 12 * member.index, [0, -from * first, 0, -to * last]);
      const moment = field.sway(plane, member.flexible) + from * first + to * last;
      sway = plane === 'y' ? sum(sway, member.axes[2], -moment) : sum(sway, member.axes[1], moment);
    }
  }
  const imbalance = Math.max(state.imbalance, overallImbalance(structure, loading, state, sway));
  return new FrameSolution(structure, { ...state, imbalance }, fieldOf, 'second-order');
}

/** Elastic, with small rotations. The axial forces of each solution set the stiffness of the next, until they settle. */
export function solveSecondOrder(stiffness: Stiffness, loading: Loading): FrameSolution {
  const { structure, equations } = stiffness;
  const { members } = structure;
  const library = new ShapeLibrary(members.length);
  const parts = members.map((member) => ({ y: new Part(member, 'y', library), z: new Part(member, 'z', library) }));
  const heldForces = heldForcesOf(structure, loading);
  const matrix = new Cholesky(equations.pattern);
  let state = linearState(stiffness, loading);
  const still = { ...state, displacements: structure.nodalArray(), endForces: heldForces };

  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const previous = state;
    const tensions = members.map((member) =>
      tensionOf(member, elasticField(member, loading, previous), (force) => force),
    );
    const held = heldForces.slice();
    const planes = members.map((member, i) =>
      PLANES.map((plane) => {
        const terms = loading.members.get(member)?.[plane];
        const isLoaded = terms !== undefined && terms.loads.length + terms.strains.length > 0;
        const found = beamColumn(
          at(parts, i)[plane],
          plane,
          at(tensions, i),
          isLoaded ? elasticField(member, loading, still) : undefined,
        );
        if (!found) throw pastBuckling(stiffness, loading);
        for (let end = 0; end < 4; end++) found.part.addToEnds(held, 12 * i, end, num(found.drive, end));
        return found;
      }),
    );
    const law = tangentLaw(planes);
    matrix.clear();
    if (stiffness.factorise(matrix, law).length > 0) throw pastBuckling(stiffness, loading);
    const next = (state = balance(stiffness, loading, { matrix, law, heldForces: held }));
    const settled = members.every(
      (_, i) => Math.abs(num(next.endForces, 12 * i) - num(previous.endForces, 12 * i)) <= SETTLED * next.scale,
    );
    if (settled) return solutionOf(stiffness, loading, state, tensions, planes);
  }
  throw pastBuckling(stiffness, loading);
}
