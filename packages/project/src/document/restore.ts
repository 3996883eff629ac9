import * as Y from 'yjs';
import type { ProjectContent, ProjectElement } from '../project';
import { movedKey, rowKeys, rowOf, toCells, withoutRow, type Cells } from './cells';
import { addElement, removeElement } from './edit';
import { cellsOf, elementIds, entryOf, notesOf, partOf } from './read';

function setMap(map: Y.Map<unknown> | undefined, wanted: ReadonlyMap<string, unknown>): void {
  for (const key of [...(map?.keys() ?? [])]) if (!wanted.has(key)) map?.delete(key);
  for (const [key, value] of wanted) if (map?.get(key) !== value) map?.set(key, value);
}

function setText(text: Y.Text | undefined, wanted = ''): void {
  if (!text || text.toJSON() === wanted) return;
  text.delete(0, text.length);
  text.insert(0, wanted);
}

/** The cells of `inputs`, with each table's rows laid over those that are there now. */
function cellsOver(now: Cells, inputs: Record<string, unknown>, newId: () => string): Map<string, unknown> {
  const wanted = new Map(toCells(inputs));
  const tables = new Set([...wanted.keys()].filter((key) => rowOf(key)).map(withoutRow));
  const renamed = new Map<string, string>();
  for (const table of tables) {
    const present = rowKeys(now, table);
    for (const [i, row] of rowKeys(wanted, table).entries()) renamed.set(row, present[i] ?? `${table}.#${newId()}`);
  }
  const cells = new Map<string, unknown>();
  for (const [key, value] of wanted) {
    const row = rowOf(key) ?? '';
    cells.set((renamed.get(row) ?? '') + key.slice(row.length), value);
  }
  // A table that keeps its rows keeps their places, so that restoring it as it is changes nothing.
  for (const table of tables) {
    const present = rowKeys(now, table);
    if (present.length < rowKeys(wanted, table).length) continue;
    for (const key of present.filter((row) => cells.has(row)).flatMap((row) => [row, movedKey(row)]))
      if (now.has(key)) cells.set(key, now.get(key));
  }
  return cells;
}

function restoreElement(doc: Y.Doc, element: ProjectElement, newId: () => string): void {
  const { id, kind, name, notes, inputs, assumed = [] } = element;
  const entry = entryOf(doc, id);
  if (entry?.get('kind') !== kind || !partOf(doc, id, 'cells')) return addElement(doc, element);
  if (entry.get('name') !== name) entry.set('name', name);
  setText(notesOf(doc, id), notes);
  setMap(partOf(doc, id, 'cells'), cellsOver(cellsOf(doc, id), inputs, newId));
  setMap(partOf(doc, id, 'assumed'), new Map(assumed.map((path) => [path, true])));
}

/** Makes the document equal to `content` in one edit, which touches only what differs and can be undone. */
export function restoreDocument(doc: Y.Doc, { notes, elements }: ProjectContent, newId: () => string): void {
  const ids = elements.map(({ id }) => id);
  doc.transact(() => {
    setText(notesOf(doc), notes);
    for (const id of elementIds(doc)) if (!ids.includes(id)) removeElement(doc, id);
    for (const element of elements) restoreElement(doc, element, newId);
    if (elementIds(doc).join() !== ids.join()) ids.forEach((id, i) => entryOf(doc, id)?.set('order', i + 1));
  });
}
