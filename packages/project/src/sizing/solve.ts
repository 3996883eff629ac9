import { enumerate } from './enumerate';
import { bestOf, startOf } from './merit';
import type { Proposal } from './proposal';
import { Search } from './search';
import type { Setting } from './settings';
import { costedIn, type Task, type Trial, type Trials } from './trials';
import { Inputs, sizingOf } from './variables';

const USUAL_TRIALS = 400;
/** A space of up to this many times the trials of a search is covered in full, since pruning spares most of it. */
const COVERED = 5;

export interface Solution extends Pick<Proposal, 'method' | 'designs'> {
  readonly trials: Trials;
  /** The cheapest design that passes, or else the nearest. Nothing if none had a result. */
  readonly best: Trial | undefined;
}

/** The slowest of the elements that each design calculates anew sets it. */
function allowanceOf(task: Task): number {
  const { content } = task;
  const ids = [...costedIn(task), ...task.guarded];
  const allowed = content.elements.map((element) =>
    ids.includes(element.id) ? (sizingOf(element)?.trials?.(new Inputs(content, element)) ?? USUAL_TRIALS) : Infinity,
  );
  return Math.min(...allowed);
}

export interface Attempt {
  /** The share of the allowance that a search may use once a design passes, and while none does. */
  readonly effort: readonly [passing: number, failing: number];
  /** An earlier answer, from which a search goes on. */
  readonly from?: readonly Setting[];
  readonly isLate: () => boolean;
  /** Hears of the most designs that it may calculate. */
  readonly onPlan: (trials: number) => void;
}

export function solve(trials: Trials, { effort, from = [], isLate, onPlan }: Attempt): Solution {
  const { task, tried } = trials;
  const { variables } = task;
  const designs = Math.min(
    Number.MAX_VALUE,
    variables.reduce((all, { values }) => all * values.length, 1),
  );
  const allowance = allowanceOf(task);
  const start = startOf(variables);
  let method: Solution['method'] = 'search';
  if (designs <= COVERED * allowance) {
    onPlan(designs);
    trials.at(start);
    method = enumerate(trials, isLate) ? 'exhaustive' : 'stopped';
  } else {
    const [enough = 0, most = 0] = effort.map((share) => tried.size + Math.ceil(share * allowance));
    onPlan(most - tried.size);
    const point = variables.map(({ element, path, values }, i) => {
      const setting = from.find((each) => each.element === element && each.path === path);
      return setting && values.includes(setting.after) ? values.indexOf(setting.after) : (start[i] ?? 0);
    });
    new Search(trials, () => {
      if (tried.size >= most || (tried.size >= enough && bestOf(tried.values())?.passes)) return true;
      if (isLate()) method = 'stopped';
      return method === 'stopped';
    }).run(point);
  }
  return { trials, method, designs, best: bestOf(tried.values()) };
}
