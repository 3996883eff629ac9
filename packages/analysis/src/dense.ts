import { add, num } from './arrays';

/** Solves a square system, stored by rows, by elimination with pivoting. It overwrites both and returns `b`. */
export function solveDense(a: Float64Array, b: Float64Array): Float64Array {
  const n = b.length;
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(num(a, i * n + k)) > Math.abs(num(a, best * n + k))) best = i;
    if (best !== k) {
      const row = a.slice(best * n, best * n + n);
      a.copyWithin(best * n, k * n, k * n + n).set(row, k * n);
      [b[k], b[best]] = [num(b, best), num(b, k)];
    }
    for (let i = k + 1; i < n; i++) {
      const factor = num(a, i * n + k) / num(a, k * n + k);
      if (factor === 0) continue;
      for (let j = k + 1; j < n; j++) add(a, i * n + j, -factor * num(a, k * n + j));
      add(b, i, -factor * num(b, k));
    }
  }
  for (let i = n - 1; i >= 0; i--) {
    for (let j = i + 1; j < n; j++) add(b, i, -num(a, i * n + j) * num(b, j));
    b[i] = num(b, i) / num(a, i * n + i);
  }
  return b;
}
