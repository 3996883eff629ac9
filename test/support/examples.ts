import { readFileSync } from 'node:fs';
import { evaluateProject, parseProject, withInput } from '@bentang/project';

const load = (name: string) =>
  parseProject(JSON.parse(readFileSync(new URL(`../../examples/${name}.json`, import.meta.url), 'utf8')));

export const published = load('tangerang-plate-girder');
export const revised = load('tangerang-plate-girder-revised');

export type Settings = Record<string, string | number | object>;

export function changed(project: typeof published, settings: Settings) {
  return Object.entries(settings).reduce(
    (current, [path, value]) => withInput(current, path, typeof value === 'string' ? value : JSON.stringify(value)),
    project,
  );
}

function found<T extends { id: string }>(items: readonly T[], id: string) {
  const item = items.find((candidate) => candidate.id === id);
  if (!item) throw new Error(`No ${id} among ${items.map((each) => each.id).join(', ')}`);
  return item;
}

/** Calculates an example with some inputs changed. Ids without an element are the girder's. */
export function calculate(settings: Settings = {}, project = published) {
  const results = evaluateProject(changed(project, settings));
  const element = (id: string) => found(results, id);
  const calculated = (id: string) => {
    const result = element(id);
    if (result.status !== 'ok') throw new Error(`${id} is ${result.status}: ${JSON.stringify(result.problems)}`);
    return result;
  };
  return {
    results,
    element,
    value: (id: string, of = 'girder') => found(calculated(of).steps, id).value,
    check: (id: string, of = 'girder') => found(calculated(of).checks, id),
    failing: () =>
      results.flatMap(({ checks }) => checks.filter(({ verdict }) => verdict === 'fail').map(({ id }) => id)),
  };
}
