import type { Judgement } from '@bentang/sheet';
import type { ProjectContent } from '../project';
import { Study, type CheckRef, type InputRef, type NumberInput, type Pace, type Trial } from './study';

/** Where the first share gives no ratio, as when plates no longer fit, the second is tried. */
const SHARES = [0.1, 0.01] as const;
/** A model's nodes and members are too many to try one by one. */
const MOST_CELLS = 80;
const NOISE = 1e-9;

export interface Driver extends InputRef {
  readonly value: number;
  /** With about a tenth less and more. Absent where that was not tried. */
  readonly lower?: Trial;
  readonly higher?: Trial;
  /** The change in the ratio for 10% more, on the steeper side. Null where no two ratios could be compared. */
  readonly effect: number | null;
  /** It moves the ratio, or else the verdict. */
  readonly matters: boolean;
}

export interface Ranking extends Judgement {
  /** Every input that can be plotted, the greatest effect first. */
  readonly inputs: readonly Driver[];
  /** How many were not tried, for want of time or because their table is large. */
  readonly untried: number;
}

/** Nothing at the end of its range. */
function nudged({ field, value }: NumberInput, share: number): number | undefined {
  const step = Math.abs(share * value);
  const moved = value + Math.sign(share) * (field.integer ? Math.max(1, Math.round(step)) : step);
  const within = Math.min(field.max, Math.max(field.min, Number(moved.toPrecision(field.integer ? 15 : 6))));
  return within === value ? undefined : within;
}

function trialOf(study: Study, input: NumberInput, side: 1 | -1): Trial | undefined {
  let trial: Trial | undefined;
  for (const value of new Set(SHARES.map((share) => nudged(input, side * share)))) {
    if (value !== undefined) trial = study.at(input, value);
    if (trial?.state !== 'invalid') break;
  }
  return trial;
}

function effectOf(ratio: number | null, value: number, trials: readonly (Trial | undefined)[]): number | null {
  const slopes = trials.flatMap((trial) =>
    trial && trial.ratio !== null && ratio !== null
      ? ((trial.ratio - ratio) / (trial.value - value)) * SHARES[0] * Math.abs(value)
      : [],
  );
  const [steepest = null] = slopes.sort((a, b) => Math.abs(b) - Math.abs(a));
  return steepest !== null && Math.abs(steepest) < NOISE ? 0 : steepest;
}

/** The numbers that a check rests on, across links, by what they do to its ratio. A tenth of zero is nothing, so those are not tried. */
export function rankDrivers(project: ProjectContent, ref: CheckRef, { onProgress, hasTime }: Pace = {}): Ranking {
  const study = new Study(project, ref);
  const { verdict, ratio } = study.check;
  const traced = study.traced();
  const offered = study.inputs.filter((input) => input.cells <= MOST_CELLS || traced.has(input));
  // Should time run out, what the working names has been tried first, and each of those at least one way.
  const plan = [[...traced], offered.filter((input) => !traced.has(input))].flatMap((inputs) =>
    ([1, -1] as const).flatMap((side) => inputs.filter(({ value }) => value !== 0).map((input) => ({ input, side }))),
  );

  const tried = new Map<NumberInput, Pick<Driver, 'lower' | 'higher'>>();
  for (const [done, { input, side }] of plan.entries()) {
    if (hasTime?.() === false) break;
    onProgress?.({ done, total: plan.length });
    tried.set(input, { ...tried.get(input), [side > 0 ? 'higher' : 'lower']: trialOf(study, input, side) });
  }

  const inputs = offered.map((input): Driver => {
    const { element, path, value } = input;
    const { lower, higher } = tried.get(input) ?? {};
    const effect = effectOf(ratio, value, [lower, higher]);
    const turns = [lower, higher].some((trial) => trial && trial.state !== verdict && trial.state !== 'invalid');
    return { element, path, value, lower, higher, effect, matters: Boolean(effect) || turns };
  });
  const weight = ({ effect, matters }: Driver): number => (matters ? Math.abs(effect ?? 0) : -1);
  return {
    verdict,
    ratio,
    inputs: inputs.sort((a, b) => weight(b) - weight(a)),
    untried: study.inputs.filter((input) => input.value !== 0 && !tried.has(input)).length,
  };
}
