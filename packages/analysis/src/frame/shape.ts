import { num } from '../arrays';
import type { Side } from '../influence-line';
import type { Member } from './member';
import type { Displacement, Vector } from './model';
import type { Structure } from './structure';
import { cross, sum, times, vectorAt } from './vector';

/** Just past a place, or just before it at the member's end: so always inside the member. */
export const inward = (member: Member, x: number): Side => (x < member.flexible - 1e-9 ? 1 : -1);

/** A displaced frame: a solution, or a mode of vibration or of buckling. */
export class FrameShape {
  constructor(
    protected readonly structure: Structure,
    private readonly nodal: Float64Array,
    private readonly localDeflection: (member: Member, x: number, side: Side) => Vector,
  ) {}

  /** In global axes. A rotation that nothing resists, as at a pin joint, has no meaning. */
  displacement(node: string): Displacement {
    const first = 6 * this.structure.node(node);
    const value = (k: number): number => num(this.nodal, first + k);
    return { ux: value(0), uy: value(1), uz: value(2), rx: value(3), ry: value(4), rz: value(5) };
  }

  /** The movement of a member's axis at a distance from its start, in global axes. */
  deflection(name: string, at: number, side?: Side): Vector {
    const member = this.structure.member(name);
    const distance = member.within(at, 'station', 'at');
    const rigid = member.rigidZoneAt(distance);
    if (rigid)
      return sum(vectorAt(this.nodal, 6 * rigid.node), cross(vectorAt(this.nodal, 6 * rigid.node + 3), rigid.arm));
    const x = member.onFlexible(distance);
    const [u, v, w] = this.localDeflection(member, x, side ?? inward(member, x));
    return sum(sum(times(member.axes[0], u), member.axes[1], v), member.axes[2], w);
  }
}
