import { addScaled, num } from '../arrays';
import { cubicThrough, stationaryPoints } from '../cubic';
import { at } from '../errors';
import { SAME_PLACE, type Side } from '../influence-line';
import type { MemberField } from './field';
import type { Member } from './member';
import { SECTION_FORCES, type Actions, type SectionForce, type SectionForces } from './model';
import { FrameShape, inward } from './shape';
import type { Structure } from './structure';
import { ORIGIN, sum } from './vector';

export interface State {
  readonly displacements: Float64Array;
  readonly reactions: Float64Array;
  /** Twelve for each member, in its local axes. */
  readonly endForces: Float64Array;
  readonly imbalance: number;
}

/** A place on a member. Where a point load stands, `side` says which of the two values is meant. */
export interface MemberStation {
  readonly at: number;
  readonly side: Side;
}

function actionsAt(values: Float64Array, first: number): Actions {
  const value = (k: number): number => num(values, first + k);
  return { fx: value(0), fy: value(1), fz: value(2), mx: value(3), my: value(4), mz: value(5) };
}

export function sectionForces(value: (name: SectionForce) => number): SectionForces {
  return { N: value('N'), Vy: value('Vy'), Vz: value('Vz'), T: value('T'), My: value('My'), Mz: value('Mz') };
}

/** A frame under one set of loads, in equilibrium. */
export class FrameSolution extends FrameShape {
  /** The largest force left out of balance, at a node or overall, as a share of the forces at work. */
  readonly imbalance: number;
  private readonly field: (member: Member) => MemberField;

  constructor(
    structure: Structure,
    private readonly state: State,
    fieldOf: (member: Member) => MemberField,
    readonly order: 'linear' | 'second-order',
  ) {
    // Callers go member by member, so keeping the latest field is enough, and costs no memory.
    let latest: { readonly member: Member; readonly field: MemberField } | undefined;
    const field = (member: Member): MemberField => {
      if (latest?.member !== member) latest = { member, field: fieldOf(member) };
      return latest.field;
    };
    super(structure, state.displacements, (member, x, side) => field(member).deflection(x, side));
    this.field = field;
    this.imbalance = state.imbalance;
  }

  /** The factored sum of linear solutions of one frame. */
  static combine(parts: readonly (readonly [solution: FrameSolution, factor: number])[]): FrameSolution {
    const { structure } = at(parts, 0)[0];
    if (
      parts.some(
        ([part, factor]) => part.structure !== structure || part.order !== 'linear' || !Number.isFinite(factor),
      )
    ) {
      throw new RangeError('Only linear solutions of one frame can be added, and only with finite factors');
    }
    const total = (name: 'displacements' | 'reactions' | 'endForces'): Float64Array => {
      const values = new Float64Array(at(parts, 0)[0].state[name].length);
      for (const [part, factor] of parts) addScaled(values, part.state[name], factor);
      return values;
    };
    const state = {
      displacements: total('displacements'),
      reactions: total('reactions'),
      endForces: total('endForces'),
      imbalance: Math.max(...parts.map(([part]) => part.imbalance)),
    };
    const fieldOf = (member: Member): MemberField => {
      const fields = parts.map(([part, factor]) => ({ field: part.field(member), factor }));
      return {
        breaks: () => fields.flatMap(({ field }) => field.breaks()),
        deflection: (x, side) =>
          fields.reduce((all, { field, factor }) => sum(all, field.deflection(x, side), factor), ORIGIN),
        forces(x, side): SectionForces {
          const all = { N: 0, Vy: 0, Vz: 0, T: 0, My: 0, Mz: 0 };
          for (const { field, factor } of fields) {
            const { N, Vy, Vz, T, My, Mz } = field.forces(x, side);
            all.N += factor * N;
            all.Vy += factor * Vy;
            all.Vz += factor * Vz;
            all.T += factor * T;
            all.My += factor * My;
            all.Mz += factor * Mz;
          }
          return all;
        },
      };
    };
    return new FrameSolution(structure, state, fieldOf, 'linear');
  }

  /** What the support or spring exerts on the frame, in global axes. */
  reaction(node: string): Actions {
    return actionsAt(this.state.reactions, 6 * this.structure.node(node));
  }

  /** What the nodes exert on the ends of the flexible part, in local axes. */
  endForces(member: string): { readonly from: Actions; readonly to: Actions } {
    const first = 12 * this.structure.member(member).index;
    return { from: actionsAt(this.state.endForces, first), to: actionsAt(this.state.endForces, first + 6) };
  }

  /** At a distance from the member's start. Within a rigid zone they are those at its face. */
  forces(name: string, distance: number, side?: Side): SectionForces {
    const member = this.structure.member(name);
    const x = member.onFlexible(member.within(distance, 'station', 'at'));
    return this.field(member).forces(x, side ?? inward(member, x));
  }

  /** In order, every place where a force of the member may peak: its ends, each side of a load, and turning points. */
  criticalStations(name: string): MemberStation[] {
    const member = this.structure.member(name);
    const field = this.field(member);
    // A second-order moment is no cubic, but over an eighth of a member it is nearly one.
    const parts = this.order === 'linear' ? 1 : 8;
    const divisions = Array.from({ length: parts + 1 }, (_, i) => (member.flexible * i) / parts);
    const breaks = [...field.breaks(), ...divisions].sort((a, b) => a - b);
    const stations: MemberStation[] = [];
    for (let i = 1; i < breaks.length; i++) {
      const from = at(breaks, i - 1);
      const run = at(breaks, i) - from;
      if (run < 2 * SAME_PLACE) continue;
      const sample = (k: number): SectionForces => field.forces(from + (run * k) / 3, k === 3 ? -1 : 1);
      const [a, b, c, d] = [sample(0), sample(1), sample(2), sample(3)];
      const size = Math.max(...SECTION_FORCES.map((force) => Math.abs(a[force]) + Math.abs(b[force])));
      const turns = SECTION_FORCES.flatMap((force) => {
        const level =
          Math.abs(a[force] - b[force]) + Math.abs(b[force] - c[force]) + Math.abs(c[force] - d[force]) <= 1e-12 * size;
        return level ? [] : stationaryPoints(cubicThrough([a[force], b[force], c[force], d[force]], run), run);
      });
      const inside = turns.filter((t) => t > 1e-6 * run && t < (1 - 1e-6) * run).sort((left, right) => left - right);
      for (const t of [0, ...inside, run]) stations.push({ at: member.lead + from + t, side: t === run ? -1 : 1 });
    }
    return stations;
  }
}
