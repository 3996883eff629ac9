/** c0 + c1 t + c2 t² + c3 t³ */
export type Cubic = readonly [number, number, number, number];

export const ZERO: Cubic = [0, 0, 0, 0];

export function valueOf(c: Cubic, t: number): number {
  return c[0] + t * (c[1] + t * (c[2] + t * c[3]));
}

export function slopeOf(c: Cubic, t: number): number {
  return c[1] + t * (2 * c[2] + 3 * t * c[3]);
}

/** The integral from 0 to `t`. */
export function integralOf(c: Cubic, t: number): number {
  return t * (c[0] + t * (c[1] / 2 + t * (c[2] / 3 + (t * c[3]) / 4)));
}

/** The same curve, measured from `origin`. */
export function shifted(c: Cubic, origin: number): Cubic {
  return [valueOf(c, origin), slopeOf(c, origin), c[2] + 3 * origin * c[3], c[3]];
}

/** a + scale × b */
export function plus(a: Cubic, b: Cubic, scale: number): Cubic {
  return [a[0] + scale * b[0], a[1] + scale * b[1], a[2] + scale * b[2], a[3] + scale * b[3]];
}

/** Where the slope is zero inside (0, length), ascending. */
export function stationaryPoints(c: Cubic, length: number): number[] {
  const [a, b] = [3 * c[3], 2 * c[2]];
  const discriminant = b * b - 4 * a * c[1];
  if (discriminant < 0) return [];
  // This form keeps its digits when the cubic term all but vanishes.
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant)) / 2;
  return [q / a, c[1] / q].filter((t) => t > 0 && t < length).sort((left, right) => left - right);
}

/** Where the curve changes sign inside (0, length), ascending. Values within `noise` count as zero. */
export function signChanges(c: Cubic, length: number, noise: number): number[] {
  const roots: number[] = [];
  let start = 0;
  for (const end of [...stationaryPoints(c, length), length]) {
    const [first, last] = [valueOf(c, start), valueOf(c, end)];
    if (first * last < 0 && Math.min(Math.abs(first), Math.abs(last)) > noise) {
      let [low, high] = [start, end];
      for (let i = 0; i < 52; i++) {
        const middle = (low + high) / 2;
        if (valueOf(c, middle) * first > 0) low = middle;
        else high = middle;
      }
      roots.push(low);
    }
    start = end;
  }
  return roots;
}

/** The cubic that takes these values at 0, a third, two thirds and all of `length`. */
export function cubicThrough([a, b, c, d]: readonly [number, number, number, number], length: number): Cubic {
  return [
    a,
    (-11 * a + 18 * b - 9 * c + 2 * d) / (2 * length),
    (9 * (2 * a - 5 * b + 4 * c - d)) / (2 * length ** 2),
    (9 * (-a + 3 * b - 3 * c + d)) / (2 * length ** 3),
  ];
}
