import { add, int, num } from '../arrays';
import { at } from '../errors';
import { TILE, type Panel, type Pattern } from './pattern';
import { divideByTriangle, tileStore, type SubtractProduct } from './tiles';

const BYTES = Float64Array.BYTES_PER_ELEMENT;

interface Guard {
  readonly reference: Float64Array;
  readonly least: number;
  readonly held: number[];
}

/** A sparse symmetric matrix that is assembled, then turned in place into its supernodal factor L Lᵀ. */
export class Cholesky {
  /** Each pivot over its equation's reference stiffness. */
  readonly pivots: Float64Array;
  private readonly values: Float64Array;
  private readonly subtractProduct: SubtractProduct;
  /** The tile that `add` found last: an element's entries come tile by tile. */
  private found = { row: -1, column: -1, index: 0, stride: 0 };

  constructor(private readonly pattern: Pattern) {
    ({ values: this.values, subtractProduct: this.subtractProduct } = tileStore(pattern.entries));
    this.pivots = new Float64Array(pattern.size);
  }

  clear(): void {
    this.values.fill(0);
  }

  /** Adds to an entry on or below the diagonal. */
  add(row: number, column: number, amount: number): void {
    const { found } = this;
    const rowTile = (row / TILE) | 0;
    const columnTile = (column / TILE) | 0;
    if (found.row !== rowTile || found.column !== columnTile) {
      const { first, tiles, rows, offset } = this.panelOf(columnTile);
      found.row = rowTile;
      found.column = columnTile;
      found.stride = TILE * tiles;
      found.index = offset + TILE * (search(rows, rowTile) * found.stride + columnTile - first);
    }
    add(this.values, found.index + (row % TILE) * found.stride + (column % TILE), amount);
  }

  /**
   * A pivot not above `least` times its equation's `reference` is replaced by that reference, as if a spring held
   * the equation. Returns those equations: there are none if the matrix is positive definite.
   */
  factorise(reference: Float64Array, least: number): number[] {
    const guard: Guard = { reference, least, held: [] };
    const places = new Int32Array(this.pattern.panelOfTile.length);
    for (const panel of this.pattern.panels) {
      this.factorisePanel(panel, guard);
      for (let from = panel.tiles; from < panel.rows.length;) from = this.update(panel, from, places);
    }
    return guard.held;
  }

  /** x becomes (L Lᵀ)⁻¹ x. */
  solve(x: Float64Array): Float64Array {
    return this.backward(this.forward(x));
  }

  /** x becomes L⁻¹ x. */
  forward(x: Float64Array): Float64Array {
    const v = this.values;
    for (const { first, tiles, rows, offset } of this.pattern.panels) {
      const start = TILE * first;
      const width = TILE * tiles;
      for (let i = 0, row = offset; i < width; i++, row += width) {
        let sum = num(x, start + i);
        for (let k = 0; k < i; k++) sum -= num(v, row + k) * num(x, start + k);
        x[start + i] = sum * num(v, row + i);
      }
      for (let i = tiles; i < rows.length; i++) {
        const row = offset + TILE * i * width;
        let s0 = 0,
          s1 = 0,
          s2 = 0;
        for (let k = 0; k < width; k++) {
          const known = num(x, start + k);
          s0 += num(v, row + k) * known;
          s1 += num(v, row + width + k) * known;
          s2 += num(v, row + 2 * width + k) * known;
        }
        const target = TILE * int(rows, i);
        add(x, target, -s0);
        add(x, target + 1, -s1);
        add(x, target + 2, -s2);
      }
    }
    return x;
  }

  /** x becomes L⁻ᵀ x. */
  backward(x: Float64Array): Float64Array {
    const v = this.values;
    for (const { first, tiles, rows, offset } of this.pattern.panels.toReversed()) {
      const start = TILE * first;
      const width = TILE * tiles;
      for (let i = tiles; i < rows.length; i++) {
        const row = offset + TILE * i * width;
        const source = TILE * int(rows, i);
        const x0 = num(x, source),
          x1 = num(x, source + 1),
          x2 = num(x, source + 2);
        for (let k = 0; k < width; k++) {
          add(x, start + k, -(num(v, row + k) * x0 + num(v, row + width + k) * x1 + num(v, row + 2 * width + k) * x2));
        }
      }
      for (let i = width - 1; i >= 0; i--) {
        const row = offset + i * width;
        const known = num(x, start + i) * num(v, row + i);
        x[start + i] = known;
        for (let k = 0; k < i; k++) add(x, start + k, -num(v, row + k) * known);
      }
    }
    return x;
  }

  private panelOf(tile: number): Panel {
    return at(this.pattern.panels, int(this.pattern.panelOfTile, tile));
  }

  private factorisePanel({ first, tiles, rows, offset }: Panel, guard: Guard): void {
    const v = this.values;
    const width = TILE * tiles;
    for (let i = 0; i < rows.length; i++) {
      const a = offset + TILE * i * width;
      for (let j = 0; j < tiles && j <= i; j++) {
        const b = offset + TILE * j * width;
        const tile = a + TILE * j;
        if (j > 0)
          this.subtractProduct(BYTES * a, BYTES * b, BYTES * width, BYTES * TILE * j, BYTES * tile, BYTES * width);
        if (j < i) divideByTriangle(v, tile, b + TILE * j, width);
        else this.factoriseTile(tile, width, TILE * (first + j), guard);
      }
    }
  }

  private factoriseTile(tile: number, width: number, equation: number, guard: Guard): void {
    const v = this.values;
    for (let i = 0; i < TILE; i++) {
      const a = tile + i * width;
      for (let j = 0; j <= i; j++) {
        const b = tile + j * width;
        let sum = num(v, a + j);
        for (let k = 0; k < j; k++) sum -= num(v, a + k) * num(v, b + k);
        v[a + j] = j < i ? sum * num(v, b + j) : 1 / Math.sqrt(this.pivot(equation + i, sum, guard));
      }
    }
  }

  private pivot(equation: number, value: number, { reference, least, held }: Guard): number {
    const ratio = value / num(reference, equation);
    this.pivots[equation] = ratio;
    if (ratio > least) return value;
    held.push(equation);
    return num(reference, equation);
  }

  /** Takes a finished panel out of the later one that holds its row `from`. Returns its first row beyond that one. */
  private update({ tiles, rows, offset }: Panel, from: number, places: Int32Array): number {
    const target = this.panelOf(int(rows, from));
    let to = from;
    while (to < rows.length && int(rows, to) < target.first + target.tiles) to++;
    for (let i = from, place = 0; i < rows.length; i++) {
      while (target.rows[place] !== rows[i]) place++;
      places[i] = place;
    }
    const { subtractProduct } = this;
    const width = BYTES * TILE * tiles;
    const targetWidth = BYTES * TILE * target.tiles;
    const start = BYTES * offset;
    for (let i = from; i < rows.length; i++) {
      const a = start + TILE * i * width;
      const row = BYTES * target.offset + TILE * int(places, i) * targetWidth;
      for (let j = from; j < to && j <= i; j++) {
        subtractProduct(a, start + TILE * j * width, width, width, row + BYTES * TILE * int(places, j), targetWidth);
      }
    }
    return to;
  }
}

function search(sorted: Int32Array, value: number): number {
  let low = 0;
  for (let high = sorted.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (int(sorted, middle) < value) low = middle + 1;
    else high = middle;
  }
  if (sorted[low] !== value) throw new RangeError(`The pattern has no row ${value} here`);
  return low;
}
