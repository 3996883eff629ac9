import { add, num } from '../arrays';
import { Bending, type Ends } from './bending';
import { finite, FrameError, notNegative, positive } from './faults';
import { FREEDOMS, type FrameMember, type Freedom, type Vector } from './model';
import { Rod } from './rod';
import type { MemberLoads } from './terms';
import { AXES, cross, dot, norm, ORIGIN, sum, times, unit } from './vector';

/** Distances this close, in the model's unit of length, differ by rounding only. */
export const ROUNDING = 1e-6;

export const PLANES = ['y', 'z'] as const;
export type Plane = (typeof PLANES)[number];

export type LocalAxes = readonly [x: Vector, y: Vector, z: Vector];

function axesOf(x: Vector, roll: number): LocalAxes {
  const vertical = Math.hypot(x[0], x[1]) < 1e-6;
  const z = unit(vertical ? sum([0, -1, 0], x, x[1]) : cross(x, AXES[2]));
  const y = cross(z, x);
  if (roll === 0) return [x, y, z];
  const [cos, sin] = [Math.cos((roll * Math.PI) / 180), Math.sin((roll * Math.PI) / 180)];
  return [x, sum(times(y, cos), z, sin), sum(times(z, cos), y, -sin)];
}

/** One plane's share of a member's twelve local values. A slope in z is a rotation about -y. */
export function endsIn(plane: Plane, values: Float64Array, at = 0): Ends {
  return plane === 'y'
    ? [num(values, at + 1), num(values, at + 5), num(values, at + 7), num(values, at + 11)]
    : [num(values, at + 2), -num(values, at + 4), num(values, at + 8), -num(values, at + 10)];
}

export function addEnds(plane: Plane, values: Float64Array, at: number, ends: Ends): void {
  const force = at + (plane === 'y' ? 1 : 2);
  const moment = at + (plane === 'y' ? 5 : 4);
  const sense = plane === 'y' ? 1 : -1;
  add(values, force, ends[0]);
  add(values, moment, sense * ends[1]);
  add(values, force + 6, ends[2]);
  add(values, moment + 6, sense * ends[3]);
}

/** A checked member. Its twelve local values are ux to rz at the start of its flexible part, then at the end. */
export class Member {
  readonly id: string;
  readonly axes: LocalAxes;
  readonly arms: readonly [from: Vector, to: Vector];
  /** The start of the flexible part, and its length. */
  readonly origin: Vector;
  readonly flexible: number;
  /** Distances run over the whole `length`, in which the flexible part begins at `lead`. */
  readonly lead: number;
  readonly length: number;
  readonly axial: Rod;
  readonly torsion: Rod;
  readonly y: Bending;
  readonly z: Bending;

  constructor(
    readonly data: FrameMember,
    readonly index: number,
    readonly nodes: readonly [from: number, to: number],
    [start, end]: readonly [Vector, Vector],
  ) {
    const path = `members.${index}`;
    const member = (this.id = data.id);
    this.arms = [data.offsets?.from ?? ORIGIN, data.offsets?.to ?? ORIGIN];
    this.origin = sum(start, this.arms[0]);
    const chord = sum(sum(end, this.arms[1]), this.origin, -1);
    const between = sum(end, start, -1);
    const L = (this.flexible = finite(norm(chord), path, 'offsets'));
    if (L < ROUNDING && norm(between) < ROUNDING) throw new FrameError(path, 'zero-length', { member });
    if (L < ROUNDING || dot(chord, between) < 0) throw new FrameError(path, 'offsets-overlap', { member });
    this.axes = axesOf(times(chord, 1 / L), finite(data.roll ?? 0, path, 'roll'));
    this.lead = Math.max(0, dot(this.arms[0], this.axes[0]));
    this.length = this.lead + L + Math.max(0, -dot(this.arms[1], this.axes[0]));

    const from = data.releases?.from ?? [];
    const to = data.releases?.to ?? [];
    for (const name of [...from, ...to]) {
      if (!FREEDOMS.includes(name)) throw new FrameError(`${path}.releases`, 'unknown', { what: 'freedom', name });
    }
    const E = positive(data.E, path, 'E');
    const G = positive(data.G, path, 'G');
    const limp = notNegative(data.J, path, 'J') === 0;
    notNegative(data.unitWeight ?? 0, path, 'unitWeight');
    const bending = (I: 'Iy' | 'Iz', As: 'Asy' | 'Asz', shear: Freedom, moment: Freedom): Bending => {
      const area = data[As];
      return new Bending(
        L,
        E * positive(data[I], path, I),
        area === undefined ? 0 : 1 / (G * positive(area, path, As)),
        {
          shearFrom: from.includes(shear),
          momentFrom: from.includes(moment),
          shearTo: to.includes(shear),
          momentTo: to.includes(moment),
        },
      );
    };
    this.axial = new Rod(L, E * positive(data.A, path, 'A'), from.includes('ux'), to.includes('ux'));
    this.torsion = new Rod(L, G * data.J, limp || from.includes('rx'), limp || to.includes('rx'));
    this.y = bending('Iz', 'Asy', 'uy', 'rz');
    this.z = bending('Iy', 'Asz', 'uz', 'ry');
    const slides = this.axial.freeFrom && this.axial.freeTo;
    const direction = slides ? 'ux' : this.y.isLoose ? 'uy' : this.z.isLoose ? 'uz' : undefined;
    if (direction) throw new FrameError(`${path}.releases`, 'loose-member', { member, direction });
  }

