import fc from 'fast-check';
import type { Doc } from 'yjs';
import {
  addElement,
  addRows,
  cellsOf,
  moveRow,
  notesOf,
  removeElement,
  removeRows,
  renameElement,
  rowKeys,
  setCell,
} from '@bentang/project/document';

const TABLE = 'crossFrames.positions';

function rowAt(doc: Doc, n: number) {
  const rows = rowKeys(cellsOf(doc, 'girder'), TABLE);
  return rows[n % rows.length];
}

const kinds: Record<string, (doc: Doc, n: number, id: string) => unknown> = {
  set: (doc, n) => setCell(doc, 'girder', ['web.depth', 'web.thickness'][n % 2], n),
  setInRow: (doc, n) => rowAt(doc, n) && setCell(doc, 'girder', `${rowAt(doc, n)}.x`, n),
  addRow: (doc, n, id) => addRows(doc, 'girder', TABLE, [[id, { x: n }]]),
  removeRow: (doc, n) => rowAt(doc, n) && removeRows(doc, 'girder', [rowAt(doc, n)]),
  moveRow: (doc, n) => rowAt(doc, n) && moveRow(doc, 'girder', TABLE, rowAt(doc, n), n % 3),
  type: (doc, n) => notesOf(doc, 'deck')?.insert(0, String(n)),
  rename: (doc, n) => renameElement(doc, 'loads', `Loads ${n}`),
  addElement: (doc, n) =>
    addElement(
      doc,
      { id: `extra${n % 2}`, kind: 'girder-volumes', name: `Extra ${n}`, inputs: { girder: 'girder' } },
      'deck',
    ),
  removeElement: (doc, n) => removeElement(doc, ['volumes', 'extra0', 'extra1'][n % 3]),
};

/** Any edit that the forms can make to the Tangerang bridge. */
export const edits = fc
  .tuple(fc.constantFrom(...Object.keys(kinds)), fc.nat(99), fc.noShrink(fc.noBias(fc.uuid())))
  .map(([kind, n, id]) =>
    Object.assign((doc: Doc) => void kinds[kind](doc, n, id), { [fc.toStringMethod]: () => `${kind}(${n})` }),
  );
