import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as Y from 'yjs';
import { only, published } from '../../../test/support/examples';
import { faultsOf, garbled, INHERITED, reshaped, runs } from '../../../test/support/fuzz';
import { readDocument, writeDocument } from './document';
import { Evaluator, InputError, parseJson, parseProject, parseShareable, withInput, type ProjectContent } from '.';

const sample = only(published, 'basis', 'deck', 'loads', 'girder');
const evaluator = new Evaluator();

function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function statusesOf(project: ProjectContent) {
  const results = evaluator.evaluate(project);
  // An unknown kind, a second design basis or an input without a name is a problem of the whole element.
  expect(
    results.flatMap(faultsOf).filter((fault) => !/no kind of element|A project has one|no input named ""/.test(fault)),
  ).toEqual([]);
  return results.map(({ status }) => status);
}

/** As another instance gets it. */
function shared(project: ProjectContent) {
  const [doc, copy] = [new Y.Doc(), new Y.Doc()];
  writeDocument(doc, project);
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc));
  return readDocument(copy);
}

describe('a project file', () => {
  it('is refused, or gives results and named problems, however its text is garbled', () => {
    const bytes = fc.tuple(garbled(JSON.stringify(sample, null, 1)), fc.constantFrom('utf8', 'utf16le', 'latin1'));
    fc.assert(
      fc.property(bytes, ([text, encoding]) => {
        const project = unlessRefused(() => parseProject(parseJson(Buffer.from(text, encoding), 'file')));
        if (project) statusesOf(project);
      }),
      runs(100, 2000),
    );
  });

  it('is refused by the platform, or is as valid there as on the command line, whatever its shape', () => {
    fc.assert(
      fc.property(reshaped(sample), (data) => {
        const project = unlessRefused(() => parseProject(data));
        const statuses = project && statusesOf(project);
        if (project && unlessRefused(() => parseShareable(data))) expect(statusesOf(shared(project))).toEqual(statuses);
      }),
      runs(100, 2000),
    );
  });

  it.each([
    ['skew angle', 30, 'skew angle'],
    ['girders.count', 9, 'girders.count'],
    ['girders', { count: true }, 'girders.count'],
    ['skew', {}, 'skew'],
    ['rows', [1], 'rows.0'],
  ])('is refused by the platform where its document would lose %s', (name, value, path) => {
    const elements = [{ id: 'deck', kind: 'road-deck', inputs: { [name]: value } }];
    expect(() => parseShareable({ ...sample, elements })).toThrow(`elements.0.inputs.${path}: `);
  });

  it('takes or refuses any --set', () => {
    const name = fc.constantFrom('web', 'depth', 'crossFrames', 'positions', 'x', '0', '9', '[0]', '', ...INHERITED);
    const typed = fc.constantFrom('', '1', '-1', '1e999', 'null', '[]', '{}', '[1]', '{"__proto__":{"depth":1}}', '"');
    fc.assert(
      fc.property(fc.array(name, { maxLength: 4 }), typed, (names, value) => {
        const project = unlessRefused(() => withInput(sample, ['girder', ...names].join('.'), value));
        if (project) statusesOf(project);
      }),
      runs(200),
    );
  });
});
