import { evaluateProject, Evaluator } from '@bentang/project';
import { formulaLatex, stepLatex } from '@bentang/sheet';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { changed, gempolsewuRevised, published, revised, whole } from '../../../test/support/examples';
import { activeFields, allFields, initialInputs, kinds, type Fields, type NumberField } from '.';

const linkTo = ([kind]: readonly string[]) => kind;
const initial = kinds.map(({ id, inputs }) => ({ id, kind: id, name: id, inputs: initialInputs(inputs, linkTo) }));

/** Gives the inputs with one field set, and with whatever that field needs in order to be there. */
type Place = (inputs, value: number) => object;

/** Every number field, under every option of a variant. Of a table it takes the first row, and adds one if there is none. */
function numberFields(fields: Fields, path: string): [string, NumberField, Place][] {
  return Object.entries(fields).flatMap(([name, field]): [string, NumberField, Place][] => {
    const within = (inner: Fields, innerPath: string, put: (current, place: Place, value: number) => unknown) =>
      numberFields(inner, innerPath).map(([at, found, place]): [string, NumberField, Place] => [
        at,
        found,
        (inputs, value) => ({ ...inputs, [name]: put(inputs[name], place, value) }),
      ]);
    const own = path ? `${path}.${name}` : name;
    if (field.type === 'number') return [[own, field, (inputs, value) => ({ ...inputs, [name]: value })]];
    if (field.type === 'group') return within(field.fields, own, (current, place, value) => place(current, value));
    if (field.type === 'table')
      return within(field.columns, `${own}.0`, ([first = initialInputs(field.columns), ...rest], place, value) => [
        place(first, value),
        ...rest,
      ]);
    if (field.type !== 'variant') return [];
    return field.choice.options.flatMap(({ value: option }) =>
      within(activeFields(field, option), own, (_, place, value) =>
        place({ ...initialInputs(activeFields(field, option), linkTo), [field.key]: option }, value),
      ),
    );
  });
}

function isFinite(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  return typeof value !== 'object' || value === null || Object.values(value).every(isFinite);
}

/** An element, two of those that link to it, by turns, and all that they need. What lies further down has a turn of its own. */
function around(elements: typeof published.elements, id: string, turn: number) {
  const linksOf = (inputs): string[] =>
    typeof inputs === 'string' ? [inputs] : Object.values(inputs ?? {}).flatMap(linksOf);
  const linked = elements.filter(({ inputs }) => linksOf(inputs).includes(id)).map((each) => each.id);
  const kept = new Set([id, ...[0, 1].flatMap((i) => linked[(2 * turn + i) % linked.length] ?? [])]);
  const possible = (fields: Fields): string[] =>
    Object.values(fields).flatMap((field) => {
      if (field.type === 'link') return field.kinds.slice(0, 1);
      return field.type === 'group'
        ? possible(field.fields)
        : field.type === 'variant'
          ? possible(allFields(field))
          : [];
    });
  for (const each of kept)
    for (const needed of possible(kinds.find((kind) => kind.id === each).inputs)) kept.add(needed);
  return elements.filter((each) => kept.has(each.id));
}

describe('every kind', () => {
  it.each(['2016', '2005'])('starts from inputs that calculate and pass, under the loads of %s', (edition) => {
    const results = evaluateProject(
      changed({ ...published, elements: initial }, { 'design-basis.standards.loads': edition }),
    );
    expect(results.flatMap(({ problems }) => problems)).toEqual([]);
    expect(
      results.flatMap(({ checks }) => checks.filter(({ verdict }) => verdict === 'fail').map(({ id }) => id)),
    ).toEqual([]);
  });

  const evaluator = new Evaluator();
  const scanned = new WeakSet<object>();
  // One position is enough here, and takes half of the time.
  const quick = changed({ ...published, elements: initial }, { 'prestressed-girder.position': 'exterior' });
  const under2005 = changed(quick, { 'design-basis.standards.loads': '2005' }).elements;
  const fields = kinds.flatMap(({ id, inputs }) => numberFields(inputs, '').map((found) => [id, ...found] as const));
  const turns = fields.map(([id, path]) => `${id}.${path}`);
  it.each(fields)(
    'refuses %s %s outside its range, and has a finite result or a named problem at its ends',
    (id, path, { min, max }, place) => {
      const all = id === 'road-loads' && /^(wind|earthquake)\./.test(path) ? under2005 : quick.elements;
      const turn = turns.indexOf(`${id}.${path}`);
      const elements = around(all, id, turn);
      const at = (value: number) =>
        evaluator.evaluate({
          elements: elements.map((each) =>
            each.id === id ? { ...each, inputs: place(each.inputs, value) as never } : each,
          ),
        });
      for (const value of [min - 1, max + 1]) {
        expect(at(value).find((result) => result.id === id)).toMatchObject({
          status: 'invalid',
          problems: expect.arrayContaining([expect.objectContaining({ path })]),
        });
      }
      // The ends take long, so a third of the fields stand for all unless THOROUGH is set.
      if (!process.env.THOROUGH && turn % 3 !== 0) return;
      for (const result of [...at(min), ...at(max)].filter((each) => !scanned.has(each))) {
        scanned.add(result);
        expect(result.problems.filter((problem) => problem.path === '')).toEqual([]);
        // A step refuses a value that is not finite. These are the numbers that are not steps.
        expect(
          isFinite([
            result.checks.map(({ ratio, cases }) => [ratio, cases?.all.map((each) => each.ratio)]),
            result.drawings,
            result.plots,
            result.physical,
          ]),
        ).toBe(true);
      }
    },
  );

  it('writes working that KaTeX can set', () => {
    const projects = [
      published,
      changed(revised, {
        'basis.standards.loads': '2016',
        'basis.standards.steel': '2020',
        'girder.web.thickness': 16,
      }),
      whole.gempolsewu,
      whole.tangerangRevised,
      { ...published, elements: initial },
      changed(whole.gempolsewuRevised, {
        'pier.stem.count': 2,
        'pier.section.width': 2000,
        'pier.stem.spacing': 4,
        'pier.section.bars.count': 60,
      }),
      changed(gempolsewuRevised, { 'deck.skew': 20, 'railing.wall.impact': '2', 'girder.position': 'exterior' }),
    ];
    const latex = projects.flatMap(evaluateProject).flatMap(({ steps }) => {
      const byId = new Map(steps.map((step) => [step.id, step]));
      const options = { mark: ',', language: 'id', stepOf: (id) => byId.get(id)! } as const;
      return steps.flatMap((step) => {
        const { origin } = step;
        const tests =
          origin.kind === 'condition' ? [origin.test] : origin.kind === 'formula' ? (origin.tests ?? []) : [];
        return [...stepLatex(step, options), ...tests.flatMap((test) => Object.values(formulaLatex(test, options)))];
      });
    });
    expect(latex.length).toBeGreaterThan(10_000);
    // Two formulas that differ in their digits alone are set alike.
    const forms = new Map(latex.map((each) => [each.replace(/\d+/g, '0'), each]));
    for (const each of forms.values()) expect(() => katex.renderToString(each, { strict: 'error' })).not.toThrow();
  });
});
