import type { Sizing } from '@bentang/elements';
import { Evaluator } from '../evaluator';
import type { Estimator } from './costs';
import { isBroken } from './demands';
import { freedBy, type SizingOrder } from './order';
import type { ProposedChange } from './proposal';
import { settingsAt, withSettings } from './settings';
import { solve, type Attempt, type Solution } from './solve';
import { Trials, type Task } from './trials';
import { Inputs, type FreeVariable } from './variables';

export interface SizingHost {
  readonly estimator: Estimator;
  /** Counts the designs that are calculated. The total is a bound, and rises if the search is widened. */
  readonly onProgress?: (progress: { done: number; total: number }) => void;
  /** Once it holds, the best design so far is proposed. */
  readonly isLate?: () => boolean;
}

interface Question extends Pick<Task, 'content' | 'before' | 'costs'> {
  readonly sizing: Sizing | undefined;
  readonly offered: readonly FreeVariable[];
  readonly order: SizingOrder & { readonly target: number };
  readonly host: SizingHost;
}

/** That nothing passes is a strong claim, so the search before it is the longest. */
const EFFORT = { first: [0.6, 1.2], wider: [0.6, 2], again: [0.6, 0.6] } as const;
/** Each round may bring other elements to fail. */
const GUARD_ROUNDS = 2;
/** The share of the cost that a step of a reserve variable must save, when the designer has not asked for it. */
const RELUCTANCE = 0.05;

export function changesOf({ trials: { task }, best }: Solution): ProposedChange[] {
  const { content } = task;
  return (best ? settingsAt(task, best.point) : []).flatMap((setting) => {
    const holder = content.elements.find(({ id }) => id === setting.element);
    const given = holder && new Inputs(content, holder);
    const before = (typeof setting.after === 'number' ? given?.number(setting.path) : given?.word(setting.path)) ?? '';
    return before === setting.after ? [] : [{ ...setting, before }];
  });
}

/**
 * First with the variables asked for. If nothing passes, with the reserve ones and the checks that may lapse.
 * Then on from that design, while keeping any linked elements that it would make fail.
 */
export function findDesign(question: Question): { solution: Solution; trials: number } {
  const { content, before, costs, sizing, offered, order, host } = question;
  const { elementId, target } = order;
  const evaluator = new Evaluator(undefined, { isBrief: true });
  const progress = { done: 0, total: 0 };
  const onTrial = (): void => {
    progress.done++;
    host.onProgress?.({ ...progress });
  };
  const trialsOf = (variables: readonly FreeVariable[], mayLapse: boolean): Trials =>
    new Trials({
      content,
      elementId,
      before,
      evaluator,
      costs,
      onTrial,
      variables,
      demands: { sizing, target, mayLapse },
      guarded: [],
    });
  const attempt = (trials: Trials, effort: Attempt['effort'], from?: Solution): Solution =>
    solve(trials, {
      effort,
      from: from && changesOf(from),
      isLate: host.isLate ?? (() => false),
      onPlan: (more) => (progress.total = progress.done + more),
    });

  const first = order.free ? freedBy(order.free, offered) : offered.filter(({ isUsual }) => isUsual);
  const own = offered.filter(({ element }) => element === elementId);
  const wider = order.free ? first : own.map((each) => (each.isUsual ? each : { ...each, stepCost: RELUCTANCE }));
  let solution = attempt(trialsOf(first, false), EFFORT.first);
  if (!solution.best?.passes && solution.method !== 'stopped') {
    const hasEscapes = [...solution.trials.tried.values()].some(({ counts, cost }) => !counts && cost !== undefined);
    if (solution.method === 'search' || wider.length > first.length || (sizing?.mayLapse && hasEscapes))
      solution = attempt(trialsOf(wider, true), EFFORT.wider, solution);
  }

  for (let round = 0; round < GUARD_ROUNDS && solution.best?.passes && solution.method !== 'stopped'; round++) {
    const { task } = solution.trials;
    const broken = evaluator
      .evaluate(withSettings(content, changesOf(solution)))
      .flatMap((now) =>
        !order.ignoreLinked && now.id !== elementId && isBroken(before.get(now.id) ?? now, now) ? now.id : [],
      );
    const mayGain = round === 0 && solution.method === 'search';
    const guarded =
      broken.length > 0 &&
      attempt(new Trials({ ...task, guarded: [...task.guarded, ...broken] }), EFFORT.again, solution);
    const isKept = guarded && guarded.best?.passes;
    if (!isKept && !mayGain) break;
    solution = isKept ? guarded : attempt(solution.trials, EFFORT.again, solution);
    if (guarded && !isKept) break;
  }
  return { solution, trials: progress.done };
}
