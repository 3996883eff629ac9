import { add, num } from '../arrays';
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

  /**
   * Adds what the nodes exert on the unloaded member when they move. Its deflection is at `across` among the twelve
   * values, and its slope is `sense` times that at `about`.
   */
  addMovedForces(
    moved: Float64Array,
    forces: Float64Array,
    first: number,
    across: number,
    about: number,
    sense: number,
  ): void {
    const chord = (num(moved, across + 6) - num(moved, across)) / this.length;
    const turn1 = sense * num(moved, about) - chord;
    const turn2 = sense * num(moved, about + 6) - chord;
    const m1 = this.k11 * turn1 + this.k12 * turn2;
    const m2 = this.k12 * turn1 + this.k22 * turn2;
    add(forces, first + across, (m1 + m2) / this.length);
    add(forces, first + across + 6, -(m1 + m2) / this.length);
    add(forces, first + about, sense * m1);
    add(forces, first + about + 6, sense * m2);
  }

  /** Twice the strain energy. */
  energy([v1, slope1, v2, slope2]: Ends): number {
    const turn1 = slope1 - (v2 - v1) / this.length;
    const turn2 = slope2 - (v2 - v1) / this.length;
    return this.k11 * turn1 * turn1 + 2 * this.k12 * turn1 * turn2 + this.k22 * turn2 * turn2;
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
