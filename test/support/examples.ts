import { readFileSync } from 'node:fs';
import { Evaluator, parseProject, withInput } from '@bentang/project';

const load = (name: string) =>
  parseProject(JSON.parse(readFileSync(new URL(`../../examples/${name}.json`, import.meta.url), 'utf8')));

export const only = (project: ReturnType<typeof load>, ...ids: string[]) => ({
  ...project,
  elements: project.elements.filter(({ id }) => ids.includes(id)),
});

const upTo = (project: ReturnType<typeof load>, last: string) => ({
  ...project,
  elements: project.elements.slice(0, project.elements.findIndex(({ id }) => id === last) + 1),
});

/** The examples as they are shipped. */
export const whole = {
  tangerang: load('tangerang-plate-girder'),
  tangerangRevised: load('tangerang-plate-girder-revised'),
  gempolsewu: load('gempolsewu'),
  gempolsewuRevised: load('gempolsewu-revised'),
};

// Their girders and decks alone, so that a test can change a span without redesigning the foundations.
export const published = upTo(whole.tangerang, 'volumes');
export const revised = upTo(whole.tangerangRevised, 'volumes');
export const gempolsewu = upTo(whole.gempolsewu, 'approach');
export const gempolsewuRevised = upTo(whole.gempolsewuRevised, 'approach');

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
  const [evaluator, edited] = [new Evaluator(), changed(project, settings)];
  const results = evaluator.evaluate(edited);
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
    /** One case of a check, with its working. */
    traced(check: string, index = -1, of = 'girder') {
      const result = evaluator.trace(edited, of, { check, index });
      if (!result) throw new Error(`${check} has no case ${index}`);
      return { check: found(result.checks, check), value: (id: string) => found(result.steps, id).value };
    },
    failing: () =>
      results.flatMap(({ checks }) => checks.filter(({ verdict }) => verdict === 'fail').map(({ id }) => id)),
  };
}

/** The checks whose fingerprints an edit changes, each after its element. */
export function reopenedBy(settings: Settings, project: typeof published) {
  const evaluator = new Evaluator();
  const prints = (each: typeof published) =>
    new Map(
      evaluator
        .evaluate(each)
        .flatMap(({ id, checks }) => checks.map((check) => [`${id} ${check.id}`, check.fingerprint])),
    );
  const [before, after] = [prints(project), prints(changed(project, settings))];
  return [...before].filter(([id, print]) => after.get(id) !== print).map(([id]) => id);
}
