import type { Side } from '../influence-line';
import { integral, type Terms } from './terms';

/** A member in stretching (rigidity EA) or in twisting (GJ). */
export class Rod {
  readonly stiffness: number;

  constructor(
    readonly length: number,
    readonly rigidity: number,
    readonly freeFrom: boolean,
    readonly freeTo: boolean,
  ) {
    this.stiffness = freeFrom || freeTo ? 0 : rigidity / length;
  }

  /** What the nodes exert on the ends while they stand still. */
  heldForces(terms: Terms): [from: number, to: number] {
    const total = integral(terms.loads, this.length, -1);
    const from = this.freeFrom ? 0 : this.freeTo ? -total : -this.shortening(terms, this.length, 1) / this.length;
    return [from, -total - from];
  }

  forceAt({ loads }: Terms, fromForce: number, x: number, side: Side): number {
    return -fromForce - integral(loads, x, -1, side);
  }

  displacementAt(terms: Terms, fromForce: number, from: number, to: number, x: number, side: Side): number {
    const stretch = (s: number, towards: Side): number =>
      -(fromForce * s + this.shortening(terms, s, towards)) / this.rigidity;
    return (this.freeFrom ? to - stretch(this.length, 1) : from) + stretch(x, side);
  }

  private shortening({ loads, strains }: Terms, x: number, side: Side): number {
    return integral(loads, x, 0, side) + integral(strains, x, 0, side);
  }
}
