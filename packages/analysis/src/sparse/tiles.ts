// The dense work of the factorisation, on tiles of 3 × 3 within one array. A tile is named by the index of its first
// entry, and its rows lie `stride` apart. Nearly all of an analysis is spent here, hence the unrolling.

/** The tile at `c` loses A Bᵀ, where A and B are three rows of `length` entries from `a` and `b`. */
export function subtractProduct(
  v: Float64Array,
  a: number,
  b: number,
  stride: number,
  length: number,
  c: number,
  cStride: number,
): void {
  let s00 = 0,
    s01 = 0,
    s02 = 0,
    s10 = 0,
    s11 = 0,
    s12 = 0,
    s20 = 0,
    s21 = 0,
    s22 = 0;
  const twice = 2 * stride;
  for (let i = a, j = b, end = a + length; i < end; i++, j++) {
    const b0 = v[j] ?? 0;
    const b1 = v[j + stride] ?? 0;
    const b2 = v[j + twice] ?? 0;
    const a0 = v[i] ?? 0;
    s00 += a0 * b0;
    s01 += a0 * b1;
    s02 += a0 * b2;
    const a1 = v[i + stride] ?? 0;
    s10 += a1 * b0;
    s11 += a1 * b1;
    s12 += a1 * b2;
    const a2 = v[i + twice] ?? 0;
    s20 += a2 * b0;
    s21 += a2 * b1;
    s22 += a2 * b2;
  }
  subtractRow(v, c, s00, s01, s02);
  subtractRow(v, c + cStride, s10, s11, s12);
  subtractRow(v, c + 2 * cStride, s20, s21, s22);
}

function subtractRow(v: Float64Array, c: number, s0: number, s1: number, s2: number): void {
  v[c] = (v[c] ?? 0) - s0;
  v[c + 1] = (v[c + 1] ?? 0) - s1;
  v[c + 2] = (v[c + 2] ?? 0) - s2;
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
