import { CalculationProblem, problemAt } from './problem';
import { valueIn, type Choice, type Quantity } from './quantity';
import { fill, text, type Text } from './text';
import { formatUnit } from './format';

/** What a look-up found, in the unit of the step that reads it. */
export interface TableRow {
  readonly table: Text;
  readonly row: Text;
  readonly keys: readonly Quantity[];
  readonly value: number;
}

export interface NamedTable<Option extends string> {
  readonly title: Text;
  readonly rows: Readonly<Record<Option, number>>;
}

export interface NumericTable {
  readonly title: Text;
  readonly keyUnit: string;
  /** Ascending by key. */
  readonly rows: readonly (readonly [key: number, value: number])[];
}

/** The row that a choice names, or one that the clause itself names. */
export function namedRow<Option extends string>(table: NamedTable<Option>, key: Choice<Option> | Option): TableRow {
  if (typeof key === 'string') return { table: table.title, row: text(key), keys: [], value: table.rows[key] };
  const row = key.origin.kind === 'choice' ? key.origin.optionLabel : text(key.option);
  return { table: table.title, row, keys: [key], value: table.rows[key.option] };
}

function found(
  table: NumericTable,
  key: Quantity,
  value: number,
  row: string,
  bounds: Record<string, number>,
): TableRow {
  const described = fill(text(`${row} ${formatUnit(table.keyUnit)}`.trim()), bounds);
  return { table: table.title, row: described, keys: [key], value };
}

/** The first row whose key is not below the value. Past the last row there is no answer. */
export function bandRow(table: NumericTable, key: Quantity): TableRow {
  const at = valueIn(key, table.keyUnit);
  let from = -Infinity;
  for (const [to, value] of table.rows) {
    if (at <= to) {
      const row = [from > -Infinity && '> {from}', to < Infinity && '≤ {to}'].filter(Boolean).join(', ');
      return found(table, key, value, row, { from, to });
    }
    from = to;
  }
  const message = text(
    '{label} is {at} {unit}, past the end of the table "{table}" at {from} {unit}.',
    '{label} bernilai {at} {unit}, melewati batas tabel "{table}" yaitu {from} {unit}.',
  );
  const values = { label: key.label, at, from, unit: formatUnit(table.keyUnit), table: table.title };
  throw new CalculationProblem(problemAt(key, fill(message, values)));
}

/** Linear between rows, and level beyond the first and the last. */
export function interpolatedRow(table: NumericTable, key: Quantity): TableRow {
  const at = valueIn(key, table.keyUnit);
  const next = table.rows.findIndex(([rowKey]) => at <= rowKey);
  const [from = NaN, low = NaN] = table.rows.at(next < 0 ? -1 : Math.max(next - 1, 0)) ?? [];
  if (next <= 0) return found(table, key, low, next === 0 ? '≤ {from}' : '> {from}', { from });
  const [to = NaN, high = NaN] = table.rows[next] ?? [];
  return found(table, key, low + ((high - low) * (at - from)) / (to - from), '{from} … {to}', { from, to });
}
