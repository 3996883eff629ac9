import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as Y from 'yjs';
import { published, revised } from '../../../test/support/examples';
import { evaluateProject } from '.';
import {
  addRow,
  cellsOf,
  inputsHash,
  keyOfPath,
  readDocument,
  removeRow,
  renameElement,
  rowKeys,
  setCell,
  writeDocument,
} from './document';

const TABLE = 'crossFrames.positions';

function twoCopies() {
  const [a, b] = [new Y.Doc(), new Y.Doc()];
  writeDocument(a, published);
  const merge = () => {
    Y.applyUpdate(b, Y.encodeStateAsUpdate(a));
    Y.applyUpdate(a, Y.encodeStateAsUpdate(b));
    expect(readDocument(a)).toEqual(readDocument(b));
    return readDocument(a).elements[3].inputs;
  };
  merge();
  return { a, b, merge };
}

describe('the shared document', () => {
  it.each([published, revised])('holds $name whole', (project) => {
    const doc = new Y.Doc();
    writeDocument(doc, project);
    const read = readDocument(doc);
    expect(evaluateProject(read)).toEqual(evaluateProject(project));
    expect(read).toMatchObject({
      notes: project.notes,
      elements: project.elements.map(({ name, assumed = [] }) => ({ name, assumed: assumed.toSorted() })),
    });
  });

  it('merges edits to different fields and cells', () => {
    const { a, b, merge } = twoCopies();
    const [first, second] = rowKeys(cellsOf(a, 'girder'), TABLE);
    setCell(a, 'girder', 'web.depth', 1500);
    setCell(b, 'girder', 'web.thickness', 10);
    setCell(a, 'girder', `${first}.x`, 4);
    setCell(b, 'girder', `${second}.x`, 12);
    expect(merge()).toMatchObject({
      web: { depth: 1500, thickness: 10 },
      crossFrames: { positions: [{ x: 4 }, { x: 12 }] },
    });
  });

  it('keeps rows that are added at once, and drops a deleted row that someone was editing', () => {
    const { a, b, merge } = twoCopies();
    const [first] = rowKeys(cellsOf(a, 'girder'), TABLE);
    addRow(a, 'girder', TABLE, 'a', { x: 1 });
    const added = addRow(b, 'girder', TABLE, 'b', { x: 2 });
    removeRow(a, 'girder', first);
    setCell(b, 'girder', `${first}.x`, 4);
    expect(merge().crossFrames).toEqual({ layout: 'listed', positions: [{ x: 10.85 }, { x: 1 }, { x: 2 }] });
    expect(keyOfPath(cellsOf(a, 'girder'), `${TABLE}.2.x`)).toBe(`${added}.x`);
  });

  it('hashes the inputs and not the names', () => {
    const { a } = twoCopies();
    const before = inputsHash(readDocument(a));
    renameElement(a, 'girder', 'G1');
    expect(inputsHash(readDocument(a))).toBe(before);
    setCell(a, 'girder', 'weld.leg', 6);
    expect(inputsHash(readDocument(a))).not.toBe(before);
  });

  it('reads and calculates whatever a client has written into it', () => {
    const key = fc.oneof(
      fc.string(),
      fc.constantFrom(
        'web',
        'web.depth',
        'web.depth.x',
        '__proto__.x',
        'constructor',
        `${TABLE}.#0`,
        `${TABLE}.x`,
        'cells',
        'order',
        'kind',
      ),
    );
    const value = fc.oneof(
      fc.double(),
      fc.string(),
      fc.boolean(),
      fc.constant({ a: [1] }),
      fc.constant(new Uint8Array(2)),
    );
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(2), key, value), { maxLength: 4 }), (writes) => {
        const { a } = twoCopies();
        const elements = a.getMap<Y.Map<Y.Map<unknown>>>('elements');
        const maps = [elements, elements.get('girder'), elements.get('girder')?.get('cells')] as Y.Map<unknown>[];
        for (const [level, name, content] of writes) maps[level].set(name, content);
        const project = readDocument(a);
        expect(JSON.stringify(evaluateProject(project))).not.toContain('A fault in Bentang');
        expect(inputsHash(JSON.parse(JSON.stringify(project, (_, each) => (Object.is(each, -0) ? 0 : each))))).toBe(
          inputsHash(project),
        );
      }),
      { numRuns: 60 },
    );
  });
});
