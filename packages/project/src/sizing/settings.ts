import { isRecord, type StockValue } from '@bentang/elements';
import type { ProjectContent, ProjectElement } from '../project';
import type { Point, Task } from './trials';
import { Inputs } from './variables';

export interface Setting {
  readonly element: string;
  readonly path: string;
  readonly after: StockValue;
}

function setIn(within: unknown, [name, ...rest]: readonly string[], value: StockValue): unknown {
  if (name === undefined) return value;
  if (Array.isArray(within)) return within.with(Number(name), setIn(within[Number(name)], rest, value));
  const members = isRecord(within) ? within : {};
  return { ...members, [name]: setIn(members[name], rest, value) };
}

/** A value that was chosen is no longer an example's assumption. Elements that do not change stay the same objects. */
export function withSettings<P extends ProjectContent>(project: P, settings: readonly Setting[]): P {
  const set = (element: ProjectElement, { path, after }: Setting): ProjectElement => ({
    ...element,
    inputs: setIn(element.inputs, path.split('.'), after) as ProjectElement['inputs'],
    ...(element.assumed && { assumed: element.assumed.filter((each) => each !== path) }),
  });
  const elements = project.elements.map((each) =>
    settings.filter(({ element }) => element === each.id).reduce(set, each),
  );
  return { ...project, elements };
}

/** The inputs that a point changes. A variable with a least value is raised to it, as far as its range allows. */
export function settingsAt({ content, elementId, variables }: Task, point: Point): Setting[] {
  const chosen = variables.map(({ values, current }, i) => values[point[i] ?? 0] ?? current);
  const settings = (): Setting[] => {
    const all = variables.flatMap(({ element, path, current, freedom }, i) => {
      const after = chosen[i] ?? current;
      const inputs = after === current ? [] : Object.entries({ [path]: after, ...freedom.follows?.(after) });
      return inputs.map(([each, value]) => ({ element, path: each, after: value }));
    });
    // An input that follows one variable may be another, which then has the last word.
    return [...new Map(all.map((setting) => [`${setting.element}:${setting.path}`, setting])).values()];
  };
  for (const [i, { values, freedom }] of variables.entries()) {
    const changed = freedom.least && withSettings(content, settings());
    const element = changed?.elements.find(({ id }) => id === elementId);
    const least = changed && element && freedom.least?.(new Inputs(changed, element));
    if (least && Number(chosen[i]) < least - 1e-9)
      chosen[i] = values.find((value) => Number(value) >= least - 1e-9) ?? values.at(-1) ?? 0;
  }
  return settings();
}
