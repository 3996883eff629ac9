import type { Profile, Solid, Vector } from '@bentang/elements/physical';

export type Corner = readonly [u: number, v: number];

const CIRCLE_SIDES = 24;

export const plus = (a: Vector, b: Vector, times = 1): Vector => [
  a[0] + times * b[0],
  a[1] + times * b[1],
  a[2] + times * b[2],
];
const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
const unit = (a: Vector): Vector => plus([0, 0, 0], a, 1 / Math.hypot(...a));

export const lengthOf = ({ from, to }: Solid): number => Math.hypot(...plus(to, from, -1));

/** Of its profile, and of its line. */
export function axesOf({ from, to, up = [0, 0, 1] }: Solid): Readonly<Record<'u' | 'v' | 'w', Vector>> {
  const w = unit(plus(to, from, -1));
  const isAlong = (way: Vector): boolean => Math.abs(dot(unit(way), w)) > 1 - 1e-9;
  const u = unit(cross(!isAlong(up) ? up : isAlong([0, 1, 0]) ? [0, 0, 1] : [0, 1, 0], w));
  return { u, v: cross(w, u), w };
}

/** Without repeated corners, unless they must pair with those of another profile. A circle becomes a polygon. */
export function cornersOf(profile: Profile, isPaired = false): Corner[] {
  if ('diameter' in profile)
    return Array.from({ length: CIRCLE_SIDES }, (_, i) => {
      const angle = (2 * Math.PI * i) / CIRCLE_SIDES;
      return [(profile.diameter / 2) * Math.cos(angle), (profile.diameter / 2) * Math.sin(angle)];
    });
  const corners = Array.from({ length: profile.length / 2 }, (_, i): Corner => [
    profile[2 * i] ?? 0,
    profile[2 * i + 1] ?? 0,
  ]);
  return isPaired
    ? corners
    : corners.filter(([u, v], i) => u !== corners.at(i - 1)?.[0] || v !== corners.at(i - 1)?.[1]);
}

function areaOf(profile: Profile): number {
  if ('diameter' in profile) return (Math.PI * (profile.diameter ** 2 - (profile.bore ?? 0) ** 2)) / 4;
  const corners = cornersOf(profile);
  return (
    corners.reduce((twice, [u, v], i) => {
      const [u0, v0] = corners.at(i - 1) ?? [u, v];
      return twice + u0 * v - u * v0;
    }, 0) / 2
  );
}

export function volumeOf(solid: Solid): number {
  const { profile, end, area } = solid;
  if (!end || 'diameter' in profile) return (area ?? areaOf(profile)) * lengthOf(solid);
  const middle = profile.map((value, i) => (value + (end[i] ?? value)) / 2);
  // Simpson's rule is exact where the corners run straight.
  return (lengthOf(solid) * (areaOf(profile) + 4 * areaOf(middle) + areaOf(end))) / 6;
}

/** The corners at each end, in space. */
export function ringsOf(solid: Solid): [Vector[], Vector[]] {
  const { u, v } = axesOf(solid);
  const ring = (profile: Profile, origin: Vector): Vector[] =>
    cornersOf(profile, solid.end !== undefined).map(([a, b]) => plus(plus(origin, u, a), v, b));
  return [ring(solid.profile, solid.from), ring(solid.end ?? solid.profile, solid.to)];
}

export interface Bounds {
  readonly min: Vector;
  readonly max: Vector;
}

export function boundsOf(points: Iterable<Vector>): Bounds {
  let [min, max]: [Vector, Vector] = [
    [Infinity, Infinity, Infinity],
    [-Infinity, -Infinity, -Infinity],
  ];
  for (const [x, y, z] of points) {
    min = [Math.min(min[0], x), Math.min(min[1], y), Math.min(min[2], z)];
    max = [Math.max(max[0], x), Math.max(max[1], y), Math.max(max[2], z)];
  }
  return { min, max };
}
