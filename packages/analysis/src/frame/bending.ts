import type { Side } from '../influence-line';
import { integral, type Terms } from './terms';

/** At the start and then at the end of a member: deflection and slope, or force and moment in their senses. */
export type Ends = readonly [number, number, number, number];

export interface BendingReleases {
  readonly shearFrom: boolean;
  readonly momentFrom: boolean;
  readonly shearTo: boolean;
  readonly momentTo: boolean;
}

/** A member's bending in one plane. It works from flexibility, so a release gives an exact zero. */
export class Bending {
  /** End moments for unit end rotations from the chord. */
  readonly k11: number = 0;
  readonly k12: number = 0;
  readonly k22: number = 0;
  readonly releaseCount: number;
  /** End rotations from the chord for a unit moment at the same end, and at the other. */
  private readonly near: number;
  private readonly far: number;

  /** `shearFlexibility` is 1 / (G As), or 0. */
  constructor(
    readonly length: number,
    readonly rigidity: number,
    readonly shearFlexibility: number,
    readonly releases: BendingReleases,
  ) {
    const { shearFrom, momentFrom, shearTo, momentTo } = releases;
    const near = (this.near = length / (3 * rigidity) + shearFlexibility / length);
    const far = (this.far = -length / (6 * rigidity) + shearFlexibility / length);
    this.releaseCount = Number(shearFrom) + Number(momentFrom) + Number(shearTo) + Number(momentTo);
    if (this.releaseCount === 0) {
      const determinant = (near - far) * (near + far);
      this.k11 = this.k22 = near / determinant;
      this.k12 = -far / determinant;
    } else if (this.releaseCount === 1) {
      if (momentFrom) this.k22 = 1 / near;
      else if (momentTo) this.k11 = 1 / near;
      else this.k12 = -(this.k11 = this.k22 = rigidity / length);
    }
  }

  get isLoose(): boolean {
    return this.releaseCount > 2 || (this.releases.shearFrom && this.releases.shearTo);
  }

  /** What the nodes exert on the ends of the unloaded member when they move. */
  movedForces([v1, slope1, v2, slope2]: Ends): Ends {
    const chord = (v2 - v1) / this.length;
    const m1 = this.k11 * (slope1 - chord) + this.k12 * (slope2 - chord);
    const m2 = this.k12 * (slope1 - chord) + this.k22 * (slope2 - chord);
    return [(m1 + m2) / this.length, m1, -(m1 + m2) / this.length, m2];
  }

  /** What the nodes exert on the ends while they stand still. */
  heldForces(terms: Terms): Ends {
    const { length, near, far, releases } = this;
    // First as a simple span, then with the end moments that statics and the held slopes ask for.
    const f1 = -integral(terms.loads, length, 0) / length;
    const f2 = -integral(terms.loads, length, -1) - f1;
    const slope1 = -this.bent(terms, f1, 0, length, 1) / length;
    const slope2 = slope1 + this.turned(terms, f1, 0, length);
    const needed = releases.shearFrom ? -f1 * length : releases.shearTo ? f2 * length : 0;
    const p1 = releases.momentFrom ? 0 : needed;
    const p2 = needed - p1;
    const gap1 = slope1 + near * p1 + far * p2;
    const gap2 = slope2 + far * p1 + near * p2;
    const m1 = p1 - this.k11 * gap1 - this.k12 * gap2;
    const m2 = p2 - this.k12 * gap1 - this.k22 * gap2;
    return [f1 + (m1 + m2) / length, m1, f2 - (m1 + m2) / length, m2];
  }

  /** The deflection and rotation of the member's own start, which a release parts from its node's. */
  start(terms: Terms, [v1, slope1, v2, slope2]: Ends, [force, moment]: Ends): [deflection: number, rotation: number] {
    const { length, releases } = this;
    const bent = this.bent(terms, force, moment, length, 1);
    let rotation = slope1;
    if (releases.momentFrom) {
      rotation =
        releases.shearFrom || releases.shearTo
          ? slope2 - this.turned(terms, force, moment, length)
          : (v2 - v1 - bent) / length;
    }
    return [releases.shearFrom ? v2 - rotation * length - bent : v1, rotation];
  }

  /** The deflection at x from the start's tangent, given the force and moment there. */
  bent({ loads, strains }: Terms, force: number, moment: number, x: number, side: Side): number {
    const flexural = (x * x * (force * x - 3 * moment)) / 6 + integral(loads, x, 2) + integral(strains, x, 2, side);
    return flexural / this.rigidity - this.shearFlexibility * (force * x + integral(loads, x, 0, 1, 1));
  }

  /** The rotation of the section at x from that of the start. */
  turned({ loads, strains }: Terms, force: number, moment: number, x: number): number {
    return (x * ((force * x) / 2 - moment) + integral(loads, x, 1) + integral(strains, x, 1)) / this.rigidity;
  }
}
