import { activeFields, allFields, isRecord, type Field, type Fields } from '@bentang/elements/fields';
import { keyOf, plain, toCells, type CellValue } from './document/cells';

/** The declaration of the input at a path or a cell's key. For a row, that of its table. */
export function fieldAt(fields: Fields, key: string): Field | undefined {
  const [name = '', ...rest] = key.split('.');
  const field = Object.hasOwn(fields, name) ? fields[name] : undefined;
  const below = (field?.type === 'table' ? rest.slice(1) : rest).join('.');
  if (!field || below === '') return field;
  if (field.type === 'table') return fieldAt(field.columns, below);
  if (field.type === 'variant') return fieldAt(allFields(field), below);
  return field.type === 'group' ? fieldAt(field.fields, below) : undefined;
}

/** Every input that applies, by path. A variant's options that are not chosen do not. */
export function valuesOf(fields: Fields, inputs: unknown, parent = ''): [path: string, field: Field, value: unknown][] {
  return Object.entries(fields).flatMap(([name, field]) => {
    const [path, value] = [keyOf(parent, name), isRecord(inputs) ? inputs[name] : undefined];
    if (field.type === 'group') return valuesOf(field.fields, value, path);
    if (field.type === 'variant')
      return valuesOf(activeFields(field, isRecord(value) ? value[field.key] : undefined), value, path);
    return [[path, field, value === undefined && 'initial' in field && field.optional ? field.initial : value]];
  });
}

export interface InputChange {
  /** A row counts from 0, in the later table unless it was deleted. */
  readonly path: string;
  /** Null where it was blank or did not apply. */
  readonly before: CellValue;
  readonly after: CellValue;
}

/** Rows that are the same at either end are set aside, so that one inserted row does not change all below it. */
function changedRows(table: string, before: unknown, after: unknown): InputChange[] {
  const [old = [], now = []] = [before, after].map((rows) =>
    (Array.isArray(rows) ? rows : []).map((row) => new Map(toCells(row))),
  );
  const differing = (a?: Map<string, unknown>, b?: Map<string, unknown>): string[] =>
    [...new Set([...(a?.keys() ?? []), ...(b?.keys() ?? [])])].filter((name) => a?.get(name) !== b?.get(name));
  while (old.length > 0 && now.length > 0 && differing(old.at(-1), now.at(-1)).length === 0) {
    old.pop();
    now.pop();
  }
  return Array.from({ length: Math.max(old.length, now.length) }, (_, row) =>
    differing(old[row], now[row]).map((name) => ({
      path: keyOf(table, String(row), name),
      before: plain(old[row]?.get(name)),
      after: plain(now[row]?.get(name)),
    })),
  ).flat();
}

export function changedInputs(fields: Fields, before: unknown, after: unknown): InputChange[] {
  const byPath = (inputs: unknown): Map<string, unknown> =>
    new Map(valuesOf(fields, inputs).map(([path, , value]) => [path, value]));
  const [old, now] = [byPath(before), byPath(after)];
  return [...new Set([...now.keys(), ...old.keys()])].flatMap((path) => {
    if (fieldAt(fields, path)?.type === 'table') return changedRows(path, old.get(path), now.get(path));
    const change = { path, before: plain(old.get(path)), after: plain(now.get(path)) };
    return change.before === change.after ? [] : [change];
  });
}
