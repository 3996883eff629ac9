import { remembered } from '@bentang/sheet';
import type { Trial } from './trials';
import type { Variable } from './variables';

/** The key of the cost among those of the checks. It is a share of the cost at which the model was made. */
export const COST = '';

/** What one variable adds to a measure at each of its values. */
export type Curve = Float64Array;

/** Sizes act as powers, so a number counts by its logarithm. A choice has only its place. */
export const positionsOf = ({ values }: Variable): number[] =>
  values.map((value, i) => (typeof value === 'number' ? Math.log(value || Number(values[1] ?? 1) / 2) : i / 10));

/**
 * A guess at the cost and at every check near one design, in which the variables act apart from each other.
 * It is made from designs that differ in one variable, and corrected by every design that it suggests.
 */
export class Model {
  /** For each variable, its curves by measure. */
  readonly curves: Map<string, Curve>[];
  /** For each variable, the places of which the model knows something. */
  readonly known: Set<number>[];
  readonly positions: number[][];
  private readonly scale: number;

  constructor(
    private readonly variables: readonly Variable[],
    origin: Trial,
    probes: readonly Trial[],
  ) {
    this.scale = origin.cost || 1;
    this.positions = variables.map(positionsOf);
    this.curves = variables.map(() => new Map<string, Curve>());
    this.known = origin.point.map((place) => new Set([place]));
    const seen = variables.map(() => new Map<number, Map<string, number>>());
    for (const probe of probes.filter(({ cost }) => cost !== undefined)) {
      const moved = this.moved(origin, probe);
      for (const i of moved) seen[i]?.set(probe.point[i] ?? 0, this.effectsOf(i, moved, origin, probe));
    }
    seen.forEach((effects, i) => this.fit(i, origin.point[i] ?? 0, effects));
  }

  measuresOf({ cost = 0, excesses }: Trial): Map<string, number> {
    return new Map([[COST, cost / this.scale], ...[...excesses].map(([key, { value }]) => [key, value] as const)]);
  }

  /** Makes the model right about the step between two designs, by the least change to its curves. */
  learn(from: Trial, to: Trial): void {
    const moved = this.moved(from, to);
    const before = this.measuresOf(from);
    for (const [key, value] of this.measuresOf(to)) {
      const was = before.get(key);
      if (was === undefined) continue;
      const { part } = to.excesses.get(key) ?? {};
      const acting = moved.filter((i) => part === undefined || this.variables[i]?.part === part);
      const steps = acting.map((i) => {
        const curve = this.curves[i]?.get(key);
        return (curve?.[to.point[i] ?? 0] ?? 0) - (curve?.[from.point[i] ?? 0] ?? 0);
      });
      const miss = value - was - steps.reduce((all, step) => all + step, 0);
      if (Math.abs(miss) < 1e-6) continue;
      // A variable with no effect so far may have come to govern.
      const weights = steps.map((step) => Math.abs(step) + (key === COST ? 1e-9 : 0.002));
      const total = weights.reduce((all, weight) => all + weight, 0);
      acting.forEach((i, n) =>
        this.bend(i, key, from.point[i] ?? 0, to.point[i] ?? 0, (miss * (weights[n] ?? 0)) / total),
      );
    }
  }

  private moved(from: Trial, to: Trial): number[] {
    return from.point.flatMap((place, i) => (place === to.point[i] ? [] : [i]));
  }

  /** Of variables that were tried at once, each has the checks of its own part, and shares the rest by its cost. */
  private effectsOf(i: number, moved: readonly number[], origin: Trial, probe: Trial): Map<string, number> {
    const costOf = (k: number): number => {
      const { part = '' } = this.variables[k] ?? {};
      return ((probe.partCosts.get(part) ?? 0) - (origin.partCosts.get(part) ?? 0)) / this.scale;
    };
    const isAlone = moved.length === 1;
    const share = isAlone ? 1 : Math.abs(costOf(i)) / (moved.reduce((all, k) => all + Math.abs(costOf(k)), 0) || 1);
    const before = this.measuresOf(origin);
    const effects = new Map<string, number>();
    for (const [key, value] of this.measuresOf(probe)) {
      const change = value - (before.get(key) ?? value);
      const { part } = probe.excesses.get(key) ?? {};
      if (isAlone || part === this.variables[i]?.part) effects.set(key, change);
      else if (part === undefined) effects.set(key, share * change);
    }
    if (!isAlone) effects.set(COST, costOf(i));
    return effects;
  }

  /** A number follows a power through its nearest probe. A choice is known only where it was tried. */
  private fit(i: number, origin: number, seen: ReadonlyMap<number, ReadonlyMap<string, number>>): void {
    const [positions = [], places] = [this.positions[i], [...seen.keys()]];
    const isChoice = typeof this.variables[i]?.current === 'string';
    const run = (place: number): number => (positions[place] ?? 0) - (positions[origin] ?? 0);
    for (const place of positions.keys()) {
      const [nearest] = places.toSorted((a, b) => Math.abs(a - place) - Math.abs(b - place));
      if (nearest === undefined || place === origin || (isChoice && nearest !== place)) continue;
      this.known[i]?.add(place);
      for (const [key, effect] of seen.get(nearest) ?? []) {
        if (Math.abs(effect) < 1e-9) continue;
        // A cost grows with a size itself, or with the inverse of a spacing.
        const way = Math.sign(effect * run(nearest));
        const along = (at: number): number => (key === COST ? Math.expm1(way * run(at)) : run(at));
        this.curveOf(i, key)[place] = (effect * along(place)) / along(nearest);
      }
    }
  }

  /** Moves a curve by `amount` at `to`, and in proportion elsewhere on that side of `from`. */
  private bend(i: number, key: string, from: number, to: number, amount: number): void {
    const [curve, positions = []] = [this.curveOf(i, key), this.positions[i]];
    const isChoice = typeof this.variables[i]?.current === 'string';
    const run = (place: number): number => (positions[place] ?? 0) - (positions[from] ?? 0);
    for (const place of positions.keys()) {
      const share = isChoice ? Number(place === to) : Math.max(0, run(place) / run(to));
      curve[place] = (curve[place] ?? 0) + share * amount;
    }
  }

  private curveOf(i: number, key: string): Curve {
    const size = this.positions[i]?.length ?? 0;
    return remembered(this.curves[i] ?? new Map<string, Curve>(), key, () => new Float64Array(size));
  }
}
