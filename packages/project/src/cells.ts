import { isRecord } from '@bentang/elements/fields';

/**
 * An element's inputs with one entry for each field and table cell, so that edits to different ones merge:
 *
 *     web.thickness                 8
 *     crossFrames.positions.#r1     1      a row, and its place in the table
 *     crossFrames.positions.#r1.x   5.15
 *
 * A cell whose row is gone is ignored.
 */
export type Cells = ReadonlyMap<string, unknown>;

const SEGMENT = /^#?[A-Za-z0-9][\w-]*$/;
const MAX_DEPTH = 8;

export const isRowId = (segment: string): boolean => segment.startsWith('#');
export const keyOf = (...parts: string[]): string => parts.filter(Boolean).join('.');

export function toCells(value: unknown, key = ''): [string, unknown][] {
  if (isRecord(value)) return Object.entries(value).flatMap(([name, member]) => toCells(member, keyOf(key, name)));
  if (!Array.isArray(value)) return [[key, value]];
  return value.flatMap((row, i) => [[keyOf(key, `#${i}`), i], ...toCells(row, keyOf(key, `#${i}`))]);
}

/** The keys of a table's rows, in order. Rows added at the same moment are ordered by key. */
export function rowKeys(cells: Cells, table: string): string[] {
  const prefix = `${table}.#`;
  const rows = [...cells].filter(
    (cell): cell is [string, number] =>
      cell[0].startsWith(prefix) && SEGMENT.test(cell[0].slice(prefix.length - 1)) && Number.isFinite(cell[1]),
  );
  return rows.sort(([a, first], [b, second]) => first - second || (a < b ? -1 : 1)).map(([key]) => key);
}

/** Anything that a field cannot hold reads as blank, and so is reported on that field. */
function plain(value: unknown): unknown {
  return typeof value === 'string' || Number.isFinite(value) ? value : null;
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
    return [...names].some(isRowId) ? rowKeys(cells, key).map(members) : members(key);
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
