import { initialInputs, kinds } from '@bentang/elements';
import type { Settings } from './examples';
import { calculated, projectOf } from './substructure';

export const rolled = (profile: string) => ({ type: 'rolled', profile });

/** The initial inputs of one option of the variant at `path`, each link going to the element named after its kind. */
export function chosen(path: string, name: string, change: object = {}): Settings {
  const [kind, ...names] = path.split('.');
  let field = { fields: kinds.find(({ id }) => id === kind).inputs } as never as { key; choice; variants; fields };
  for (const each of names) field = field.fields?.[each] ?? field.variants.typed.fields[each];
  const initial = initialInputs(field.variants[name].fields, ([first]) => first);
  return { [path]: { ...initial, [field.key]: name, ...change } };
}

/** One element with typed inputs, beside the initial site. */
export const typed = (kind: string, settings: Settings = {}) =>
  calculated(projectOf('building-site', kind), kind, settings);

/** The initial building: two bays of 6 m by one of 7 m, two storeys, and four walls. */
export const small = (settings: Settings = {}, others: Settings = {}) =>
  calculated(projectOf('building-site', 'building'), 'building', settings, others);

/** An element linked to some members of the initial building. */
export const linkedTo = (kind: string, source: object, settings: Settings = {}, others: Settings = {}) =>
  calculated(
    projectOf('building-site', 'building', kind),
    kind,
    { ...chosen(`${kind}.source`, 'building', source), ...settings },
    others,
  );

/** Settings that leave the initial building with moment frames alone. */
export const FRAMES_ONLY: Settings = {
  'building.walls': [],
  'building.earthquake.x.system': 'special',
  'building.earthquake.y.system': 'special',
};
