import type { Point, Trials } from './trials';

/**
 * Covers every design, cheapest first. A design costs at least as much as any that is one step cheaper in one
 * variable, so those that must cost more than one that passes are not calculated. False if it was stopped.
 */
export function enumerate(trials: Trials, isLate: () => boolean): boolean {
  const { variables, costs } = trials.task;
  // A price for one size can make a larger size the cheaper.
  const isRanked = costs.rates.every(({ grade }) => grade === '');
  const ways = variables.map(({ freedom: { stock } }) => (stock.dearer === 'down' ? -1 : 1));
  const bounds = variables.map(({ freedom: { stock } }) => isRanked && stock.dearer !== undefined);
  const first = variables.map(({ values }, i) => (ways[i] === 1 ? 0 : values.length - 1));

  /** A design waits until all those one step before it are done. */
  const waiting = new Map<string, { awaited: number; least: number }>();
  const ready: { point: Point; least: number }[] = [{ point: first, least: 0 }];
  let cheapest = Infinity;
  while (ready.length > 0) {
    const next = ready.reduce((found, each, i) => (each.least < (ready[found]?.least ?? 0) ? i : found), 0);
    const [{ point, least } = { point: first, least: 0 }] = ready.splice(next, 1);
    if (isLate()) return false;
    // Those that cost the same are still tried: one may be nearer to the present design.
    const trial = least <= cheapest * (1 + 1e-9) ? trials.at(point) : undefined;
    const cost = trial?.cost ?? least;
    if (trial?.passes) cheapest = Math.min(cheapest, cost);
    for (const [i, { values }] of variables.entries()) {
      const after = point.with(i, (point[i] ?? 0) + (ways[i] ?? 1));
      if (values[after[i] ?? -1] === undefined) continue;
      const entry = waiting.get(after.join()) ?? {
        awaited: after.filter((place, k) => place !== first[k]).length,
        least: 0,
      };
      waiting.set(after.join(), entry);
      if (bounds[i]) entry.least = Math.max(entry.least, cost);
      if (--entry.awaited === 0) ready.push({ point: after, least: entry.least });
    }
  }
  return true;
}
