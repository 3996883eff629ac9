import type { Trial } from './study';

const FIRST_STEPS = 12;
export const MOST_TRIALS = 120;
const DIGITS = 4;
/** A stretch is straight if its middle lies this near to the chord, as a share of the ratio. */
const STRAIGHT = 0.005;
/** More than this between two neighbouring values is a jump. */
const JUMP = 0.01;
/** Below this ratio, the shares above are of this. */
const SMALL_RATIO = 0.2;

/** What is known to lie between two neighbouring trials. Only a `line` may be drawn. */
export type Between = 'line' | 'jump' | 'nothing' | 'unknown';

export interface Sample extends Trial {
  readonly toNext: Between;
}

export type Snap = (value: number) => number;

/** Every value is rounded before it is tried, so one that is found to pass can be typed in as it stands. */
export function snapFor(isInteger: boolean, span: number): Snap {
  const finest = isInteger ? 1 : 10 ** (Math.floor(Math.log10(span)) - DIGITS);
  return (value) => Number((Math.round(value / finest) * finest).toPrecision(DIGITS)) + 0;
}

export function evenly(from: number, to: number, snap: Snap): number[] {
  const inner = Array.from({ length: FIRST_STEPS - 1 }, (_, i) => snap(from + ((i + 1) * (to - from)) / FIRST_STEPS));
  return [from, to, ...inner.filter((value) => value > from && value < to)];
}

const share = (gap: number, ratio: number): number => Math.abs(gap) / Math.max(ratio, SMALL_RATIO);

function isStraight(a: Trial, middle: Trial, b: Trial): boolean {
  if (a.ratio === null || b.ratio === null || middle.ratio === null) return false;
  const chord = a.ratio + ((b.ratio - a.ratio) * (middle.value - a.value)) / (b.value - a.value);
  return share(middle.ratio - chord, middle.ratio) <= STRAIGHT;
}

interface Sampling {
  readonly at: (value: number) => Trial;
  readonly snap: Snap;
  readonly isInteger: boolean;
  /** Changes of state are looked for nearest to this first. */
  readonly near: number;
  readonly hasTime: () => boolean;
}

/** Halves the gaps between trials: first where the state changes, down to the last digit, then where the curve bends. */
export function refined(first: readonly Trial[], { at, snap, isInteger, near, hasTime }: Sampling): Sample[] {
  const trials = first.toSorted((a, b) => a.value - b.value);
  const straight = new Set<Trial>();
  const middleOf = (a: Trial, b: Trial): number => snap((a.value + b.value) / 2);

  function between(a: Trial, b: Trial | undefined): Between {
    if (!b || (a.state === b.state && a.ratio === null && b.ratio === null)) return 'nothing';
    const middle = middleOf(a, b);
    if (middle > a.value && middle < b.value) return a.state === b.state && straight.has(a) ? 'line' : 'unknown';
    if (a.ratio === null || b.ratio === null || isInteger) return 'nothing';
    return share(b.ratio - a.ratio, a.ratio) > JUMP && !straight.has(a) ? 'jump' : 'line';
  }

  while (trials.length < MOST_TRIALS && hasTime()) {
    const gaps = trials.flatMap((a, i) => {
      const b = trials[i + 1];
      if (!b || between(a, b) !== 'unknown') return [];
      const turns = a.state !== b.state;
      return { a, b, i, turns, order: turns ? Math.abs(middleOf(a, b) - near) : a.value - b.value };
    });
    const [gap] = gaps.sort((x, y) => Number(y.turns) - Number(x.turns) || x.order - y.order);
    if (!gap) break;
    const { a, b, i } = gap;
    const middle = at(middleOf(a, b));
    trials.splice(i + 1, 0, middle);
    if (isStraight(a, middle, b)) straight.add(a).add(middle);
    else straight.delete(a);
  }
  return trials.map((trial, i) => ({ ...trial, toNext: between(trial, trials[i + 1]) }));
}
