/** Exponents of force, length, time and temperature. Values are held in N, mm, s and K. */
export type Dimension = readonly [number, number, number, number];

export interface Unit {
  readonly name: string;
  /** Base units in one of this unit. */
  readonly factor: number;
  readonly dimension: Dimension;
}

/** A mistake in a formula, as opposed to a mistake in a user's input. */
export class DimensionError extends Error {
  override name = 'DimensionError';
}

export const DIMENSIONLESS: Dimension = [0, 0, 0, 0];
const GRAVITY = 9.80665;

const atoms = new Map<string, Omit<Unit, 'name'>>();
function define(dimension: Dimension, factors: Record<string, number>): void {
  for (const [name, factor] of Object.entries(factors)) atoms.set(name, { factor, dimension });
}
define(DIMENSIONLESS, { '-': 1, '1': 1, '%': 0.01, rad: 1, deg: Math.PI / 180 });
// On Indonesian drawings kg and t are forces.
define([1, 0, 0, 0], { N: 1, kN: 1e3, MN: 1e6, kg: GRAVITY, kgf: GRAVITY });
define([1, 0, 0, 0], { t: 1e3 * GRAVITY, tf: 1e3 * GRAVITY, ton: 1e3 * GRAVITY, tonf: 1e3 * GRAVITY });
define([0, 1, 0, 0], { mm: 1, cm: 10, m: 1e3, km: 1e6, in: 25.4, ft: 304.8 });
define([1, -2, 0, 0], { Pa: 1e-6, kPa: 1e-3, MPa: 1, GPa: 1e3 });
define([1, 1, 0, 0], { Nmm: 1, Nm: 1e3, kNm: 1e6, MNm: 1e9, kgm: 1e3 * GRAVITY, tm: 1e6 * GRAVITY });
define([0, 0, 1, 0], { s: 1, h: 3600, jam: 3600, day: 86_400, hari: 86_400 });
define([0, 0, -1, 0], { Hz: 1 });
define([0, 0, 0, 1], { K: 1, degC: 1 });

/** The dimension of `a` times `b` to the given power. */
export function combine(a: Dimension, b: Dimension, power: number): Dimension {
  return [a[0] + b[0] * power, a[1] + b[1] * power, a[2] + b[2] * power, a[3] + b[3] * power];
}

export function sameDimension(a: Dimension, b: Dimension): boolean {
  return a === b || combine(a, b, -1).every((exponent) => Math.abs(exponent) < 1e-9);
}

export function describeDimension(dimension: Dimension): string {
  const parts = ['N', 'mm', 's', 'K'].flatMap((name, i) => (dimension[i] ? [`${name}^${dimension[i]}`] : []));
  return parts.join(' ') || 'a pure number';
}

/** People type `kn` and `mpa`; no two units here differ by case alone. */
const atomsByLowerCase = new Map([...atoms].map(([name, atom]) => [name.toLowerCase(), atom]));

/** Reads a unit such as `kNm/m` or `kg/cm2`. */
export function findUnit(name: string): Unit | undefined {
  // Milli and mega must not be confused, whatever else is forgiven.
  if (/mN|Mm/.test(name)) return undefined;
  // A flexural stiffness: the power is on the metre alone.
  if (name === 'kNm2') return { name, factor: 1e9, dimension: [1, 2, 0, 0] };
  let factor = 1;
  let dimension = DIMENSIONLESS;
  for (const [index, part] of name.split('/').entries()) {
    const [, atomName = '', digits] = /^([a-zA-Z]+|[-1%])([2-6])?$/.exec(part) ?? [];
    const atom = atomsByLowerCase.get(atomName.toLowerCase());
    if (!atom) return undefined;
    const power = Number(digits ?? 1) * (index === 0 ? 1 : -1);
    factor *= atom.factor ** power;
    dimension = combine(dimension, atom.dimension, power);
  }
  return { name, factor, dimension };
}

const declaredUnits = new Map<string, Unit>();

/** A unit named in source code. The same name always gives the same object. */
export function unitOf(name: string): Unit {
  const known = declaredUnits.get(name);
  if (known) return known;
  const unit = findUnit(name);
  if (!unit) throw new DimensionError(`Unknown unit "${name}"`);
  declaredUnits.set(name, unit);
  return unit;
}

/** 1.12 m must be 1120 mm exactly, or a value that sits on its limit would fail on binary noise. */
function withoutNoise(value: number): number {
  return Number.isInteger(value) && Math.abs(value) < 1e15 ? value : Number(value.toPrecision(15));
}

export function toBase(value: number, unit: Unit): number {
  return unit.factor === 1 ? value : withoutNoise(value * unit.factor);
}

export function fromBase(base: number, unit: Unit): number {
  return unit.factor === 1 ? base : withoutNoise(base / unit.factor);
}

export function assertDimension(actual: Dimension, expected: Dimension, context: string): void {
  if (sameDimension(actual, expected)) return;
  throw new DimensionError(`${context}: ${describeDimension(actual)} is not ${describeDimension(expected)}`);
}

export function convert(value: number, from: string, to: string): number {
  assertDimension(unitOf(from).dimension, unitOf(to).dimension, `${from} to ${to}`);
  return fromBase(toBase(value, unitOf(from)), unitOf(to));
}
