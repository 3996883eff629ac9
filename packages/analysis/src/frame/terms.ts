import { SAME_PLACE, type Side } from '../influence-line';

/**
 * Whatever acts along a member, as Macaulay terms of its bending moment: size × <x - at>^order / order!.
 * Order 0 is a couple, 1 a force, 2 a uniform load and 3 a ramp. Axial loads and torques use the same orders.
 */
export interface Term {
  readonly at: number;
  readonly order: number;
  readonly size: number;
}

/** The terms of one of a member's four actions: stretching, twisting, and bending in each plane. */
export interface Terms {
  readonly loads: Term[];
  /** Terms that deform without force: a thermal strain, or the cut that gives an influence line. */
  readonly strains: Term[];
}

export interface MemberLoads {
  readonly axial: Terms;
  readonly torsion: Terms;
  readonly y: Terms;
  readonly z: Terms;
}

export function noLoads(): MemberLoads {
  const none = (): Terms => ({ loads: [], strains: [] });
  return { axial: none(), torsion: none(), y: none(), z: none() };
}

/** The terms of at least order `least`, integrated `times` times (-1 differentiates), just to one `side` of x. */
export function integral(terms: readonly Term[], x: number, times: number, side: Side = 1, least = -2): number {
  let total = 0;
  for (const { at, order, size } of terms) {
    const reach = x - at;
    if (order < least || order + times < 0 || reach + side * SAME_PLACE < 0) continue;
    let value = size;
    for (let power = 1; power <= order + times; power++) value *= reach / power;
    total += value;
  }
  return total;
}
