import { add, num } from '../arrays';
import { at } from '../errors';
import { blend, type Polynomial, type ShapeLibrary, type Shapes } from './interior';
import type { Member, Plane } from './member';

export type Axis = 'x' | Plane;

/** Where a part's end values lie among the member's twelve, and with which sign. */
const PLACES = { x: [0, 6], y: [1, 5, 7, 11], z: [2, 4, 8, 10] };
const SIGNS = { x: [1, 1], y: [1, 1, 1, 1], z: [1, -1, 1, -1] };

/** A member's movement along one local axis. Its coordinates are its end values, then one for each interior shape. */
export class Part {
  readonly shapes: Shapes;
  readonly size: number;
  readonly ends: number;
  /** From each coordinate to the weight of its shape. */
  readonly scales: readonly number[];
  private readonly places: readonly number[];
  private readonly signs: readonly number[];

  constructor(
    readonly member: Member,
    readonly axis: Axis,
    library: ShapeLibrary,
  ) {
    const action = axis === 'x' ? member.axial : member[axis];
    const { length, rigidity } = action;
    this.shapes = library.of(action);
    this.size = this.shapes.values.length;
    this.ends = this.shapes.ends;
    const interior = Math.sqrt((axis === 'x' ? length : length ** 3) / rigidity);
    this.scales = this.shapes.values.map((_, i) =>
      i >= this.ends ? interior : axis !== 'x' && i % 2 === 1 ? length : 1,
    );
    this.places = PLACES[axis];
    this.signs = SIGNS[axis];
  }

  /** A matrix of the unit shapes, times `factor`, in this part's coordinates. */
  scaled(matrix: Float64Array, factor: number): Float64Array {
    const { size, scales } = this;
    const result = new Float64Array(size * size);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++)
        result[i * size + j] = factor * num(matrix, i * size + j) * (scales[i] ?? 0) * (scales[j] ?? 0);
    }
    return result;
  }

  readEnds(local: Float64Array, coordinates: Float64Array): Float64Array {
    for (let i = 0; i < this.ends; i++) coordinates[i] = (this.signs[i] ?? 0) * num(local, this.places[i] ?? 0);
    return coordinates;
  }

  addToEnds(forces: Float64Array, first: number, end: number, amount: number): void {
    add(forces, first + (this.places[end] ?? 0), (this.signs[end] ?? 0) * amount);
  }

  curve(coordinates: Float64Array): Polynomial {
    return blend(
      this.shapes.values,
      coordinates.map((value, i) => value * at(this.scales, i)),
    );
  }
}

/** One row of a square matrix times a vector, over its first `count` columns. */
export function rowTimes(matrix: Float64Array, size: number, row: number, vector: Float64Array, count = size): number {
  let total = 0;
  for (let j = 0; j < count; j++) total += num(matrix, row * size + j) * num(vector, j);
  return total;
}

/** Tᵀ A T */
export function congruent(matrix: Float64Array, basis: Float64Array, size: number): Float64Array {
  const transposedProduct = (a: Float64Array): Float64Array => {
    const result = new Float64Array(size * size);
    for (let k = 0; k < size; k++) {
      for (let j = 0; j < size; j++) {
        const weight = num(basis, k * size + j);
        if (weight !== 0) for (let i = 0; i < size; i++) add(result, j * size + i, weight * num(a, i * size + k));
      }
    }
    return result;
  };
  return transposedProduct(transposedProduct(matrix));
}
