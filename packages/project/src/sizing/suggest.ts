import { penaltyOf, startOf, STEP_COST } from './merit';
import { COST, type Model } from './model';
import type { Point, Trial } from './trials';
import type { FreeVariable } from './variables';

/** The same numbers every time, from 0 up to 1: one project always gives one proposal. */
export function sequence(): () => number {
  let state = 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Moves that together gave no result. Going as far again in all of them is not suggested. */
export type Barred = readonly { readonly variable: number; readonly place: number; readonly way: number }[];

export const isBarred = (point: Point, barred: readonly Barred[]): boolean =>
  barred.some((moves) => moves.every(({ variable, place, way }) => way * ((point[variable] ?? 0) - place) >= 0));

export interface Question {
  readonly model: Model;
  readonly here: Trial;
  readonly variables: readonly FreeVariable[];
  /** How far a variable may go, in the model's positions. One step is always allowed. */
  readonly reach: number;
  /** Kept clear of each limit, for what the model does not know. */
  readonly margin: number;
  readonly barred: readonly Barred[];
  readonly isTried: (point: Point) => boolean;
  readonly random: () => number;
}

const MOVES_PER_VARIABLE = 600;
/** Until a design passes, small savings are not worth the errors that each move brings. */
const CAUTION = 0.1;
const HOT = 0.05;
/** To well below the least difference that counts. */
const COOLING = Math.log(STEP_COST / 10 / HOT);

/** The best untried design by the model, found by annealing; nothing if it knows none better than `here`. */
export function suggest({
  model,
  here,
  variables,
  reach,
  margin,
  barred,
  isTried,
  random,
}: Question): Point | undefined {
  const measures = model.measuresOf(here);
  const keys = [...measures.keys()];
  const slots = new Map(keys.map((key, k) => [key, k]));
  const values = Float64Array.from(measures.values());
  // A check that is already nearer to its limit than the margin may stay where it is.
  const limits = values.map((value) => (value > 0 ? -margin : Math.max(-margin, value + 1e-12)));
  const choices = here.point.map((place, i) => {
    const positions = model.positions[i] ?? [];
    const isNear = (other: number): boolean =>
      Math.abs(other - place) <= 1 || Math.abs((positions[other] ?? 0) - (positions[place] ?? 0)) <= reach;
    return [...(model.known[i] ?? [])].filter(isNear).sort((a, b) => a - b);
  });
  const movable = choices.flatMap(({ length }, i) => (length > 1 ? [i] : []));
  const costSlot = slots.get(COST);
  const all = model.curves.map((curves) =>
    [...curves].flatMap(([key, curve]) => (slots.has(key) ? [{ slot: slots.get(key) ?? 0, curve }] : [])),
  );
  // Most checks cannot reach their limit from here, and are left out of the many moves.
  const highest = values.slice();
  for (const [i, ofVariable] of all.entries())
    for (const { slot, curve } of ofVariable) {
      const rises = (choices[i] ?? []).map((place) => (curve[place] ?? 0) - (curve[here.point[i] ?? 0] ?? 0));
      highest[slot] = (highest[slot] ?? 0) + Math.max(0, ...rises);
    }
  const terms = all.map((ofVariable) =>
    ofVariable.filter(({ slot }) => slot === costSlot || (highest[slot] ?? 0) > (limits[slot] ?? 0)),
  );
  const [start, point] = [startOf(variables), [...here.point]];
  const strictness = here.passes ? 10 : 1;
  const caution = here.passes ? 0 : CAUTION / Math.max(10, movable.length);

  /** Gives the change in merit. */
  const put = (i: number, place: number): number => {
    const from = point[i] ?? 0;
    if (place === from) return 0;
    const home = start[i] ?? 0;
    let change = (variables[i]?.stepCost ?? STEP_COST) * (Math.abs(place - home) - Math.abs(from - home));
    change += caution * (Math.abs(place - (here.point[i] ?? 0)) - Math.abs(from - (here.point[i] ?? 0)));
    for (const { slot, curve } of terms[i] ?? []) {
      const step = (curve[place] ?? 0) - (curve[from] ?? 0);
      const excess = (values[slot] ?? 0) - (limits[slot] ?? 0);
      change += slot === costSlot ? step : strictness * (penaltyOf(excess + step) - penaltyOf(excess));
      values[slot] = (values[slot] ?? 0) + step;
    }
    point[i] = place;
    return change;
  };
  const pick = (list: readonly number[]): number => list[Math.floor(random() * list.length)] ?? 0;
  const placeFor = (i: number): number => {
    const list = choices[i] ?? [];
    return (random() < 0.6 ? list[list.indexOf(point[i] ?? 0) + (random() < 0.5 ? -1 : 1)] : undefined) ?? pick(list);
  };

  let [merit, least, best]: [number, number, Point | undefined] = [0, -STEP_COST / 2, undefined];
  const moves = MOVES_PER_VARIABLE * movable.length;
  for (let move = 0; move < moves; move++) {
    const heat = HOT * Math.exp((COOLING * move * move) / (moves * moves));
    const at = Math.floor(random() * movable.length);
    // Sizes trade against each other, so most moves change two, which are often declared side by side.
    const draw = random();
    const beside = movable[at + 1 + Math.floor(random() * 2)];
    const i = movable[at] ?? 0;
    const k = draw < 0.3 ? i : draw < 0.7 ? (beside ?? i) : pick(movable);
    const first = point[i] ?? 0;
    const second = point[k] ?? 0;
    const change = put(i, placeFor(i)) + (k === i ? 0 : put(k, placeFor(k)));
    if (change > -heat * Math.log(random()) || isBarred(point, barred)) {
      put(k, second);
      put(i, first);
      continue;
    }
    merit += change;
    if (merit < least - 1e-12 && !isTried(point)) [least, best] = [merit, [...point]];
  }
  return best;
}
