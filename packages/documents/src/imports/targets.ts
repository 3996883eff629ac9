import { activeFields, isRecord, type Field, type Fields, type TableField } from '@bentang/elements/fields';
import type { Text } from '@bentang/sheet';

export const FORMATS = ['spt', 'cpt', 'forces', 's2k'] as const;
export type Format = (typeof FORMATS)[number];

/** Inputs of an element that one file can fill. */
export interface Target {
  readonly format: Format;
  /** The groups that lead to them, for telling two targets apart. */
  readonly within: readonly Text[];
  /** The group that holds them: its path, its declarations and its present values. */
  readonly path: readonly string[];
  readonly fields: Fields;
  readonly values: Readonly<Record<string, unknown>>;
  /** Their table, unless they are single numbers. */
  readonly table?: readonly [name: string, field: TableField];
}

export type Values = Readonly<Record<string, number | string>>;

/** The new value of one input, or the rows that replace a table's. */
export interface Edit {
  readonly path: readonly string[];
  readonly field: Field;
  readonly value: number | string | readonly Values[];
}

const takesForces = (fields: Fields): boolean =>
  Object.values(fields).some((field) => field.type === 'number' && field.takes);

/** Only inputs that are in use count: an element whose forces come by a link takes none. */
export function targetsOf(
  fields: Fields,
  inputs: unknown,
  path: readonly string[] = [],
  within: readonly Text[] = [],
): Target[] {
  const values = isRecord(inputs) ? inputs : {};
  const here = { within, path, fields, values };
  const inner = Object.entries(fields).flatMap(([name, field]): Target[] => {
    const value = values[name];
    const below = (members: Fields): Target[] => targetsOf(members, value, [...path, name], [...within, field.label]);
    if (field.type === 'group') return below(field.fields);
    if (field.type === 'variant') return below(activeFields(field, isRecord(value) ? value[field.key] : undefined));
    if (field.type !== 'table' || field.takes === 'layers') return [];
    const format = field.takes ?? (takesForces(field.columns) ? 'forces' : undefined);
    return format ? [{ ...here, format, table: [name, field] }] : [];
  });
  return takesForces(fields) ? [{ ...here, format: 'forces' }, ...inner] : inner;
}
