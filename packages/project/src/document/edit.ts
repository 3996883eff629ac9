import * as Y from 'yjs';
import { FORMAT, type ProjectContent, type ProjectElement } from '../project';
import { keyOf, movedKey, placeOfRow, rowKeys, rowOf, toCells, withoutRow, type CellValue } from './cells';
import { cellsOf, elementIds, elementsOf, entryOf, orderOf, partOf } from './read';

/** Fills an empty document. A stored one is never rebuilt: that would part it from every open tab. */
export function writeDocument(doc: Y.Doc, { notes = '', elements }: ProjectContent): void {
  doc.transact(() => {
    doc.getMap('meta').set('format', FORMAT);
    doc.getText('notes').insert(0, notes);
    for (const element of elements) addElement(doc, element);
  });
}

/** At the end, or else next after the element `after`. */
export function addElement(doc: Y.Doc, element: ProjectElement, after?: string): void {
  const { id, kind, name, inputs, notes, assumed = [] } = element;
  const orders = elementIds(doc).map((each) => orderOf(doc, each));
  const previous = after === undefined ? Math.max(0, ...orders) : orderOf(doc, after);
  const entry = {
    kind,
    name,
    order: (previous + (orders.find((order) => order > previous) ?? previous + 2)) / 2,
    notes: new Y.Text(notes),
    cells: new Y.Map(toCells(inputs)),
    assumed: new Y.Map(assumed.map((path) => [path, true])),
  };
  elementsOf(doc).set(id, new Y.Map(Object.entries(entry)));
}

export function renameElement(doc: Y.Doc, id: string, name: string): void {
  entryOf(doc, id)?.set('name', name);
}

export function removeElement(doc: Y.Doc, id: string): void {
  elementsOf(doc).delete(id);
}

function editCells(doc: Y.Doc, id: string, edit: (cells: Y.Map<unknown>) => void): void {
  const cells = partOf(doc, id, 'cells');
  if (cells) doc.transact(() => edit(cells));
}

/** A value that someone has entered is no longer the example's assumption. */
export function setCell(doc: Y.Doc, id: string, key: string, value: CellValue): void {
  editCells(doc, id, (cells) => {
    if (cells.get(key) === value) return;
    cells.set(key, value);
    partOf(doc, id, 'assumed')?.delete(key);
  });
}

/** Sets those of `inputs` under `key` that have no entry yet. */
export function fillCells(doc: Y.Doc, id: string, key: string, inputs: Record<string, unknown>): void {
  editCells(doc, id, (cells) => {
    for (const [cell, value] of toCells(inputs, key)) if (!cells.has(cell)) cells.set(cell, value);
  });
}

/** Adds rows at the end, by their ids, which must be unique: two people may add at once. */
export function addRows(
  doc: Y.Doc,
  id: string,
  table: string,
  rows: readonly (readonly [rowId: string, values: Record<string, unknown>])[],
): void {
  const before = cellsOf(doc, id);
  const last = rowKeys(before, table).at(-1);
  const first = last === undefined ? 0 : placeOfRow(before, last) + 1;
  editCells(doc, id, (cells) => {
    for (const [i, [rowId, values]] of rows.entries()) {
      cells.set(keyOf(table, `#${rowId}`), first + i);
      fillCells(doc, id, keyOf(table, `#${rowId}`), values);
    }
  });
}

export function removeRows(doc: Y.Doc, id: string, rows: readonly string[]): void {
  const gone = new Set<string | undefined>(rows);
  editCells(doc, id, (cells) => {
    for (const key of [...cells.keys()]) if (gone.has(rowOf(key))) cells.delete(key);
  });
}

/** What an example assumed of the old rows does not hold for the new ones. */
export function replaceRows(doc: Y.Doc, id: string, table: string, rows: Parameters<typeof addRows>[3]): void {
  doc.transact(() => {
    removeRows(doc, id, rowKeys(cellsOf(doc, id), table));
    addRows(doc, id, table, rows);
    const assumed = partOf(doc, id, 'assumed');
    for (const key of [...(assumed?.keys() ?? [])]) if (withoutRow(key) === table) assumed?.delete(key);
  });
}

/** Puts a row at `index`, counted from 0. */
export function moveRow(doc: Y.Doc, id: string, table: string, row: string, index: number): void {
  const now = cellsOf(doc, id);
  const others = rowKeys(now, table).filter((key) => key !== row);
  const at = Math.max(0, Math.min(others.length, index));
  const [above, below] = [others[at - 1], others[at]].map((key) =>
    key === undefined ? undefined : placeOfRow(now, key),
  );
  const [low, high] = [above ?? (below ?? 0) - 2, below ?? (above ?? 0) + 2];
  const between = (low + high) / 2;
  editCells(doc, id, (cells) => {
    if (low < between && between < high) cells.set(movedKey(row), between);
    // Rows that were added at the same moment share a place, and leave no room between them.
    else others.toSpliced(at, 0, row).forEach((key, place) => cells.set(movedKey(key), place));
  });
}
