import Papa from 'papaparse';
import type { CellField, TableField } from '@bentang/elements/fields';
import type { CellValue } from '@bentang/project/document';
import type { DecimalMark } from '@bentang/sheet';
import { entryOf } from './entry';

export type Paste =
  | { readonly rows: readonly Record<string, CellValue>[]; readonly hadHeader: boolean }
  | { readonly refused: 'tooWide' | 'tooLong'; readonly count: number; readonly room: number };

const alike = (a: string, b: string): boolean => a.trim().toLowerCase() === b.trim().toLowerCase();

/** Text that is none of the options is kept, and reported on its cell. */
function valueOf(field: CellField, text: string, mark: DecimalMark): CellValue {
  if (field.type !== 'choice') return entryOf(field, text.trim(), mark).value;
  const option = field.options.find(({ value, label }) =>
    [value, ...Object.values(label)].some((name) => alike(name, text)),
  );
  return option?.value ?? (text.trim() || null);
}

/** A spreadsheet copies a block as lines of tab-separated cells. Nothing if the text is one cell. */
export function blockIn(text: string): string[][] | undefined {
  const { data } = Papa.parse<string[]>(text.replaceAll('\r\n', '\n'), {
    delimiter: '\t',
    newline: '\n',
    skipEmptyLines: 'greedy',
  });
  return data.length > 1 || (data[0]?.length ?? 0) > 1 ? data : undefined;
}

/** Lays a block over a table, from a cell. All of it fits, or none is taken. */
export function readBlock(
  block: readonly string[][],
  table: TableField,
  at: { row: number; column: number },
  mark: DecimalMark,
): Paste {
  const columns = Object.entries(table.columns).slice(at.column);
  const width = block.reduce(
    (widest, line) => Math.max(widest, line.findLastIndex((text) => text.trim() !== '') + 1),
    0,
  );
  if (width > columns.length) return { refused: 'tooWide', count: width, room: columns.length };

  // Only the columns' own names make a heading. Any other text is a value, so that no row is dropped by a guess.
  const names = (text: string, i: number): boolean => {
    const [name, field] = columns[i] ?? [];
    return [name ?? '', ...Object.values(field?.label ?? {})].some((each) =>
      alike(each, text.replace(/\s*[([].*[)\]]\s*$/, '')),
    );
  };
  const hadHeader = block[0]?.slice(0, width).every(names) ?? false;
  const lines = block.slice(Number(hadHeader));
  if (at.row + lines.length > table.maxRows)
    return { refused: 'tooLong', count: lines.length, room: table.maxRows - at.row };

  const headings = hadHeader ? (block[0] ?? []) : [];
  const read = (field: CellField, text: string, i: number): CellValue => {
    // A heading such as "x (mm)" gives the unit of the plain numbers under it.
    const unit =
      field.type === 'number' && /^\s*[-+]?[\d.,]+\s*$/.test(text)
        ? /[([](.+)[)\]]\s*$/.exec(headings[i] ?? '')?.[1]
        : undefined;
    return valueOf(field, unit && unit !== '-' ? `${text} ${unit}` : text, mark);
  };
  const rows = lines.map((line) =>
    Object.fromEntries(columns.slice(0, width).map(([name, field], i) => [name, read(field, line[i] ?? '', i)])),
  );
  return { rows, hadHeader };
}
