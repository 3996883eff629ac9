import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scattered } from '../arrays';
import { Cholesky } from './cholesky';
import { largestEigenpairs } from './lanczos';
import { patternOf } from './pattern';

describe('the sparse factor', () => {
  const graphs = fc.integer({ min: 1, max: 90 }).chain((count) =>
    fc.record({
      sizes: fc.array(fc.integer({ min: 1, max: 6 }), { minLength: count, maxLength: count }),
      cliques: fc.array(fc.uniqueArray(fc.nat(count - 1), { minLength: 1, maxLength: 4 }), {
        maxLength: 4 * count,
        size: 'max',
      }),
    }),
  );

  it('solves a matrix of any graph, joined up or not', () => {
    fc.assert(
      fc.property(graphs, ({ sizes, cliques }) => {
        const pattern = patternOf(sizes, cliques, Infinity)!;
        const matrix = new Cholesky(pattern);
        const wanted = scattered(pattern.size, 1);
        const load = wanted.slice();
        wanted.forEach((_, i) => matrix.add(i, i, 1));
        cliques.forEach((clique, seed) => {
          const equations = clique.flatMap((vertex) =>
            Array.from({ length: sizes[vertex] }, (_, k) => pattern.firstEquation[vertex] + k),
          );
          const weights = scattered(equations.length, seed);
          equations.forEach((row, i) =>
            equations.forEach((column, j) => {
              load[row] += weights[i] * weights[j] * wanted[column];
              if (row >= column) matrix.add(row, column, weights[i] * weights[j]);
            }),
          );
        });
        expect(matrix.factorise(new Float64Array(pattern.size).fill(1), 1e-14)).toEqual([]);
        expect(Math.max(...matrix.solve(load).map((value, i) => Math.abs(value - wanted[i])))).toBeLessThan(1e-12);
      }),
      { numRuns: 30 },
    );
  });

  it('is not laid out past its limit', () => {
    expect(patternOf([6, 6], [[0, 1]], 100)).toBeUndefined();
  });
});

describe('the eigensolver', () => {
  it('misses no value, however they are repeated, clustered, zero or negative', () => {
    const value = fc.oneof(
      fc.constantFrom(0, 1, 1, 0.999, 0.5, 1e-4, -3),
      fc.integer({ min: -2000, max: 1000 }).map((n) => n / 1000),
    );
    fc.assert(
      fc.property(
        fc.array(value, { minLength: 1, maxLength: 150, size: 'max' }),
        fc.integer({ min: 1, max: 25 }),
        (values, count) => {
          const found = largestEigenpairs((x) => x.map((each, i) => each * values[i]), values.length, count)!;
          const expected = values
            .filter((each) => each > 0)
            .sort((a, b) => b - a)
            .slice(0, count);
          expect(found.map((pair) => Number(pair.value.toFixed(9)))).toEqual(expected);
        },
      ),
      { numRuns: 40 },
    );
  });
});
