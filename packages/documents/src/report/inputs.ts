import { isRecord, kinds, type Field, type Fields, type TableField } from '@bentang/elements';
import { nameOf, valuesOf } from '@bentang/project';
import { decimalMarkOf, formatQuantity, formatUnit, groupDigits, symbolOf } from '@bentang/sheet';
import type { Part, Source } from '../source';
import { sayIn } from '../words';
import { muted, paragraph, table, type Block, type Cell } from './blocks';

/** A table with more is printed in pieces. */
const MOST_COLUMNS = 8;

/** As it was typed: an input is never rounded. */
function shown(source: Source, field: Field, value: unknown): string {
  if (typeof value === 'number') return groupDigits(String(value), decimalMarkOf[source.language], '\u202f');
  if (typeof value !== 'string') return '';
  if (field.type === 'choice')
    return field.options.find((option) => option.value === value)?.label[source.language] ?? value;
  return field.type === 'link' ? nameOf(source.project, value) : value;
}

const unitIn = (field: Field): string => (field.type === 'number' ? formatUnit(field.unit) : '');

function rowsTable(source: Source, { columns }: TableField, rows: readonly unknown[]): Block[] {
  const all = Object.entries(columns);
  const size = Math.ceil(all.length / Math.ceil(all.length / MOST_COLUMNS));
  return Array.from({ length: Math.ceil(all.length / size) }, (_, i) => all.slice(i * size, (i + 1) * size)).flatMap(
    (some) =>
      table(
        {
          widths: [1, ...some.map(([, { type }]) => (type === 'number' ? 3 : 4))],
          right: some.flatMap(([, { type }], i) => (type === 'number' ? i + 1 : [])),
          head: [
            '',
            ...some.map(([, field]) => field.label[source.language] + (unitIn(field) && ` (${unitIn(field)})`)),
          ],
        },
        rows.map((row, i) => [
          muted(String(i + 1)),
          ...some.map(([name, field]) =>
            shown(
              source,
              field,
              (isRecord(row) ? row[name] : undefined) ?? (field.optional ? field.initial : undefined),
            ),
          ),
        ]),
      ),
  );
}

export function inputsOf(source: Source, { element }: Part): Block[] {
  const { language } = source;
  const say = sayIn(language);
  const fields: Fields = kinds.find(({ id }) => id === element.kind)?.inputs ?? {};
  const assumed = (path: string): string =>
    element.assumed?.some((each) => `${path}.`.startsWith(`${each}.`) || each.startsWith(`${path}.`))
      ? ` (${say('assumed')})`
      : '';
  const [rows, tables]: [Cell[][], Block[]] = [[], []];
  for (const [name, top] of Object.entries(fields)) {
    const values = valuesOf({ [name]: top }, element.inputs);
    if (values.some(([path, { type }]) => path !== name && type !== 'table'))
      rows.push([{ text: top.label[language], isBold: true }, '', '']);
    for (const [path, field, value] of values) {
      const label = [field.label[language], muted(assumed(path))];
      if (field.type !== 'table')
        rows.push([
          label,
          field.type === 'number' ? { math: symbolOf(field.symbol) } : '',
          `${shown(source, field, value)} ${unitIn(field)}`,
        ]);
      else if (Array.isArray(value) && value.length > 0)
        tables.push(
          paragraph({ text: field.label[language], isBold: true }, muted(assumed(path))),
          ...rowsTable(source, field, value),
        );
    }
  }
  return [...table({ widths: [50, 14, 36], head: say('inputsHead').split('|') }, rows), ...tables];
}

export function linkedOf(source: Source, { result }: Part): Block[] {
  const { language } = source;
  const rows = result.steps.flatMap(({ origin, label, symbol, value, unit }): Cell[][] =>
    origin.kind === 'link'
      ? [
          [
            label[language],
            symbol && { math: symbolOf(symbol) },
            origin.optionLabel?.[language] ?? formatQuantity(value, unit, decimalMarkOf[language]),
            muted(nameOf(source.project, origin.element)),
          ],
        ]
      : [],
  );
  return table({ widths: [44, 12, 20, 24] }, rows);
}
