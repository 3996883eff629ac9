import { at } from '../errors';
import { gauss } from '../quadrature';
import { Bending, type Ends } from './bending';
import { endsIn } from './member';
import { Rod } from './rod';
import type { Term, Terms } from './terms';

// Inertia and axial force load a member all along it, so its ends alone cannot describe it. It also gets interior
// shapes: its deflections, ends held, under loads of rising degree. They store no energy in common with the end shapes
// or each other, so the frame's factor serves unchanged, and one member is as good as a finely divided one.

/** Coefficients in rising powers of x / L. */
export type Polynomial = readonly number[];

export const valueAt = (polynomial: Polynomial, t: number): number =>
  polynomial.reduceRight((total, c) => total * t + c, 0);

export const derivative = (polynomial: Polynomial): Polynomial => polynomial.slice(1).map((c, k) => c * (k + 1));

export function blend(polynomials: readonly Polynomial[], weights: ArrayLike<number>): Polynomial {
  const total: number[] = [];
  polynomials.forEach((each, i) => each.forEach((c, k) => (total[k] = (total[k] ?? 0) + c * (weights[i] ?? 0))));
  return total;
}

const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));

/** A load that is a polynomial over a member of the given length. */
export function termsOf(load: Polynomial, length = 1): Term[] {
  return load.map((c, k) => ({ at: 0, order: k + 2, size: (c * factorial(k)) / length ** k }));
}

/** Exact for the product of any two shapes. */
export const GAUSS = gauss(10);

const product = (a: Polynomial, b: Polynomial): number =>
  GAUSS.reduce((total, [t, weight]) => total + weight * valueAt(a, t) * valueAt(b, t), 0);

const products = (all: readonly Polynomial[]): Float64Array =>
  Float64Array.from(all.flatMap((a) => all.map((b) => product(a, b))));

/** The shapes of a member of unit length and rigidity: those of its ends, then the interior ones, of unit energy. */
export interface Shapes {
  readonly ends: number;
  readonly values: readonly Polynomial[];
  readonly slopes: readonly Polynomial[];
  /** The integral of each pair's product, by rows. */
  readonly valueProducts: Float64Array;
  readonly slopeProducts: Float64Array;
}

function shapesOf(ends: readonly Polynomial[], count: number, deflect: (terms: Terms) => Polynomial): Shapes {
  const interior: { load: Polynomial; shape: Polynomial }[] = [];
  for (let n = 0; n < count; n++) {
    const legendre = Array.from(
      { length: n + 1 },
      (_, k) => ((-1) ** k * factorial(n + k)) / (factorial(k) ** 2 * factorial(n - k)),
    );
    const load = blend(
      [legendre, ...interior.map((known) => known.load)],
      [1, ...interior.map(({ shape }) => -product(legendre, shape))],
    );
    const shape = deflect({ loads: termsOf(load), strains: [] });
    const scale = [1 / Math.sqrt(product(load, shape))];
    interior.push({ load: blend([load], scale), shape: blend([shape], scale) });
  }
  const values = [...ends, ...interior.map(({ shape }) => shape)];
  const slopes = values.map(derivative);
  return { ends: ends.length, values, slopes, valueProducts: products(values), slopeProducts: products(slopes) };
}

const power = (order: number): Polynomial =>
  Array.from({ length: order + 1 }, (_, k) => (k === order ? 1 / factorial(k) : 0));

function bendingShapes(unit: Bending, count: number): Shapes {
  const curve = (terms: Terms, moved: Ends, forces: Ends): Polynomial => {
    const all = [{ order: 1, size: forces[0] }, ...terms.loads];
    return blend(
      [unit.start(terms, moved, forces), power(2), ...all.flatMap(({ order }) => [power(order + 2), power(order)])],
      [1, -forces[1], ...all.flatMap(({ size }) => [size, -size * unit.shearFlexibility])],
    );
  };
  const ends = [1, 5, 7, 11].map((place) => {
    const [moved, forces] = [new Float64Array(12).fill(1, place, place + 1), new Float64Array(12)];
    unit.addMovedForces(moved, forces, 0, 1, 5, 1);
    return curve({ loads: [], strains: [] }, endsIn('y', moved), endsIn('y', forces));
  });
  return shapesOf(ends, count, (terms) => curve(terms, [0, 0, 0, 0], unit.heldForces(terms)));
}

function axialShapes(unit: Rod, count: number): Shapes {
  const ends = unit.freeFrom
    ? [[0], [1]]
    : unit.freeTo
      ? [[1], [0]]
      : [
          [1, -1],
          [0, 1],
        ];
  return shapesOf(ends, count, (terms) => {
    const force = at(unit.heldForces(terms), 0);
    return blend(
      [[unit.displacementAt(terms, force, 0, 0, 0, 1), -force], ...terms.loads.map(({ order }) => power(order))],
      [1, ...terms.loads.map(({ size }) => -size)],
    );
  });
}

/** Past this many members a frame has fewer interior shapes: its low modes are no longer those of single members. */
const MANY_MEMBERS = 500;

/** Works out each kind of member's shapes once. */
export class ShapeLibrary {
  private readonly known = new Map<string, Shapes>();
  private readonly counts: { readonly bending: number; readonly axial: number };

  constructor(members: number) {
    this.counts = members > MANY_MEMBERS ? { bending: 4, axial: 1 } : { bending: 6, axial: 4 };
  }

  of(action: Bending | Rod): Shapes {
    const { length, rigidity } = action;
    const unit =
      action instanceof Rod
        ? new Rod(1, 1, action.freeFrom, action.freeTo)
        : new Bending(
            1,
            1,
            Number(((rigidity * action.shearFlexibility) / length ** 2).toPrecision(12)),
            action.releases,
          );
    const key = (
      unit instanceof Rod
        ? [unit.freeFrom, unit.freeTo]
        : [unit.shearFlexibility, ...Object.values(unit.releases).map(Number)]
    ).join();
    let shapes = this.known.get(key);
    if (!shapes) {
      shapes = unit instanceof Rod ? axialShapes(unit, this.counts.axial) : bendingShapes(unit, this.counts.bending);
      this.known.set(key, shapes);
    }
    return shapes;
  }
}
