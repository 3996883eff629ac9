import { add } from '../arrays';
import { at } from '../errors';
import { gauss } from '../quadrature';
import { finite, FrameError } from './faults';
import { ROUNDING, type Member } from './member';
import { ACTIONS, DIRECTIONS, FREEDOMS } from './model';
import type {
  ConcentratedLoad,
  Direction,
  DistributedLoad,
  FrameLoad,
  SelfWeight,
  Settlement,
  TemperatureLoad,
  Vector,
} from './model';
import type { Structure } from './structure';
import { noLoads, type MemberLoads } from './terms';
import { addVector, AXES, cross, dot, times } from './vector';

const GAUSS = gauss(2);

function vectorOf(member: Member, direction: Direction, path: string): Vector {
  const index = DIRECTIONS.indexOf(direction);
  if (index < 0) throw new FrameError(`${path}.direction`, 'unknown', { what: 'direction', name: direction });
  return at(index < 3 ? AXES : member.axes, index % 3);
}

/** One load case, sorted into what acts on nodes and on the flexible part of each member. */
export class Loading {
  readonly nodal: Float64Array;
  readonly settlement: Float64Array;
  readonly members = new Map<Member, MemberLoads>();

  constructor(
    private readonly structure: Structure,
    loads: readonly FrameLoad[] = [],
  ) {
    this.nodal = structure.nodalArray();
    this.settlement = structure.nodalArray();
    loads.forEach((load, i) => this.read(load, `loads.${i}`));
  }

  on(member: Member): MemberLoads {
    let loads = this.members.get(member);
    if (!loads) this.members.set(member, (loads = noLoads()));
    return loads;
  }

  private read(load: FrameLoad, path: string): void {
    if (load.type === 'self-weight') return this.selfWeight(load, path);
    if (load.type === 'settlement') return this.settle(load, path);
    if (load.type === 'nodal') {
      const first = 6 * this.structure.node(load.node, `${path}.node`);
      return ACTIONS.forEach((name, k) => add(this.nodal, first + k, finite(load[name] ?? 0, path, name)));
    }
    const member = this.structure.member(load.member, `${path}.member`);
    if (load.type === 'temperature') this.temperature(member, load, path);
    else if (load.type === 'distributed') this.distributed(member, load, path);
    else this.concentrated(member, load, path);
  }

  private settle(load: Settlement, path: string): void {
    const { structure } = this;
    const first = 6 * structure.node(load.node, `${path}.node`);
    FREEDOMS.forEach((name, k) => {
      const value = finite(load[name] ?? 0, path, name);
      if (value !== 0 && !structure.fixed[first + k]) {
        throw new FrameError(`${path}.${name}`, 'settlement-on-free', structure.describe(first + k));
      }
      add(this.settlement, first + k, value);
    });
  }

  private selfWeight({ factor = 1, along = [0, 0, -1] }: SelfWeight, path: string): void {
    const heavy = this.structure.members.filter(({ data }) => data.unitWeight !== undefined);
    if (heavy.length === 0) throw new FrameError(path, 'no-weight');
    finite(dot(along, along), path, 'along');
    for (const member of heavy) {
      const w = finite(factor, path, 'factor') * (member.data.unitWeight ?? 0) * member.data.A;
      this.trapezoid(member, along, 0, member.length, w, 0);
    }
  }

  private temperature(member: Member, load: TemperatureLoad, path: string): void {
    const alpha = finite(load.alpha, path, 'alpha');
    const strain = (name: 'uniform' | 'gradient' | 'gradientZ'): number => alpha * finite(load[name] ?? 0, path, name);
    const { axial, y, z } = this.on(member);
    axial.strains.push({ at: 0, order: 1, size: -member.axial.rigidity * strain('uniform') });
    y.strains.push({ at: 0, order: 0, size: -member.y.rigidity * strain('gradient') });
    z.strains.push({ at: 0, order: 0, size: -member.z.rigidity * strain('gradientZ') });
  }

  private distributed(member: Member, load: DistributedLoad, path: string): void {
    const start = member.within(load.start ?? 0, path, 'start');
    const end = member.within(load.end ?? member.length, path, 'end');
    if (end - start < ROUNDING) throw new FrameError(`${path}.end`, 'reversed-range', { member: member.id });
    const w1 = finite(load.w1, path, 'w1');
    const slope = (finite(load.w2 ?? w1, path, 'w2') - w1) / (end - start);
    this.trapezoid(member, vectorOf(member, load.direction, path), start, end, w1, slope);
  }

  private trapezoid(member: Member, along: Vector, start: number, end: number, w1: number, slope: number): void {
    const { lead, flexible, nodes, arms, axes } = member;
    const [from, to] = [Math.max(start, lead), Math.min(end, lead + flexible)];
    if (to > from) {
      this.force(member, along, from - lead, 2, w1 + slope * (from - start));
      this.force(member, along, from - lead, 3, slope);
      if (to < lead + flexible) {
        this.force(member, along, to - lead, 2, -w1 - slope * (to - start));
        this.force(member, along, to - lead, 3, -slope);
      }
    }
    const onRigidZone = (side: 0 | 1, low: number, high: number): void => {
      if (high <= low) return;
      for (const [share, weight] of GAUSS) {
        const s = low + share * (high - low);
        const force = times(along, (w1 + slope * (s - start)) * (high - low) * weight);
        this.onArm(nodes[side], arms[side], force);
        addVector(this.nodal, 6 * nodes[side] + 3, cross(times(axes[0], s - lead - side * flexible), force));
      }
    };
    onRigidZone(0, start, Math.min(end, lead));
    onRigidZone(1, Math.max(start, lead + flexible), end);
  }

  private concentrated(member: Member, load: ConcentratedLoad, path: string): void {
    const along = vectorOf(member, load.direction, path);
    const value = finite(load.value, path, 'value');
    const distance = member.within(load.at, path, 'at');
    const rigid = member.rigidZoneAt(distance);
    const x = member.onFlexible(distance);
    if (load.type === 'point') {
      if (rigid) this.onArm(rigid.node, rigid.arm, times(along, value));
      else this.force(member, along, x, 1, value);
    } else if (rigid) {
      addVector(this.nodal, 6 * rigid.node + 3, times(along, value));
    } else {
      const { torsion, y, z } = this.on(member);
      const twist = dot(along, member.axes[0]);
      if (Math.abs(twist) > 1e-9 && value !== 0) {
        if (member.torsion.freeFrom && member.torsion.freeTo) {
          throw new FrameError(path, 'loose-member', { member: member.id, direction: 'rx' });
        }
        torsion.loads.push({ at: x, order: 1, size: value * twist });
      }
      y.loads.push({ at: x, order: 0, size: -value * dot(along, member.axes[2]) });
      z.loads.push({ at: x, order: 0, size: value * dot(along, member.axes[1]) });
    }
  }

  private onArm(node: number, arm: Vector, force: Vector): void {
    addVector(this.nodal, 6 * node, force);
    addVector(this.nodal, 6 * node + 3, cross(arm, force));
  }

  private force(member: Member, along: Vector, x: number, order: number, value: number): void {
    if (value === 0) return;
    const { axial, y, z } = this.on(member);
    [axial, y, z].forEach(({ loads }, k) => {
      const size = value * dot(along, at(member.axes, k));
      if (size !== 0) loads.push({ at: x, order, size });
    });
  }
}
