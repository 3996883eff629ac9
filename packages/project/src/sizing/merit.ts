import type { Point, Trial } from './trials';
import type { Variable } from './variables';

/** The share of the cost that one step away from the present design counts for, so that of equals the nearest wins. */
export const STEP_COST = 1e-7;

/** The present design, or the nearest to it that the ranges allow. */
export function startOf(variables: readonly Variable[]): Point {
  return variables.map(({ values, current }) => {
    if (values.includes(current)) return values.indexOf(current);
    return typeof current === 'number' && current < Number(values[0]) ? 0 : values.length - 1;
  });
}

/** Far more than a design could save by it. */
export const penaltyOf = (excess: number): number => (excess > 0 ? 0.1 + 30 * excess : 0);

/** Less is better. Any design that passes comes before all that do not. */
export function meritOf({ counts, passes, cost = 0, excesses, away }: Trial): number {
  if (!counts) return Infinity;
  let merit = Math.log(1 + cost) + away + (passes ? 0 : 1000);
  for (const { value } of excesses.values()) merit += penaltyOf(value);
  return merit;
}

export function bestOf(trials: Iterable<Trial>): Trial | undefined {
  let [best, least]: [Trial | undefined, number] = [undefined, Infinity];
  for (const trial of trials) {
    const merit = meritOf(trial);
    if (merit < least) [best, least] = [trial, merit];
  }
  return best;
}
