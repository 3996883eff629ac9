import { withoutRow, type CellValue } from '@bentang/project/document';
import type { Edit } from '../audit/log';

/** Names the person whose edit gave an input its value. */
export type AuthorOf = (elementId: string, path: string, value?: CellValue) => string | null;

const anyRow = (key: string): string => key.replace(/\.(#[^.]+|\d+)(?=\.|$)/, '.*');

/** A path counts rows and a cell's key names them, so in a table the cell is found by its column and value. */
export function authorsIn(edits: readonly Edit[]): AuthorOf {
  const last = new Map<string, string>();
  const name = (...parts: unknown[]): string => JSON.stringify(parts);
  for (const { changes, by } of edits) {
    for (const change of changes) {
      if (change.what === 'added' || change.what === 'deleted') last.set(name(change.element), by);
      if ('key' in change) last.set(name(change.element, withoutRow(change.key)), by);
      if (change.what === 'set') last.set(name(change.element, anyRow(change.key), change.after), by);
    }
  }
  return (elementId, path, value) =>
    last.get(name(elementId, anyRow(path), value)) ??
    last.get(name(elementId, withoutRow(path))) ??
    last.get(name(elementId)) ??
    null;
}
