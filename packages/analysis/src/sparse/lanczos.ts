import { addScaled, inner, num, scattered } from '../arrays';
import { at } from '../errors';
import { tridiagonalEigenvalues } from './tridiagonal';

export interface Eigenpair {
  readonly value: number;
  readonly vector: Float64Array;
}

/** A symmetric matrix, known by its product with a vector. */
export type Operator = (x: Float64Array) => Float64Array;

/** As shares of the largest eigenvalue: what counts as zero, and the rounding that bounds a residual. */
const NIL = 1e-12;
const ROUNDING = 1e-14;
const CONVERGED = 1e-8;
/** Numbers that a run may hold in its basis. */
const BASIS_SIZE = 4e7;
const RESTARTS = 30;

function orthogonalise(x: Float64Array, against: readonly Float64Array[]): number {
  let length = Math.sqrt(inner(x, x));
  for (let pass = 0; pass < 3; pass++) {
    for (const known of against) addScaled(x, known, -inner(x, known));
    const before = length;
    length = Math.sqrt(inner(x, x));
    if (length > 0.7 * before) break;
  }
  return length;
}

function scaled(x: Float64Array, scale: number): Float64Array {
  for (let i = 0; i < x.length; i++) x[i] = num(x, i) * scale;
  return x;
}

class Search {
  /** Descending. */
  found: Eigenpair[] = [];
  private norm = 0;

  constructor(
    private readonly apply: Operator,
    private readonly size: number,
    private readonly count: number,
    private readonly tolerance: number,
  ) {}

  /** One Lanczos run, clear of all that is found. Returns how many pairs it added, and where to go on if it ran out. */
  run(start: Float64Array): { readonly added: number; readonly resume?: Float64Array } {
    const known = this.found.map(({ vector }) => vector);
    const steps = Math.min(Math.max(60, BASIS_SIZE / this.size), 3 * this.count + 300);
    const [basis, alphas, betas]: [Float64Array[], number[], number[]] = [[], [], []];
    let next = start;
    let beta = orthogonalise(next, known);
    if (!(beta > 1e-8)) return { added: 0 };
    for (;;) {
      const vector = scaled(next, 1 / beta);
      next = this.apply(vector);
      const previous = basis.at(-1);
      if (previous) addScaled(next, previous, -beta);
      const alpha = inner(next, vector);
      addScaled(next, vector, -alpha);
      basis.push(vector);
      beta = orthogonalise(next, [...known, ...basis]);
      alphas.push(alpha);
      betas.push(beta);
      this.norm = Math.max(this.norm, Math.abs(alpha), beta);
      const exhausted = !(beta > ROUNDING * this.norm);
      const last = exhausted || basis.length >= steps;
      if (!last && (basis.length < 10 || basis.length % 4 > 0)) continue;
      const { wanted, settled } = this.judge(alphas, betas);
      if (settled || last) return this.keep(basis, alphas, betas, wanted);
    }
  }

  /** The Ritz values that belong among the largest, and whether the run has no more to give. */
  private judge(
    alphas: readonly number[],
    betas: readonly number[],
  ): { wanted: { index: number; converged: boolean }[]; settled: boolean } {
    const { found, count, norm } = this;
    const lastRow = new Float64Array(alphas.length).fill(1, -1);
    const ritz = [...tridiagonalEigenvalues(alphas, betas, [lastRow])]
      .map((value, index) => ({ value, index, residual: Math.abs(at(betas, betas.length - 1) * num(lastRow, index)) }))
      .sort((a, b) => b.value - a.value);
    const wanted = ritz
      .filter(
        ({ value }, rank) =>
          value > NIL * norm && rank + found.filter((pair) => pair.value * (1 + CONVERGED) >= value).length < count,
      )
      .map(({ value, index, residual }) => ({
        index,
        converged: residual <= this.tolerance * value + ROUNDING * norm,
      }));
    const isFull = wanted.length > 0 && wanted.length + found.length >= count;
    const runnerUp = ritz[wanted.length];
    const isClear =
      runnerUp !== undefined &&
      runnerUp.residual <= Math.max(1e-3 * ((found[count - 1]?.value ?? 0) - runnerUp.value), NIL * norm);
    return { wanted, settled: wanted.every(({ converged }) => converged) && (isFull || isClear) };
  }

  private keep(
    basis: readonly Float64Array[],
    alphas: readonly number[],
    betas: readonly number[],
    wanted: readonly { index: number; converged: boolean }[],
  ): { added: number; resume?: Float64Array } {
    if (wanted.length === 0) return { added: 0 };
    const rows = basis.map((_, i) => new Float64Array(basis.length).fill(1, i, i + 1));
    const values = tridiagonalEigenvalues(alphas, betas, rows);
    let resume: Float64Array | undefined;
    for (const { index, converged } of wanted) {
      const vector = converged ? new Float64Array(this.size) : (resume ??= new Float64Array(this.size));
      basis.forEach((known, i) => addScaled(vector, known, num(at(rows, i), index)));
      if (converged) this.found.push({ value: num(values, index), vector });
    }
    this.found.sort((a, b) => b.value - a.value);
    return { added: wanted.length, resume };
  }
}

/**
 * Up to `count` of the largest positive eigenvalues, descending, with unit vectors; nothing if they do not converge.
 * One run sees a repeated value once, so runs from fresh starts follow until one finds nothing new. A single
 * value needs no such run: its twin would change nothing.
 */
export function largestEigenpairs(
  apply: Operator,
  size: number,
  count: number,
  tolerance = CONVERGED,
): Eigenpair[] | undefined {
  const search = new Search(apply, size, count, tolerance);
  let resume: Float64Array | undefined;
  for (let run = 0; run < count + RESTARTS; run++) {
    const wasFresh = resume === undefined;
    const outcome = search.run(resume ?? scattered(size, run));
    const isDone = count === 1 && search.found.length > 0;
    if (isDone || (outcome.added === 0 && wasFresh)) return search.found.slice(0, count);
    resume = outcome.resume;
  }
  return undefined;
}
