import { add, num } from './arrays';
import { solveDense } from './dense';

/** A length of beam on a bed whose reaction per length and deflection is `k`. */
export interface BedSegment {
  readonly length: number;
  readonly k: number;
}

export interface BedResponse {
  readonly deflection: number;
  /** The greatest along the beam, in magnitude. */
  readonly moment: number;
}

/** Bending and the consistent stiffness of the bed, for deflection and slope at each end. */
function stiffnessOf({ length: l, k }: BedSegment, EI: number): Float64Array {
  const bending = [12, 6, -12, 6, 6, 4, -6, 2, -12, -6, 12, -6, 6, 2, -6, 4];
  const bed = [156, 22, 54, -13, 22, 4, 13, -3, 54, 13, 156, -22, -13, -3, -22, 4];
  return Float64Array.from(bending, (term, i) => {
    const slopes = (i % 2) + (Math.floor(i / 4) % 2);
    return ((term * EI) / l ** 3 + ((bed[i] ?? NaN) * k * l) / 420) * l ** slopes;
  });
}

/** Under a unit force across the start of the first segment, whose slope may be held. The far end is free. */
export function beamOnSprings(segments: readonly BedSegment[], EI: number, isHeld: boolean): BedResponse {
  const n = 2 * segments.length + 2;
  const [K, load] = [new Float64Array(n * n), new Float64Array(n)];
  const parts = segments.map((segment) => stiffnessOf(segment, EI));
  for (const [e, part] of parts.entries())
    for (let i = 0; i < 16; i++) add(K, (2 * e + (i >> 2)) * n + 2 * e + (i & 3), num(part, i));
  if (isHeld) K.fill(0, n, 2 * n)[n + 1] = 1;
  load[0] = 1;
  const u = solveDense(K, load);
  const moments = parts.map((part, e) =>
    Math.abs([0, 1, 2, 3].reduce((total, j) => total + num(part, 4 + j) * num(u, 2 * e + j), 0)),
  );
  return { deflection: num(u, 0), moment: Math.max(...moments) };
}
