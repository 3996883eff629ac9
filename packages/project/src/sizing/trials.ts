import { isDetailing, kinds } from '@bentang/elements';
import { remembered, type CheckRecord, type Judgement } from '@bentang/sheet';
import type { Evaluator } from '../evaluator';
import { linksOf } from '../links';
import type { ProjectContent } from '../project';
import type { ElementResult } from '../result';
import type { Costs } from './costs';
import { escapedChecks, exceeds, isBroken, isCompared, limitOf, type Demands } from './demands';
import { startOf, STEP_COST } from './merit';
import { settingsAt, withSettings } from './settings';
import type { FreeVariable } from './variables';

/** For each variable, the place of its value. */
export type Point = readonly number[];

/** How far one check, or its members of one part, is above its limit: the logarithm of their ratio. */
export interface Excess {
  readonly value: number;
  readonly part?: string;
}

export interface Trial {
  readonly point: Point;
  /** False if it has no result or escapes a check. */
  readonly counts: boolean;
  readonly passes: boolean;
  /** Nothing if it has no result. */
  readonly cost: number | undefined;
  /** What its distance from the present design counts for. */
  readonly away: number;
  readonly partCosts: ReadonlyMap<string, number>;
  readonly excesses: ReadonlyMap<string, Excess>;
  /** The variables that its problems name. */
  readonly blamed: readonly number[];
}

export interface Task {
  readonly content: ProjectContent;
  readonly elementId: string;
  readonly before: ReadonlyMap<string, ElementResult>;
  readonly variables: readonly FreeVariable[];
  readonly demands: Demands;
  /** Other elements whose passing checks must go on passing. */
  readonly guarded: readonly string[];
  readonly evaluator: Evaluator;
  readonly costs: Costs;
  /** Hears of each design that is calculated. */
  readonly onTrial: () => void;
}

/** A demand without a capacity, and a demand of nothing, as ratios that a logarithm can take. */
const [GREATEST, LEAST] = [100, 0.01];

/** Where nothing passes, the nearest design should not break a rule of detailing that the present one keeps. */
const RULE_WEIGHT = 8;

function excessOf(judgement: Judgement, limit: number): number {
  const value = Math.log(Math.min(GREATEST, Math.max(LEAST * limit, judgement.ratio ?? GREATEST)) / limit);
  return exceeds(judgement, limit) ? Math.max(value, 1e-9) : Math.min(value, 0);
}

/** The elements whose quantities a task counts. */
export const costedIn = ({ elementId, variables }: Pick<Task, 'elementId' | 'variables'>): string[] => [
  ...new Set([elementId, ...variables.map(({ element }) => element)]),
];

/** Those named, and all that they rest on. */
export function restingOn({ elements }: ProjectContent, ids: readonly string[]): ProjectContent {
  const needed = new Set(ids);
  for (const id of needed)
    for (const element of elements) if (element.id === id) linksOf(element, kinds).forEach((link) => needed.add(link));
  return { elements: elements.filter(({ id }) => needed.has(id)) };
}

/** Calculates designs with the ordinary engine, each once. */
export class Trials {
  readonly tried = new Map<string, Trial>();
  private readonly content: ProjectContent;
  private readonly keptRules: ReadonlySet<string>;
  private readonly ownIds: ReadonlySet<string>;

  constructor(readonly task: Task) {
    this.content = restingOn(task.content, [task.elementId, ...task.guarded]);
    const { checks = [] } = task.before.get(task.elementId) ?? {};
    this.keptRules = new Set(
      checks.flatMap(({ id, verdict }) => (verdict === 'pass' && isDetailing(id, task.demands.sizing) ? id : [])),
    );
    this.ownIds = new Set(restingOn(task.content, [task.elementId]).elements.map(({ id }) => id));
  }

  has(point: Point): boolean {
    return this.tried.has(point.join());
  }

  at(point: Point): Trial {
    return remembered(this.tried, point.join(), () => this.calculate(point));
  }

  private calculate(point: Point): Trial {
    const { elementId, variables, before, demands, guarded, evaluator, costs, onTrial } = this.task;
    const content = withSettings(this.content, settingsAt(this.task, point));
    const results = evaluator.evaluate(content);
    onTrial();
    const problems = results.flatMap(({ id, problems }) =>
      problems.map(({ element = id, path }) => `${element}:${path}`),
    );
    const blamed = variables.flatMap(({ element, path }, i) => (problems.includes(`${element}:${path}`) ? [i] : []));
    const away = startOf(variables).reduce(
      (all, home, i) => all + (variables[i]?.stepCost ?? STEP_COST) * Math.abs((point[i] ?? 0) - home),
      0,
    );
    const [old, own] = [before.get(elementId), results.find(({ id }) => id === elementId)];
    if (!old || own?.status !== 'ok')
      return {
        point,
        away,
        blamed,
        counts: false,
        passes: false,
        cost: undefined,
        partCosts: new Map(),
        excesses: new Map(),
      };

    const excesses = new Map<string, Excess>();
    const parts = new Map<string, string>();
    const note = (key: string, judgement: Judgement, limit: number, part?: string): void => {
      const value = (this.keptRules.has(key) ? RULE_WEIGHT : 1) * excessOf(judgement, limit);
      if (isCompared(judgement) && value > (excesses.get(key)?.value ?? -Infinity)) excesses.set(key, { value, part });
    };
    const noteOwn = ({ id, cases, ...check }: CheckRecord): void => {
      const limit = limitOf(id, demands);
      if (!cases || !demands.sizing?.memberOf) return note(id, check, limit);
      for (const each of cases.all) {
        const member = demands.sizing.memberOf(each.label);
        if (member) parts.set(member.mark, member.part);
        note(member ? `${id} ${member.part}` : id, each, limit, member?.part);
      }
    };
    own.checks.forEach(noteOwn);

    let counts = escapedChecks(old, own, demands).length === 0;
    let isKept = true;
    for (const other of results) {
      const was = guarded.includes(other.id) ? before.get(other.id) : undefined;
      if (!was) continue;
      counts &&= other.status === 'ok';
      isKept &&= !isBroken(was, other);
      const failed = new Set(was.checks.flatMap(({ id, verdict }) => (verdict === 'fail' ? id : [])));
      for (const check of other.checks) if (!failed.has(check.id)) note(`${other.id}:${check.id}`, check, 1);
    }

    const partCosts = new Map<string, number>();
    for (const piece of parts.size > 0 ? (own.physical?.parts ?? []) : []) {
      const part = parts.get(piece.members?.marks[0] ?? '');
      if (part !== undefined) partCosts.set(part, (partCosts.get(part) ?? 0) + costs.ofPart(piece));
    }
    const isWithin = [...excesses.values()].every(({ value }) => value <= 0);
    // Guarded elements are left out, since one may take over a part, such as a slab, from those that are costed.
    const built = results.filter(({ id }) => this.ownIds.has(id));
    const cost = costs.of(costs.items(content, built, costedIn(this.task)));
    return {
      point,
      away,
      blamed,
      counts: counts && (isKept || !isWithin),
      passes: counts && isKept && isWithin,
      cost,
      partCosts,
      excesses,
    };
  }
}
