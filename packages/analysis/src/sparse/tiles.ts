import { f64, f64x2, get, i32, moduleOf, set, when, whilst, type Code } from './wasm';

// The dense work of the factorisation, on tiles of 3 × 3 within one array. A tile is named by the place of its first
// entry, and its rows lie `stride` apart.

/** The tile at `c` loses A Bᵀ, where A and B are three rows of `length` from `a` and `b`. All are counted in bytes. */
export type SubtractProduct = (
  a: number,
  b: number,
  stride: number,
  length: number,
  c: number,
  cStride: number,
) => void;

/** Most of an analysis is spent in this product. WebAssembly does it two entries at a time and checks no bounds. */
function productModule(): WebAssembly.Module {
  const [a, b, stride, length, c, cStride, twice, last] = [0, 1, 2, 3, 4, 5, 6, 7];
  const fromA = 8;
  const fromB = (j: number): number => 9 + j;
  const sum = (i: number, j: number): number => 12 + 3 * i + j;
  const three = [0, 1, 2];
  const row = (start: number, i: number): Code =>
    i === 0 ? get(start) : i32.add(get(start), get(i === 1 ? stride : twice));
  const advance = (local: number, by: Code): Code => set(local, i32.add(get(local), by));
  const accumulate = (load: (address: Code) => Code): Code[] => [
    ...three.map((j) => set(fromB(j), load(row(b, j)))),
    ...three.flatMap((i) => [
      set(fromA, load(row(a, i))),
      ...three.map((j) => set(sum(i, j), f64x2.add(get(sum(i, j)), f64x2.mul(get(fromA), get(fromB(j)))))),
    ]),
  ];
  const total = (pair: number): Code => f64.add(f64x2.lane(get(pair), 0), f64x2.lane(get(pair), 1));
  return moduleOf(
    { parameters: 6, integers: 2, pairs: 13 },
    set(twice, i32.add(get(stride), get(stride))),
    set(last, i32.sub(i32.add(get(a), get(length)), i32.small(8))),
    whilst(
      i32.below(get(a), get(last)),
      ...accumulate(f64x2.load),
      advance(a, i32.small(16)),
      advance(b, i32.small(16)),
    ),
    when(i32.below(get(a), i32.add(get(last), i32.small(8))), ...accumulate(f64x2.loadOne)),
    ...three.flatMap((i) => [
      ...three.map((j) => f64.store(get(c), 8 * j, f64.sub(f64.load(get(c), 8 * j), total(sum(i, j))))),
      advance(c, get(cStride)),
    ]),
  );
}

let compiled: WebAssembly.Module | undefined;

/** An array of zeros, and the product that works within it. */
export function tileStore(entries: number): {
  readonly values: Float64Array;
  readonly subtractProduct: SubtractProduct;
} {
  const memory = new WebAssembly.Memory({ initial: Math.ceil((8 * entries) / 2 ** 16) });
  const { exports } = new WebAssembly.Instance((compiled ??= productModule()), { env: { memory } });
  // Writing to fresh memory first saves a page fault that reading it first would cost.
  return {
    values: new Float64Array(memory.buffer, 0, entries).fill(0),
    subtractProduct: exports.run as SubtractProduct,
  };
}

/** The tile at `c` becomes C L⁻ᵀ, where L is the factorised tile at `d`, whose diagonal holds reciprocals. */
export function divideByTriangle(v: Float64Array, c: number, d: number, stride: number): void {
  const d1 = d + stride;
  const d2 = d1 + stride;
  for (let row = c; row < c + 3 * stride; row += stride) {
    const x0 = (v[row] ?? 0) * (v[d] ?? 0);
    const x1 = ((v[row + 1] ?? 0) - x0 * (v[d1] ?? 0)) * (v[d1 + 1] ?? 0);
    v[row] = x0;
    v[row + 1] = x1;
    v[row + 2] = ((v[row + 2] ?? 0) - x0 * (v[d2] ?? 0) - x1 * (v[d2 + 1] ?? 0)) * (v[d2 + 2] ?? 0);
  }
}
