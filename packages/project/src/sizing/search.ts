import { bestOf, meritOf } from './merit';
import { Model } from './model';
import { isBarred, sequence, suggest, type Barred } from './suggest';
import type { Point, Trial, Trials } from './trials';

/** A variable may at first be halved or doubled in one step. */
const [FAR, NEAR] = [Math.LN2, 0.05];
const MISSES = 4;
const FRUITLESS_STARTS = 8;
/** A catalogue is in order of weight, which says little of strength, so more of it is tried. */
const CATALOGUE_STEPS = [-1, 1, -2, 2, -3, 3, 5, 8];

/**
 * Searches a space that is too large to cover. From a design it tries one step of each variable, models the checks
 * and the cost from that, and goes where the model is best. When that gains nothing more, it starts again nearby.
 */
export class Search {
  private readonly random = sequence();

  constructor(
    private readonly trials: Trials,
    private readonly isSpent: () => boolean,
  ) {}

  run(from: Point): void {
    const { tried } = this.trials;
    const forced = new Set<Trial>();
    let best: Trial | undefined;
    for (
      let fruitless = 0, starts = 0;
      fruitless < (best?.passes ? 1 : 10) * FRUITLESS_STARTS && !this.isSpent();
      starts++
    ) {
      const tempting = best?.passes && starts % 3 !== 0 ? this.tempting(best, forced) : undefined;
      if (best && tempting) {
        forced.add(tempting);
        this.descend(tempting, [barredBy(tempting, { ...best, blamed: [] })]);
      } else {
        const first = this.trials.at(starts === 0 ? from : this.shaken(best?.point ?? from, fruitless));
        if (first.cost !== undefined) this.descend(first, []);
      }
      const found = bestOf(tried.values());
      fruitless = found === best ? fruitless + 1 : 0;
      best = found;
    }
  }

  /** The single step that would save most, but fails. Other variables may make up for it, as stiffeners do for a web. */
  private tempting(best: Trial, taken: ReadonlySet<Trial>): Trial | undefined {
    const isBeside = ({ point }: Trial): boolean => point.filter((place, i) => place !== best.point[i]).length === 1;
    return [...this.trials.tried.values()]
      .filter((trial) => (trial.cost ?? Infinity) < (best.cost ?? 0) && !taken.has(trial) && isBeside(trial))
      .sort((a, b) => (a.cost ?? 0) - (b.cost ?? 0))[0];
  }

  private descend(from: Trial, barred: readonly Barred[]): void {
    let [here, isThorough] = [from, false];
    while (!this.isSpent()) {
      const probes = this.probe(here, isThorough);
      const open = probes.filter(({ point }) => !isBarred(point, barred));
      const reached = bestOf([here, this.follow(here, probes, barred), ...open]) ?? here;
      // Once it passes, the first round has tried every step that saves.
      if (reached === here && (isThorough || here.passes || barred.length > 0)) return;
      [here, isThorough] = [reached, reached === here];
    }
  }

  /** One step of each variable the way that it is likely to go, or both ways. Parts are tried together. */
  private probe(here: Trial, isThorough: boolean): Trial[] {
    const { variables } = this.trials.task;
    const groups: number[][] = [];
    const filled = new Map<string, number>();
    const shared: number[][] = [];
    for (const [i, { part, current }] of variables.entries()) {
      if (part === undefined || typeof current === 'string') groups.push([i]);
      else (shared[filled.set(part, (filled.get(part) ?? -1) + 1).get(part) ?? 0] ??= []).push(i);
    }
    const probes: Trial[] = [];
    for (const group of [...shared, ...groups]) {
      const { current, freedom } = variables[group[0] ?? 0] ?? {};
      const dearer = freedom?.stock.dearer === 'down' ? -1 : 1;
      const likely = here.passes ? -dearer : dearer;
      const isChoice = typeof current === 'string';
      for (const step of isChoice ? CATALOGUE_STEPS : [likely, -likely]) {
        const point = here.point.map((place, i) => {
          const isThere = (to: number): boolean => variables[i]?.values[to] !== undefined;
          if (!group.includes(i)) return place;
          return isThere(place + step)
            ? place + step
            : group.length > 1 && isThere(place - step)
              ? place - step
              : place;
        });
        if (point.join() === here.point.join() || this.isSpent()) continue;
        const probe = this.trials.at(point);
        probes.push(probe);
        if (probe.counts && !isChoice && !isThorough) break;
      }
    }
    return probes;
  }

  /** Takes the model's suggestions until several in a row are no better. */
  private follow(origin: Trial, probes: readonly Trial[], closed: readonly Barred[]): Trial {
    const { variables } = this.trials.task;
    const model = new Model(variables, origin, probes);
    const barred = [...closed, ...probes.filter(isDeadEnd).map((probe) => barredBy(origin, probe))];
    const isInParts = variables.some(({ part }) => part !== undefined);
    const isTried = (point: Point): boolean => this.trials.has(point);
    let [here, reach] = [origin, FAR];
    for (let misses = 0; misses < MISSES && !this.isSpent();) {
      // Parts draw load from each other, which the model does not know.
      const margin = isInParts ? 0.02 * (1 + misses) : here.passes ? 0 : 0.005;
      const point = suggest({ variables, model, here, reach, margin, barred, isTried, random: this.random });
      if (!point) break;
      const next = this.trials.at(point);
      if (next.cost !== undefined) model.learn(here, next);
      if (isDeadEnd(next)) barred.push(barredBy(here, next));
      if (meritOf(next) < meritOf(here)) [here, misses] = [next, 0];
      else if (!next.counts && next.blamed.some((i) => point[i] !== here.point[i])) misses += 1 / 3;
      else [reach, misses] = [Math.max(NEAR, reach / (isDeadEnd(next) ? 2 : 1.3)), misses + 1];
    }
    return here;
  }

  /** Further with each start that gained nothing. */
  private shaken(point: Point, fruitless: number): Point {
    const { variables } = this.trials.task;
    const chance = Math.min(0.7, 3 / variables.length);
    return point.map((place, i) => {
      const last = (variables[i]?.values.length ?? 1) - 1;
      const far = 1 + (last * (1 + (fruitless % FRUITLESS_STARTS))) / 16;
      if (this.random() > chance) return place;
      return Math.max(0, Math.min(last, Math.round(place + far * (2 * this.random() - 1))));
    });
  }
}

/** It does not count, and no check that the model knows says so. */
const isDeadEnd = ({ counts, excesses }: Trial): boolean =>
  !counts && [...excesses.values()].every(({ value }) => value <= 0);

function barredBy(from: Trial, { point, blamed }: Trial): Barred {
  const moves = point.flatMap((place, variable) => {
    const way = Math.sign(place - (from.point[variable] ?? 0));
    return way === 0 ? [] : [{ variable, place, way }];
  });
  const named = moves.filter(({ variable }) => blamed.includes(variable));
  return named.length > 0 ? named : moves;
}
