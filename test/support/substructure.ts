import { initialInputs, kinds } from '@bentang/elements';
import { calculate, changed, type Settings } from './examples';

/** Elements named after their kinds, with their initial inputs. Each link goes to the first of its kinds that is there. */
export function projectOf(...ids: string[]) {
  const all = ['design-basis', ...ids];
  const elements = all.map((id) => {
    const { inputs } = kinds.find((kind) => kind.id === id);
    return {
      id,
      kind: id,
      name: id,
      inputs: initialInputs(inputs, (wanted) => wanted.find((each) => all.includes(each))),
    };
  });
  return { format: 1, name: 'Test', elements } as never;
}

const initialOf = (field, option: string) =>
  initialInputs({ [field.key]: field.choice, ...field.variants[option].fields }, () => 'design-basis');

/** The initial inputs of one option of the variant at `path`, with some of them changed. */
export function option(path: string, name: string, change: object = {}) {
  const [kind, ...names] = path.split('.');
  let field = { fields: kinds.find(({ id }) => id === kind).inputs, key: '' };
  for (const each of names) field = field.fields[each] as never;
  return { [path]: { ...initialOf(field, name), [field.key]: name, ...change } };
}

/** Calculates one element of a project. Its settings need not start with its id. */
export function calculated(project, id: string, settings: Settings = {}, others: Settings = {}) {
  const own = Object.entries(settings).map(([path, value]) => [
    path.startsWith(`${id}.`) ? path : `${id}.${path}`,
    value,
  ]);
  const all = calculate(Object.fromEntries(own), changed(project, others));
  return {
    all,
    result: all.element(id),
    value: (step: string) => all.value(step, id),
    check: (check: string) => all.check(check, id),
    ratio: (check: string) => all.check(check, id).ratio,
    failing: () => all.element(id).checks.flatMap((each) => (each.verdict === 'fail' ? [each.id] : [])),
    problems: () => all.element(id).problems.map(({ path }) => path),
    /** The first case whose name matches. */
    traced(check: string, name: RegExp) {
      const index = all.check(check, id).cases.all.findIndex(({ label }) => name.test(label.en));
      if (index < 0) throw new Error(`${check} has no case ${name}`);
      return all.traced(check, index, id);
    },
  };
}

type Rows = readonly (readonly [thickness: number, soil: string, ...values: number[]])[];

/** Settings for a soil profile, from rows of thickness, soil and N, or of thickness, soil, qc and fs. */
export function logOf(rows: Rows, layer: object = {}, water = 0): Settings {
  let depth = 0;
  const readings = rows.map(([thickness, soil, ...values]) => ({ depth: (depth += thickness), soil, values }));
  const isCone = rows[0].length === 4;
  return {
    'soil-profile.ground.water': water,
    'soil-profile.layers': readings.map(({ depth: bottom, soil }) => ({ bottom, soil, unitWeight: 18, ...layer })),
    'soil-profile.spt': isCone ? [] : readings.map(({ depth, values: [n] }) => ({ depth, n })),
    'soil-profile.cpt': isCone ? readings.map(({ depth, values: [qc, fs] }) => ({ depth, qc, fs })) : [],
  };
}

/** A pile group, or a footing, under typed loads. */
export const typedBase = (kind: string, base: object) => option(`${kind}.base`, 'typed', base);
export const load = (name: string, forces: object) => ({ load: name, P: 0, Tx: 0, Ty: 0, Mx: 0, My: 0, ...forces });

/** An abutment or a pier under typed reactions. */
export const typedDeck = (kind: string, reactions: object = {}) => option(`${kind}.deck.reactions`, 'typed', reactions);
