import { add, num } from '../arrays';

/**
 * The eigenvalues of a symmetric tridiagonal matrix, by implicit QL. `rows` start as rows of the identity, and end as
 * the same rows of the matrix whose columns are the eigenvectors.
 */
export function tridiagonalEigenvalues(
  diagonal: readonly number[],
  beside: readonly number[],
  rows: readonly Float64Array[],
): Float64Array {
  const n = diagonal.length;
  const d = Float64Array.from(diagonal);
  const e = Float64Array.from(diagonal, (_, i) => (i < n - 1 ? (beside[i] ?? 0) : 0));
  const negligible = Number.EPSILON * Math.max(...diagonal.map(Math.abs), ...beside) * 1e-2;
  for (let low = 0; low < n; low++) {
    for (let sweep = 0; sweep < 100; sweep++) {
      let high = low;
      while (
        high < n - 1 &&
        Math.abs(num(e, high)) >
          Math.max(negligible, Number.EPSILON * (Math.abs(num(d, high)) + Math.abs(num(d, high + 1))))
      )
        high++;
      if (high === low) break;
      const half = (num(d, low + 1) - num(d, low)) / (2 * num(e, low));
      let g = num(d, high) - num(d, low) + num(e, low) / (half + (half < 0 ? -1 : 1) * Math.hypot(half, 1));
      let [sin, cos, carried] = [1, 1, 0];
      for (let i = high - 1; i >= low; i--) {
        const f = sin * num(e, i);
        const b = cos * num(e, i);
        const r = Math.sqrt(f * f + g * g);
        e[i + 1] = r;
        sin = r === 0 ? 0 : f / r;
        cos = r === 0 ? 1 : g / r;
        g = num(d, i + 1) - carried;
        const t = (num(d, i) - g) * sin + 2 * cos * b;
        carried = sin * t;
        d[i + 1] = g + carried;
        g = cos * t - b;
        for (const row of rows) {
          const next = num(row, i + 1);
          row[i + 1] = sin * num(row, i) + cos * next;
          row[i] = cos * num(row, i) - sin * next;
        }
      }
      add(d, low, -carried);
      e[low] = g;
      e[high] = 0;
    }
  }
  return d;
}
