import { evaluateProject } from '@bentang/project';
import { formulaLatex, stepLatex } from '@bentang/sheet';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { calculate, changed, published, revised } from '../../../test/support/examples';
import { activeFields, initialInputs, kinds, type Fields, type NumberField } from '.';

function numberFields(fields: Fields, inputs, path: string): [string, NumberField][] {
  return Object.entries(fields).flatMap(([name, field]): [string, NumberField][] => {
    if (field.type === 'number') return [[`${path}.${name}`, field]];
    if (field.type === 'group') return numberFields(field.fields, inputs[name], `${path}.${name}`);
    if (field.type === 'variant')
      return numberFields(activeFields(field, inputs[name][field.key]), inputs[name], `${path}.${name}`);
    return field.type === 'table'
      ? inputs[name].flatMap((row, i) => numberFields(field.columns, row, `${path}.${name}.${i}`))
      : [];
  });
}

const fields = published.elements.flatMap(({ id, kind, inputs }) =>
  numberFields(kinds.find((each) => each.id === kind)!.inputs, inputs, id),
);

describe('every kind', () => {
  it('starts from inputs that calculate and pass', () => {
    const elements = kinds.map(({ id, inputs }) => ({
      id,
      kind: id,
      name: id,
      inputs: initialInputs(inputs, ([kind]) => kind),
    }));
    const results = evaluateProject({ elements });
    expect(results.flatMap(({ problems }) => problems)).toEqual([]);
    expect(
      results.flatMap(({ checks }) => checks.filter(({ verdict }) => verdict === 'fail').map(({ id }) => id)),
    ).toEqual([]);
  });

  it.each(fields)(
    'refuses %s outside its range, and has a finite result or a named problem at its ends',
    (path, { min, max }) => {
      const [element, ...rest] = path.split('.');
      for (const value of [min - 1, max + 1]) {
        expect(calculate({ [path]: value }).element(element)).toMatchObject({
          status: 'invalid',
          problems: [{ path: rest.join('.') }],
        });
      }
      for (const value of [min, max]) {
        const { results } = calculate({ [path]: value });
        expect(results.flatMap(({ problems }) => problems.filter((problem) => problem.path === ''))).toEqual([]);
        const unfinite: string[] = [];
        JSON.stringify(results, (key, each) =>
          typeof each === 'number' && !Number.isFinite(each) ? unfinite.push(key) : each,
        );
        expect(unfinite).toEqual([]);
      }
    },
  );

  it('writes working that KaTeX can set', () => {
    const projects = [published, changed(revised, { 'basis.standards.steel': '2020', 'girder.web.thickness': 16 })];
    const latex = projects.flatMap(evaluateProject).flatMap(({ steps }) => {
      const options = { mark: ',', language: 'id', stepOf: (id) => steps.find((step) => step.id === id)! } as const;
      return steps.flatMap((step) => {
        const { origin } = step;
        const tests =
          origin.kind === 'condition' ? [origin.test] : origin.kind === 'formula' ? (origin.tests ?? []) : [];
        return [...stepLatex(step, options), ...tests.flatMap((test) => Object.values(formulaLatex(test, options)))];
      });
    });
    expect(latex.length).toBeGreaterThan(2000);
    for (const each of new Set(latex)) expect(() => katex.renderToString(each, { strict: 'error' })).not.toThrow();
  });
});
