export interface Timing {
  readonly name: string;
  /** In ms, one for each run. */
  readonly times: readonly number[];
  /** In ms. The command fails if the figure is over it. */
  readonly target?: { readonly of: 'median' | 'p95'; readonly under: number };
}

/** Anything but a time. The command fails if it is outside a bound. */
export interface Amount {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly atMost?: number;
  readonly atLeast?: number;
}

export type Figure = Timing | Amount;

export type Benchmark = () => Figure[] | Promise<Figure[]>;

/** Times `runs` calls, after as many again to warm up. */
export function timed(runs: number, work: (run: number) => unknown): number[] {
  return Array.from({ length: 2 * runs }, (_, run) => {
    const started = performance.now();
    work(run);
    return performance.now() - started;
  }).slice(runs);
}

export function percentile(times: readonly number[], share: number): number {
  return times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1] ?? NaN;
}
