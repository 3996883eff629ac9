import type { Demand, Fields, NumberField } from '@bentang/elements/fields';
import { convert, text } from '@bentang/sheet';
import type { Component, ForceRow } from './forces';
import { labelled, refuse, type Reading } from './reading';
import { rounded } from './units';

// What the two ways of placing forces share.

export interface Taker {
  readonly name: string;
  readonly field: NumberField;
  readonly takes: Demand;
}

const message = {
  absent: text('Columns that the table lacks', 'Kolom yang tidak ada pada tabel'),
  lacks: text(
    'The table has no column {names}. Export it too, or choose to take it as zero.',
    'Tabel tidak memiliki kolom {names}. Ekspor juga kolom itu, atau pilih untuk menganggapnya nol.',
  ),
  zero: text('{names} is not in the table, and is taken as zero.', '{names} tidak ada pada tabel, dan dianggap nol.'),
  stays: text('"{label}" is not imported, and stays as it is.', '"{label}" tidak diimpor, dan tidak berubah.'),
  unused: text(
    'The element has no input for {name}, which reaches {size} {unit}. It is not checked.',
    'Elemen tidak memiliki masukan untuk {name}, yang mencapai {size} {unit}. Gaya ini tidak diperiksa.',
  ),
};

/** In kN or kNm. Less is a solver's noise. */
export const NOISE = 0.005;

export const takersIn = (fields: Fields): Taker[] =>
  Object.entries(fields).flatMap(([name, field]) =>
    field.type === 'number' && field.takes ? { name, field, takes: field.takes } : [],
  );

export const inUnitOf = ({ unit }: NumberField, value: number): number =>
  rounded(convert(value, unit.endsWith('m') ? 'kNm' : 'kN', unit));

export const greatest = (values: readonly number[]): number =>
  values.reduce((most, each) => Math.max(most, each), -Infinity);

export const sizeOf = (rows: readonly ForceRow[], component: Component): number =>
  greatest(rows.map((row) => Math.abs(row[component] ?? 0)));

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Says what the element needs and the table lacks, and what the table has and the element does not take. */
export function account(rows: readonly ForceRow[], needed: readonly Component[], reading: Reading): void {
  const names = [...new Set(needed)].filter((component) => rows[0]?.[component] === undefined).join(', ');
  if (names) {
    if (!reading.ask('absent', message.absent, labelled({ zero: text('Take as zero', 'Anggap nol') })))
      refuse(message.lacks, { names });
    reading.warn(message.zero, { names });
  }
  for (const name of ['P', 'V2', 'V3', 'T', 'F1', 'F2', 'F3', 'M1', 'M2', 'M3'] as const) {
    const size = sizeOf(rows, name);
    if (size > NOISE && !needed.includes(name))
      reading.warn(message.unused, { name, size, unit: /^[MT]/.test(name) ? 'kNm' : 'kN' });
  }
}

/** Names the typed forces that an import leaves alone. */
export function warnOfOthers(fields: Fields, filled: readonly string[], reading: Reading): void {
  for (const [name, field] of Object.entries(fields))
    if (field.type === 'number' && /^kNm?$/.test(field.unit) && !filled.includes(name))
      reading.warn(message.stays, { label: field.label });
}
