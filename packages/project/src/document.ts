import * as Y from 'yjs';
import { fromCells, keyOf, rowKeys, toCells, type Cells } from './cells';
import { ELEMENT_ID, FORMAT, MAX_NAME_LENGTH, type ProjectContent, type ProjectElement } from './project';

// The shared document. The browser imports this file, so it must not reach the calculations.
//
//   meta      Map   format
//   notes     Text
//   elements  Map   id -> Map { kind, name, order, notes: Text, cells: Map, assumed: Map }

export { keyOf, keyOfPath, rowKeys, type Cells } from './cells';
export {
  ELEMENT_ID,
  FORMAT,
  inputsHash,
  MAX_ELEMENTS,
  MAX_NAME_LENGTH,
  type ProjectContent,
  type ProjectElement,
} from './project';

const elementsOf = (doc: Y.Doc): Y.Map<unknown> => doc.getMap('elements');
const asMap = (value: unknown): Y.Map<unknown> | undefined =>
  value instanceof Y.Map ? (value as Y.Map<unknown>) : undefined;
const entryOf = (doc: Y.Doc, id: string): Y.Map<unknown> | undefined => asMap(elementsOf(doc).get(id));

function stringOf(value: unknown): string {
  if (value instanceof Y.Text) return value.toJSON();
  return typeof value === 'string' ? value : '';
}

function orderOf(entry: Y.Map<unknown> | undefined): number {
  const order = entry?.get('order');
  return typeof order === 'number' && Number.isFinite(order) ? order : 0;
}

export function cellsOf(doc: Y.Doc, id: string): Cells {
  return new Map(asMap(entryOf(doc, id)?.get('cells'))?.entries());
}

/** The notes of an element, or without an id those of the project. */
export function notesOf(doc: Y.Doc, id?: string): Y.Text | undefined {
  const notes = id === undefined ? doc.getText('notes') : entryOf(doc, id)?.get('notes');
  return notes instanceof Y.Text ? notes : undefined;
}

/** Any client may have written the document, so nothing about its shape is trusted. */
export function readDocument(doc: Y.Doc): ProjectContent {
  const ids = [...elementsOf(doc).keys()].filter((id) => ELEMENT_ID.test(id) && entryOf(doc, id));
  ids.sort((a, b) => orderOf(entryOf(doc, a)) - orderOf(entryOf(doc, b)) || (a < b ? -1 : 1));
  const elements = ids.map((id): ProjectElement => {
    const entry = entryOf(doc, id);
    return {
      id,
      kind: stringOf(entry?.get('kind')),
      name: stringOf(entry?.get('name')).slice(0, MAX_NAME_LENGTH) || id,
      notes: stringOf(entry?.get('notes')),
      assumed: [...(asMap(entry?.get('assumed'))?.keys() ?? [])].sort(),
      inputs: fromCells(cellsOf(doc, id)),
    };
  });
  return { notes: doc.getText('notes').toJSON(), elements };
}

/** Fills an empty document. A stored one is never rebuilt: that would part it from every open tab. */
export function writeDocument(doc: Y.Doc, { notes = '', elements }: ProjectContent): void {
  doc.transact(() => {
    doc.getMap('meta').set('format', FORMAT);
    doc.getText('notes').insert(0, notes);
    for (const element of elements) addElement(doc, element);
  });
}

export function addElement(doc: Y.Doc, { id, kind, name, inputs, notes, assumed = [] }: ProjectElement): void {
  const last = Math.max(0, ...[...elementsOf(doc).values()].map((entry) => orderOf(asMap(entry))));
  const entry = {
    kind,
    name,
    order: last + 1,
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
  const cells = asMap(entryOf(doc, id)?.get('cells'));
  if (cells) doc.transact(() => edit(cells));
}

/** A value that someone has entered is no longer the example's assumption. */
export function setCell(doc: Y.Doc, id: string, key: string, value: string | number | null): void {
  editCells(doc, id, (cells) => {
    if (cells.get(key) === value) return;
    cells.set(key, value);
    asMap(entryOf(doc, id)?.get('assumed'))?.delete(key);
  });
}

/** Sets those of `inputs` under `key` that have no entry yet. */
export function fillCells(doc: Y.Doc, id: string, key: string, inputs: Record<string, unknown>): void {
  editCells(doc, id, (cells) => {
    for (const [cell, value] of toCells(inputs, key)) if (!cells.has(cell)) cells.set(cell, value);
  });
}

/** `rowId` must be unique, as two people may add a row at once. Returns the row's key. */
export function addRow(doc: Y.Doc, id: string, table: string, rowId: string, values: Record<string, unknown>): string {
  const row = keyOf(table, `#${rowId}`);
  editCells(doc, id, (cells) => {
    const last = rowKeys(cellsOf(doc, id), table).at(-1);
    cells.set(row, last === undefined ? 0 : Number(cells.get(last)) + 1);
    fillCells(doc, id, row, values);
  });
  return row;
}

export function removeRow(doc: Y.Doc, id: string, row: string): void {
  editCells(doc, id, (cells) => {
    for (const key of [...cells.keys()]) if (key === row || key.startsWith(`${row}.`)) cells.delete(key);
  });
}
