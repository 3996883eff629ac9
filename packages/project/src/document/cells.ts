import { isRecord } from '@bentang/elements/fields';

/**
 * An element's inputs with one entry for each field and table cell, so that edits to different ones merge:
 *
 *     web.thickness                 8
 *     crossFrames.positions.#r1     1      a row, and its place in the table
 *     crossFrames.positions.#r1.x   5.15
 *     crossFrames.positions.#r1.@   0.5    its place once moved; apart, so that a move cannot bring a deleted row back
 *
 * A cell whose row is gone is ignored.
 */
export type Cells = ReadonlyMap<string, unknown>;
export type CellValue = string | number | null;

const SEGMENT = /^#?[A-Za-z0-9][\w-]*$/;
export const MAX_DEPTH = 8;

export const isRowId = (segment: string): boolean => segment.startsWith('#');
export const isInputName = (name: string): boolean => SEGMENT.test(name) && !isRowId(name);
export const keyOf = (...parts: string[]): string => parts.filter(Boolean).join('.');

export function toCells(value: unknown, key = ''): [string, unknown][] {
  if (isRecord(value)) return Object.entries(value).flatMap(([name, member]) => toCells(member, keyOf(key, name)));
  if (!Array.isArray(value)) return [[key, value]];
  return value.flatMap((row, i) => [[keyOf(key, `#${i}`), i], ...toCells(row, keyOf(key, `#${i}`))]);
}

export const movedKey = (row: string): string => keyOf(row, '@');

export function placeOfRow(cells: Cells, row: string): number {
  const moved = cells.get(movedKey(row));
  return Number(Number.isFinite(moved) ? moved : cells.get(row));
}

/** Rows that are added or moved to the same place at once are ordered by key. */
function inOrder(cells: Cells, keys: readonly string[]): string[] {
  return keys
    .filter((key) => Number.isFinite(cells.get(key)))
    .map((key) => ({ key, place: placeOfRow(cells, key) }))
    .sort((a, b) => a.place - b.place || (a.key < b.key ? -1 : 1))
    .map(({ key }) => key);
}

const tablesIn = new WeakMap<Cells, Map<string, readonly string[]>>();

/** The keys of a table's rows, in order. `cells` must not change afterwards. */
export function rowKeys(cells: Cells, table: string): readonly string[] {
  const tables = tablesIn.get(cells) ?? new Map<string, readonly string[]>();
  const isRow = (key: string): boolean => key.startsWith(`${table}.#`) && SEGMENT.test(key.slice(table.length + 1));
  const rows = tables.get(table) ?? inOrder(cells, [...cells.keys()].filter(isRow));
  tablesIn.set(cells, tables.set(table, rows));
  return rows;
}

/** The row that a key is in, if any. */
export function rowOf(key: string): string | undefined {
  return /^.*?\.#[^.]+/.exec(key)?.[0];
}

/** The key of the table that a key or a path is in, or else the key itself. */
export function withoutRow(key: string): string {
  return key.replace(/\.(#[^.]+|\d+)(\..*)?$/, '');
}

/** Anything that a field cannot hold reads as blank, and so is reported on that field. */
export function plain(value: unknown): CellValue {
  // Half a surrogate pair is replaced on the wire, and the sender's inputs must still hash as the server's do.
  if (typeof value === 'string') return value.replace(/\p{Cs}/gu, '\ufffd');
  return typeof value === 'number' && Number.isFinite(value) ? value : null;
}

export function fromCells(cells: Cells): Record<string, unknown> {
  const children = new Map<string, Set<string>>();
  for (const key of [...cells.keys()].sort()) {
    const segments = key.split('.');
    if (segments.length > MAX_DEPTH || !segments.every((segment) => SEGMENT.test(segment))) continue;
    for (const [depth, segment] of segments.entries()) {
      const parent = segments.slice(0, depth).join('.');
      children.set(parent, (children.get(parent) ?? new Set<string>()).add(segment));
    }
  }
  const members = (key: string): Record<string, unknown> =>
    Object.fromEntries(
      [...(children.get(key) ?? [])].filter((name) => !isRowId(name)).map((name) => [name, valueAt(keyOf(key, name))]),
    );
  const valueAt = (key: string): unknown => {
    const names = children.get(key);
    if (!names) return plain(cells.get(key));
    const rows = [...names].filter(isRowId).map((name) => keyOf(key, name));
    return rows.length > 0 ? inOrder(cells, rows).map(members) : members(key);
  };
  return members('');
}

/** The key of the cell that a problem's path names. A path counts rows from 0. */
export function keyOfPath(cells: Cells, path: string): string {
  return path
    .split('.')
    .reduce(
      (key, segment) =>
        (/^\d+$/.test(segment) ? rowKeys(cells, key)[Number(segment)] : undefined) ?? keyOf(key, segment),
      '',
    );
}