  /** A distance along the member, with rounding at its ends forgiven. */
  within(distance: number, path: string, field: string): number {
    const { id, length } = this;
    if (finite(distance, path, field) < -ROUNDING || distance > length + ROUNDING * Math.max(1, length)) {
      throw new FrameError(`${path}.${field}`, 'off-member', { member: id, value: distance, length });
    }
    return distance < ROUNDING ? 0 : distance > length - ROUNDING ? length : distance;
  }

  /** The end whose rigid zone holds a distance, and the arm from that end's node to the place. */
  rigidZoneAt(distance: number): { readonly node: number; readonly arm: Vector } | undefined {
    const x = distance - this.lead;
    if (x < -ROUNDING) return { node: this.nodes[0], arm: sum(this.arms[0], this.axes[0], x) };
    if (x <= this.flexible + ROUNDING) return undefined;
    return { node: this.nodes[1], arm: sum(this.arms[1], this.axes[0], x - this.flexible) };
  }

  /** The nearest place on the flexible part, measured from its start. */
  onFlexible(distance: number): number {
    return Math.min(Math.max(distance - this.lead, 0), this.flexible);
  }

  /** Writes the local displacements that go with those of the nodes. */
  toLocal(nodal: Float64Array, local: Float64Array): Float64Array {
    for (let end = 0; end < 2; end++) {
      const node = 6 * (end === 0 ? this.nodes[0] : this.nodes[1]);
      const arm = end === 0 ? this.arms[0] : this.arms[1];
      const rx = num(nodal, node + 3),
        ry = num(nodal, node + 4),
        rz = num(nodal, node + 5);
      const ux = num(nodal, node) + ry * arm[2] - rz * arm[1];
      const uy = num(nodal, node + 1) + rz * arm[0] - rx * arm[2];
      const uz = num(nodal, node + 2) + rx * arm[1] - ry * arm[0];
      let i = 6 * end;
      for (const axis of this.axes) {
        local[i] = axis[0] * ux + axis[1] * uy + axis[2] * uz;
        local[i++ + 3] = axis[0] * rx + axis[1] * ry + axis[2] * rz;
      }
    }
    return local;
  }

  /** Adds the twelve local forces at `at` to the nodes, in global axes. */
  addToNodes(local: Float64Array, at: number, nodal: Float64Array): void {
    for (let end = 0; end < 2; end++) {
      const node = 6 * (end === 0 ? this.nodes[0] : this.nodes[1]);
      const arm = end === 0 ? this.arms[0] : this.arms[1];
      let fx = 0,
        fy = 0,
        fz = 0,
        mx = 0,
        my = 0,
        mz = 0;
      let i = at + 6 * end;
      for (const axis of this.axes) {
        const force = num(local, i);
        const moment = num(local, i++ + 3);
        fx += axis[0] * force;
        fy += axis[1] * force;
        fz += axis[2] * force;
        mx += axis[0] * moment;
        my += axis[1] * moment;
        mz += axis[2] * moment;
      }
      add(nodal, node, fx);
      add(nodal, node + 1, fy);
      add(nodal, node + 2, fz);
      add(nodal, node + 3, mx + arm[1] * fz - arm[2] * fy);
      add(nodal, node + 4, my + arm[2] * fx - arm[0] * fz);
      add(nodal, node + 5, mz + arm[0] * fy - arm[1] * fx);
    }
  }

  /** Adds the end forces that local displacements cause. */
  addMovedForces(local: Float64Array, forces: Float64Array, at: number): void {
    const tension = this.axial.stiffness * (num(local, 6) - num(local, 0));
    const torque = this.torsion.stiffness * (num(local, 9) - num(local, 3));
    add(forces, at, -tension);
    add(forces, at + 6, tension);
    add(forces, at + 3, -torque);
    add(forces, at + 9, torque);
    this.y.addMovedForces(local, forces, at, 1, 5, 1);
    this.z.addMovedForces(local, forces, at, 2, 4, -1);
  }

  /** Adds the end forces that its loads cause while the nodes stand still. */
  addHeldForces(loads: MemberLoads, forces: Float64Array, at: number): void {
    const [axial, torsion] = [this.axial.heldForces(loads.axial), this.torsion.heldForces(loads.torsion)];
    add(forces, at, axial[0]);
    add(forces, at + 6, axial[1]);
    add(forces, at + 3, torsion[0]);
    add(forces, at + 9, torsion[1]);
    addEnds('y', forces, at, this.y.heldForces(loads.y));
    addEnds('z', forces, at, this.z.heldForces(loads.z));
  }

  /** Twice the strain energy, from deformations alone: a rigid movement gives none, not even by rounding. */
  energy(local: Float64Array): number {
    let total = this.axial.stiffness * (num(local, 6) - num(local, 0)) ** 2;
    total += this.torsion.stiffness * (num(local, 9) - num(local, 3)) ** 2;
    return total + this.y.energy(endsIn('y', local)) + this.z.energy(endsIn('z', local));
  }
}
