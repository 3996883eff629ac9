import { estimator } from '@bentang/documents/estimate';
import {
  Evaluator,
  variablesOf,
  withInput,
  type ElementResult,
  type ProjectContent,
  type SizingOrder,
} from '@bentang/project';
import type { CheckRecord } from '@bentang/sheet';

/** Tries every design in turn, with none of the search's code, and gives the least cost of those that pass. */
export function cheapestByEnumeration(
  project: ProjectContent,
  { elementId, free = [] }: SizingOrder,
  limitOf: (checkId: string) => number = () => 1,
): number | undefined {
  const offered = variablesOf(project, elementId);
  let designs = [project];
  for (const { id, from = -Infinity, to = Infinity } of free) {
    const { values = [] } = offered.find((each) => each.id === id) ?? {};
    const within = values.filter(
      (value) => typeof value === 'string' || (Number(from) <= value && value <= Number(to)),
    );
    designs = designs.flatMap((design) =>
      within.map((value) => withInput(design, `${elementId}.${id}`, String(value))),
    );
  }
  const evaluator = new Evaluator();
  const comparedIn = (results: readonly ElementResult[]): CheckRecord[] =>
    results
      .find(({ id }) => id === elementId)
      ?.checks.filter(({ verdict }) => verdict === 'pass' || verdict === 'fail') ?? [];
  const required = comparedIn(evaluator.evaluate(project)).map(({ id }) => id);
  const costs = designs.flatMap((design) => {
    const results = evaluator.evaluate(design);
    const checks = comparedIn(results);
    const passes =
      required.every((id) => checks.some((check) => check.id === id)) &&
      checks.every(({ id, ratio }) => (ratio ?? Infinity) <= limitOf(id));
    if (!passes) return [];
    const rates = results.find(({ prices }) => prices)?.prices?.rates ?? [];
    const items = estimator.measure(results, [elementId]);
    return items.reduce((all, item) => all + item.amount * estimator.price(item, rates).price, 0);
  });
  return costs.length > 0 ? Math.min(...costs) : undefined;
}
