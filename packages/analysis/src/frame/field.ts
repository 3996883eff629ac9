import { num } from '../arrays';
import type { Side } from '../influence-line';
import { endsIn, type Member, type Plane } from './member';
import type { SectionForces, Vector } from './model';
import { integral, noLoads, type MemberLoads } from './terms';

/** The state along a member's flexible part, in its local axes; x runs from the start of that part. */
export interface MemberField {
  /** Where a load starts, stops or stands. */
  breaks(): number[];
  forces(x: number, side: Side): SectionForces;
  deflection(x: number, side: Side): Vector;
}

const UNLOADED = noLoads();

/** The exact first-order state, from the displacements and forces at the ends. */
export class ElasticField implements MemberField {
  constructor(
    private readonly member: Member,
    private readonly local: Float64Array,
    private readonly ends: Float64Array,
    private readonly loads: MemberLoads = UNLOADED,
  ) {}

  breaks(): number[] {
    const { axial, torsion, y, z } = this.loads;
    return [axial, torsion, y, z].flatMap(({ loads }) => loads.map(({ at }) => at));
  }

  get hasAxialLoad(): boolean {
    return this.loads.axial.loads.length > 0;
  }

  tension(x: number, side: Side = 1): number {
    return this.member.axial.forceAt(this.loads.axial, num(this.ends, 0), x, side);
  }

  forces(x: number, side: Side): SectionForces {
    const { member, loads, ends } = this;
    return {
      N: this.tension(x, side),
      Vy: num(ends, 1) + integral(loads.y.loads, x, -1, side),
      Vz: num(ends, 2) + integral(loads.z.loads, x, -1, side),
      T: member.torsion.forceAt(loads.torsion, num(ends, 3), x, side),
      My: num(ends, 2) * x + num(ends, 4) + integral(loads.z.loads, x, 0, side),
      Mz: num(ends, 1) * x - num(ends, 5) + integral(loads.y.loads, x, 0, side),
    };
  }

  deflection(x: number, side: Side): Vector {
    const { member, loads, ends, local } = this;
    const across = (plane: Plane): number => {
      const forces = endsIn(plane, ends);
      const [start, rotation] = member[plane].start(loads[plane], endsIn(plane, local), forces);
      return start + rotation * x + member[plane].bent(loads[plane], forces[0], forces[1], x, side);
    };
    const along = member.axial.displacementAt(loads.axial, num(ends, 0), num(local, 0), num(local, 6), x, side);
    return [along, across('y'), across('z')];
  }

  /** The slope of the deflected axis, away from any point load. */
  slope(plane: Plane, x: number): number {
    const [bending, terms, forces] = [this.member[plane], this.loads[plane], endsIn(plane, this.ends)];
    const [, rotation] = bending.start(terms, endsIn(plane, this.local), forces);
    const shear = forces[0] + integral(terms.loads, x, -1);
    return rotation + bending.turned(terms, forces[0], forces[1], x) - bending.shearFlexibility * shear;
  }
}
