import { evaluateProject, Evaluator } from '@bentang/project';
import { Book, formulaLatex, Sheet, stepLatex } from '@bentang/sheet';
import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { changed, gempolsewuRevised, published, revised, whole } from '../../../test/support/examples';
import { linkTo, placesOf, type Place } from '../../../test/support/fields';
import { faultsOf, runs } from '../../../test/support/fuzz';
import { allFields, initialInputs, kinds, readInputs, type Field, type Fields } from '.';

const initial = kinds.map(({ id, inputs }) => ({ id, kind: id, name: id, inputs: initialInputs(inputs, linkTo) }));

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

const HOSTILE = [0, -1, 1e-300, 0.5, 1e15, -1e15, 1e308, NaN, Infinity, undefined, null, '', '1', true, [1], { a: 1 }];

/** From the declaration alone. */
function accepts(field: Field, value: unknown): boolean {
  const isBlank = value === undefined || value === null || value === '';
  switch (field.type) {
    case 'number':
      if (typeof value !== 'number') return value === undefined && field.optional === true;
      return value >= field.min && value <= field.max && (!field.integer || Number.isInteger(value));
    case 'choice':
      if (value === undefined) return field.optional === true;
      return typeof value !== 'object' && field.options.some((option) => option.value === String(value));
    case 'text':
      return isBlank ? field.optional === true && (value === undefined || !field.initial) : typeof value === 'string';
    case 'link':
      return isBlank ? field.optional === true : typeof value === 'string';
    default:
      return value === undefined || value === null;
  }
}

/** Values that a field takes, and that its calculation is least likely to expect. */
function awkward(field: Field): unknown[] {
  if (field.type === 'choice') return field.options.map(({ value }) => value);
  if (field.type === 'link') return field.optional ? [null] : [];
  if (field.type === 'number') {
    const values = [field.min, field.max, 0, -1, 1e-300, field.initial / 4, 4 * field.initial];
    return [...new Set(values)].filter((value) => accepts(field, value));
  }
  if (field.type !== 'table') return [];
  const row = { ...initialInputs(field.columns), ...field.initial?.[0] };
  return [[], [row], [row, row].slice(0, field.maxRows)];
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
  const places = new Map(kinds.map(({ id, inputs }) => [id, placesOf(inputs)]));
  const fields = kinds.flatMap(({ id }) =>
    places
      .get(id)!
      .flatMap(({ path, field, place }) => (field.type === 'number' ? [[id, path, field, place] as const] : [])),
  );
  const turns = fields.map(([id, path]) => `${id}.${path}`);

  function edited(id: string, edits: readonly (readonly [Place, unknown])[], turn: number, all = quick.elements) {
    const edit = (inputs) => edits.reduce((current, [place, value]) => place(current, value), inputs);
    const elements = around(all, id, turn).map((each) =>
      each.id === id ? { ...each, inputs: edit(each.inputs) } : each,
    );
    return evaluator.evaluate({ elements });
  }
  const newFaults = (results) =>
    results.flatMap((result) => (scanned.has(result) ? [] : (scanned.add(result), faultsOf(result))));

  it.each(fields)(
    'refuses %s %s outside its range, and has a finite result or a named problem at its ends',
    (id, path, { min, max }, place) => {
      const all = id === 'road-loads' && /^(wind|earthquake)\./.test(path) ? under2005 : quick.elements;
      const turn = turns.indexOf(`${id}.${path}`);
      const at = (value: number) => edited(id, [[place, value]], turn, all);
      for (const value of [min - 1, max + 1]) {
        expect(at(value).find((result) => result.id === id)).toMatchObject({
          status: 'invalid',
          problems: expect.arrayContaining([expect.objectContaining({ path })]),
        });
      }
      // The ends take long, so a third of the fields stand for all unless THOROUGH is set.
      if (!process.env.THOROUGH && turn % 3 !== 0) return;
      expect(newFaults([...at(min), ...at(max)])).toEqual([]);
    },
  );

  it.each(kinds)(
    'names any input of $id that is zero, negative, huge, missing or of another type, unless it may be',
    (kind) => {
      const start = initialInputs(kind.inputs, linkTo);
      const wrong = places.get(kind.id)!.flatMap(({ path, field, place }) =>
        HOSTILE.flatMap((value) => {
          // The other inputs are the same each time, so only the one that holds this is read.
          const name = path.split('.')[0]!;
          const own = { [name]: place(start, value)[name] };
          const { problems = [] } = readInputs(
            new Sheet(new Book(kind.id)),
            { [name]: kind.inputs[name]! },
            own,
            String,
          );
          const isNamed = problems.some((problem) => problem.path === path);
          return isNamed === accepts(field, value) ? `${path} = ${String(value)}` : [];
        }),
      );
      expect(wrong).toEqual([]);
    },
  );

  const awkwardOf = (id: string) =>
    places.get(id)!.flatMap(({ path, field, place }) =>
      awkward(field).map((value) => ({
        edit: [place, value] as const,
        isEnd: field.type === 'number' && (value === field.min || value === field.max),
        toString: () => `${path} = ${JSON.stringify(value)}`,
      })),
    );

  it.runIf(process.env.THOROUGH).each(kinds)(
    'has a finite result or a named problem with any one input of $id awkward',
    ({ id }) => {
      const found = awkwardOf(id).flatMap((each, turn) =>
        each.isEnd ? [] : newFaults(edited(id, [each.edit], turn)).map((fault) => `${each}: ${fault}`),
      );
      expect(found).toEqual([]);
    },
    600_000,
  );

  it.each(kinds)(
    'has a finite result or a named problem with several inputs of $id awkward at once',
    ({ id }) => {
      const several = fc.array(fc.constantFrom(...awkwardOf(id)), { minLength: 2, maxLength: 6 });
      const property = fc.property(fc.noBias(several), fc.nat(9), (chosen, turn) => {
        const edits = chosen.map(({ edit }) => edit);
        expect(edited(id, edits, turn).flatMap(faultsOf)).toEqual([]);
      });
      fc.assert(property, runs(2, 50));
    },
    600_000,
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
