import { text } from '@bentang/sheet';
import { evaluateProject } from '../evaluator';
import type { ProjectContent } from '../project';
import { Costs } from './costs';
import { meets } from './demands';
import { LEAST_TARGET, refuse, type SizingOrder } from './order';
import { effectsOf, proposedChecks, quantityChanges, unmetOf, type Design, type Proposal } from './proposal';
import { withSettings } from './settings';
import type { Solution } from './solve';
import { changesOf, findDesign, type SizingHost } from './stages';
import { costedIn, restingOn } from './trials';
import { freeVariablesOf, Inputs, sizingOf } from './variables';

const messages = {
  noElement: text(
    'There is no element "{id}". The elements are {ids}.',
    'Tidak ada elemen "{id}". Elemen yang ada: {ids}.',
  ),
  noResult: text(
    '"{id}" has no result, so it cannot be sized: {problem}',
    '"{id}" belum memiliki hasil, sehingga tidak dapat didimensi: {problem}',
  ),
  target: text('The target ratio must be from {least} to 1.', 'Rasio sasaran harus antara {least} dan 1.'),
};

function isFixed(checkId: string, { trials, designs }: Solution): boolean {
  const ratios = [...trials.tried.values()].flatMap(({ excesses }) =>
    [...excesses].flatMap(([key, { value }]) => (key.split(' ')[0] === checkId ? value.toFixed(9) : [])),
  );
  return new Set(ratios).size === 1 && (ratios.length > 1 || designs === 1);
}

/**
 * Finds the cheapest design of an element that meets all its checks, over buildable values.
 * Throws a `CalculationProblem` if the order cannot be carried out.
 */
export function sizeElement(content: ProjectContent, order: SizingOrder, host: SizingHost): Proposal {
  const { elementId, target = 1 } = order;
  const element = content.elements.find(({ id }) => id === elementId);
  if (!element) refuse(messages.noElement, { id: elementId, ids: content.elements.map(({ id }) => id).join(', ') });
  if (!(LEAST_TARGET <= target && target <= 1)) refuse(messages.target, { least: LEAST_TARGET });
  const present: Design = { content, results: evaluateProject(content) };
  const before = new Map(present.results.map((result) => [result.id, result]));
  const old = before.get(elementId);
  if (old?.status !== 'ok') refuse(messages.noResult, { id: elementId, problem: old?.problems[0]?.message ?? '' });

  const sizing = sizingOf(element);
  const costs = new Costs(host.estimator, present.results);
  const offered = freeVariablesOf(content, element);
  const { solution, trials } = findDesign({
    content,
    before,
    sizing,
    costs,
    offered,
    order: { ...order, target },
    host,
  });
  const changes = changesOf(solution);
  const proposed = withSettings(content, changes);
  // The verdict comes from an ordinary calculation, which shares nothing with the search.
  const design: Design = { content: proposed, results: evaluateProject(proposed) };
  const { method, designs, best } = solution;
  const { task } = solution.trials;
  const now = design.results.find(({ id }) => id === elementId) ?? old;
  const checks = proposedChecks(old, now, task.demands);
  const needed = new Set(restingOn(content, [elementId]).elements.map(({ id }) => id));
  const [itemsBefore = [], itemsAfter = []] = [present, design].map((each) =>
    costs.items(
      each.content,
      each.results.filter(({ id }) => needed.has(id)),
      costedIn(task),
    ),
  );
  const freed = task.variables.map(({ id }) => id);
  return {
    ...{ elementId, target, method, designs, trials, freed },
    passes: best !== undefined && meets(old, now, task.demands),
    held: offered.flatMap(({ id }) => (freed.includes(id) ? [] : id)),
    changes,
    checks,
    binding: unmetOf(checks).map((id) => ({ id, isFixed: isFixed(id, solution) })),
    quantities: quantityChanges(itemsBefore, itemsAfter, costs),
    cost: { before: costs.of(itemsBefore), after: costs.of(itemsAfter) },
    ...effectsOf(present, design, elementId),
    note: sizing?.note?.(new Inputs(content, element)),
  };
}
