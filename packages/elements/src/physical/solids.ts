import type { Point } from '@bentang/analysis';
import type { Quantity } from '@bentang/sheet';
import type { SteelShape } from '@bentang/standards';
import type { Material, Part, Profile, Role, Solid, Vector } from './types';

export type Range = readonly [from: number, to: number];

/** A length in m. */
export const m = ({ base }: Quantity): number => base / 1000;

/** Short enough to store, and never -0. */
export const brief = (value: number): number => Math.round(value * 1e5) / 1e5 + 0;

export const vector = (x: number, y: number, z: number): Vector => [brief(x), brief(y), brief(z)];

export const centred = (size: number, at = 0): Range => [at - size / 2, at + size / 2];

/** Evenly spaced about 0. */
export const row = (count: number, spacing: number): number[] =>
  Array.from({ length: count }, (_, i) => brief((i - (count - 1) / 2) * spacing));

export const across = (places: readonly number[]): Vector[] => places.map((y) => vector(0, y, 0));

/** The corners may run either way round. */
export function polygon(corners: readonly Point[]): number[] {
  let twice = 0;
  const flat: number[] = [];
  for (const [i, [u, v]] of corners.entries()) {
    const next = corners[i + 1] ?? corners[0] ?? [u, v];
    twice += u * next[1] - next[0] * v;
  }
  for (const [u, v] of twice < 0 ? corners.toReversed() : corners) flat.push(brief(u), brief(v));
  return flat;
}

export function rectangle(us: Range, vs: Range): number[] {
  const [u0, u1] = [brief(Math.min(...us)), brief(Math.max(...us))];
  const [v0, v1] = [brief(Math.min(...vs)), brief(Math.max(...vs))];
  return [u0, v0, u1, v0, u1, v1, u0, v1];
}

/** A profile in y and z. */
export const lengthwise = (profile: Profile, [from, to]: Range): Solid => ({
  profile,
  from: vector(Math.min(from, to), 0, 0),
  to: vector(Math.max(from, to), 0, 0),
});

/** A profile in x and z. */
export const crosswise = (profile: Profile, [from, to]: Range, x = 0, z = 0): Solid => ({
  profile,
  from: vector(x, Math.max(from, to), z),
  to: vector(x, Math.min(from, to), z),
});

/** A profile in x and y. */
export const upright = (profile: Profile, [from, to]: Range): Solid => ({
  profile,
  from: vector(0, 0, Math.min(from, to)),
  to: vector(0, 0, Math.max(from, to)),
});

export const cuboid = (xs: Range, ys: Range, zs: Range): Solid => lengthwise(rectangle(ys, zs), xs);

/** About its centre, with the web along v. */
export function steelProfile(shape: SteelShape): Pick<Solid, 'profile' | 'area'> {
  const area = shape.A.base / 1e6;
  if (shape.type === 'pipe')
    return { area, profile: { diameter: m(shape.D), bore: brief(m(shape.D) - 2 * m(shape.t)) } };
  const [b, w, h, inner] = [m(shape.B) / 2, m(shape.tw) / 2, m(shape.d) / 2, m(shape.d) / 2 - m(shape.tf)];
  const half = [b, -h, b, -inner, w, -inner, w, inner, b, inner, b, h];
  return { area, profile: [...half, ...half.map((value) => -value)].map(brief) };
}

/** Strengths as people write them: 24.9 MPa. */
export const strengthGrade = ({ base }: Quantity): string => `${Math.round(base * 10) / 10} MPa`;

export const concreteOf = (fc: Quantity, made = 'cast-in-place'): Material => ({
  trade: made === 'precast' ? 'precast' : 'concrete',
  grade: strengthGrade(fc),
});

export const steelOf = (fy: Quantity): Material => ({ trade: 'steel', grade: strengthGrade(fy) });

export const body = (role: Role, material: Material, ...solids: Solid[]): NonNullable<Part['body']> => ({
  role,
  material,
  solids,
});

/** The slot of a thing that belongs to an element, which any of that element's values names. */
export const claim = (owner: Quantity | string, thing: string, rank: number): NonNullable<Part['claim']> => ({
  slot: `${typeof owner === 'string' ? owner : owner.element}/${thing}`,
  rank,
});
