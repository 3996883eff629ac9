import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as Y from 'yjs';
import { kinds } from '@bentang/elements';
import { edits } from '../../../../test/support/edits';
import { published, revised } from '../../../../test/support/examples';
import { evaluateProject } from '..';
import {
  addRows,
  changedInputs,
  dependantsOf,
  moveRow,
  removeElement,
  restoreDocument,
  watchChanges,
  cellsOf,
  inputsHash,
  keyOfPath,
  readDocument,
  removeRows,
  renameElement,
  rowKeys,
  setCell,
  writeDocument,
} from '.';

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
    addRows(a, 'girder', TABLE, [['a', { x: 1 }]]);
    addRows(b, 'girder', TABLE, [['b', { x: 2 }]]);
    removeRows(a, 'girder', [first]);
    setCell(b, 'girder', `${first}.x`, 4);
    expect(merge().crossFrames).toEqual({ layout: 'listed', positions: [{ x: 10.85 }, { x: 1 }, { x: 2 }] });
    expect(keyOfPath(cellsOf(a, 'girder'), `${TABLE}.2.x`)).toBe(`${TABLE}.#b.x`);
  });

  it('keeps a row deleted that someone else moves, and moves a row between two that share a place', () => {
    const { a, b, merge } = twoCopies();
    const [first, second] = rowKeys(cellsOf(a, 'girder'), TABLE);
    removeRows(a, 'girder', [first]);
    moveRow(b, 'girder', TABLE, first, 1);
    addRows(a, 'girder', TABLE, [['a', { x: 1 }]]);
    merge();
    addRows(a, 'girder', TABLE, [['b', { x: 2 }]]);
    addRows(b, 'girder', TABLE, [['c', { x: 3 }]]);
    merge();
    moveRow(a, 'girder', TABLE, second, 2);
    expect(merge().crossFrames.positions.map(({ x }) => x)).toEqual([1, 2, 10.85, 3]);
  });

  it('restores any earlier content in one edit, and then finds nothing more to change', () => {
    fc.assert(
      fc.property(fc.array(edits), fc.array(edits), (earlier, later) => {
        const { a } = twoCopies();
        for (const edit of earlier) edit(a);
        const wanted = readDocument(a);
        for (const edit of later) edit(a);
        let [updates, ids] = [0, 0];
        a.on('update', () => updates++);
        restoreDocument(a, wanted, () => `new${ids++}`);
        restoreDocument(a, wanted, () => `new${ids++}`);
        expect(readDocument(a)).toEqual(wanted);
        expect(updates).toBeLessThanOrEqual(1);
      }),
    );
  });

  it('tells what an edit from elsewhere did', () => {
    const { a, b, merge } = twoCopies();
    const [first, second] = rowKeys(cellsOf(a, 'girder'), TABLE);
    const told = [];
    watchChanges(b, (changes) => told.push(...changes));
    setCell(a, 'girder', 'web.depth', 1500);
    moveRow(a, 'girder', TABLE, second, 0);
    removeRows(a, 'girder', [first]);
    renameElement(a, 'deck', 'Slab');
    removeElement(a, 'volumes');
    merge();
    expect(new Set(told)).toEqual(
      new Set([
        { what: 'set', element: 'girder', key: 'web.depth', before: 1420, after: 1500 },
        { what: 'row-moved', element: 'girder', key: second },
        { what: 'row-deleted', element: 'girder', key: first },
        { what: 'renamed', element: 'deck', before: 'Deck' },
        { what: 'deleted', element: 'volumes' },
      ]),
    );
  });

  it('shows an inserted row as that row alone', () => {
    const { inputs } = kinds.find(({ id }) => id === 'plate-girder')!;
    const withRows = (...xs) => ({ crossFrames: { layout: 'listed', positions: xs.map((x) => ({ x })) } });
    expect(changedInputs(inputs, withRows(2, 6, 8), withRows(2, 4, 6, 8))).toEqual([
      { path: `${TABLE}.1.x`, before: null, after: 4 },
    ]);
  });

  it('finds what depends on an element through any number of links', () => {
    expect(dependantsOf(published, 'deck', kinds).map(({ id }) => id)).toEqual(['loads', 'girder', 'volumes']);
    expect(dependantsOf(published, 'volumes', kinds)).toEqual([]);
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
