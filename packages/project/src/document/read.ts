import * as Y from 'yjs';
import { ELEMENT_ID, MAX_NAME_LENGTH, type ProjectContent, type ProjectElement } from '../project';
import { fromCells, plain, type Cells, type CellValue } from './cells';

// Any client may have written the document, so nothing about its shape is trusted.

export const elementsOf = (doc: Y.Doc): Y.Map<unknown> => doc.getMap('elements');
const asMap = (value: unknown): Y.Map<unknown> | undefined =>
  value instanceof Y.Map ? (value as Y.Map<unknown>) : undefined;
export const entryOf = (doc: Y.Doc, id: string): Y.Map<unknown> | undefined => asMap(elementsOf(doc).get(id));
export const partOf = (doc: Y.Doc, id: string, part: 'cells' | 'assumed'): Y.Map<unknown> | undefined =>
  asMap(entryOf(doc, id)?.get(part));

function stringOf(value: unknown): string {
  if (value instanceof Y.Text) return value.toJSON();
  return typeof value === 'string' ? value : '';
}

export function orderOf(doc: Y.Doc, id: string): number {
  const order = entryOf(doc, id)?.get('order');
  return typeof order === 'number' && Number.isFinite(order) ? order : 0;
}

export function cellsOf(doc: Y.Doc, id: string): Cells {
  return new Map(partOf(doc, id, 'cells')?.entries());
}

/** Nothing if the cell, or its element, is not there. */
export function cellOf(doc: Y.Doc, id: string, key: string): CellValue | undefined {
  const cells = partOf(doc, id, 'cells');
  return cells?.has(key) ? plain(cells.get(key)) : undefined;
}

/** The notes of an element, or without an id those of the project. */
export function notesOf(doc: Y.Doc, id?: string): Y.Text | undefined {
  const notes = id === undefined ? doc.getText('notes') : entryOf(doc, id)?.get('notes');
  return notes instanceof Y.Text ? notes : undefined;
}

/** The ids of the elements, in order. */
export function elementIds(doc: Y.Doc): string[] {
  const ids = [...elementsOf(doc).keys()].filter((id) => ELEMENT_ID.test(id) && entryOf(doc, id));
  return ids.sort((a, b) => orderOf(doc, a) - orderOf(doc, b) || (a < b ? -1 : 1));
}

export function elementName(doc: Y.Doc, id: string): string {
  return stringOf(entryOf(doc, id)?.get('name')).slice(0, MAX_NAME_LENGTH) || id;
}

export const elementKind = (doc: Y.Doc, id: string): string => stringOf(entryOf(doc, id)?.get('kind'));

function readElement(doc: Y.Doc, id: string): ProjectElement {
  const entry = entryOf(doc, id);
  return {
    id,
    kind: elementKind(doc, id),
    name: elementName(doc, id),
    notes: stringOf(entry?.get('notes')),
    assumed: [...(partOf(doc, id, 'assumed')?.keys() ?? [])].sort(),
    inputs: fromCells(cellsOf(doc, id)),
  };
}

/** The elements in `unchanged` are taken as they are, which spares reading their tables again. */
export function readDocument(doc: Y.Doc, unchanged: readonly ProjectElement[] = []): ProjectContent {
  const elements = elementIds(doc).map((id) => unchanged.find((each) => each.id === id) ?? readElement(doc, id));
  return { notes: doc.getText('notes').toJSON(), elements };
}
