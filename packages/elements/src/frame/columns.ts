import { text, type Text } from '@bentang/sheet';
import { number, table, words, type Columns, type NumberField, type TableField, type TextField } from '../fields';
import type { UntracedTable } from '../read-inputs';

export function rows<C extends Columns>(
  label: Text,
  maxRows: number,
  columns: C,
  help?: Text,
  initial?: TableField['initial'],
): UntracedTable<C> {
  return { ...table(label, columns, help, { maxRows, initial }), untraced: true };
}

export const named = (label: Text): TextField => ({ ...words(label), maxLength: 60 });

/** A signed number that a file may leave out, as zero. */
export function signed(
  symbol: string,
  unit: string,
  limit: number,
  label: Text = text(symbol.replace('_', '')),
  help?: Text,
): NumberField {
  return number(symbol, unit, label, { min: -limit, max: limit, initial: 0, optional: true, help });
}

export const unsigned = (...field: Parameters<typeof signed>): NumberField => ({ ...signed(...field), min: 0 });

export const name = named(text('Name', 'Nama'));
export const node = named(text('Node', 'Titik'));
export const member = named(text('Member', 'Batang'));
export const loadCase = named(text('Case', 'Kasus'));
