import Papa from 'papaparse';
import { fill, text, type Text } from '@bentang/sheet';
import { decode } from './decode';
import { IMPORT_LIMITS, megabytes } from './limits';
import { refuse } from './reading';

export type Cell = string | number;

export interface Row {
  /** As a spreadsheet numbers it. */
  readonly line: number;
  readonly cells: readonly Cell[];
}

/** A sheet, or a text cut at one separator. It has no empty rows, or rows of dashes. */
export interface Grid {
  readonly name: string;
  readonly rows: readonly Row[];
  readonly separator?: string;
  /** The row of a quotation mark that swallows what follows it. */
  readonly openQuote?: number;
}

export interface Source {
  /** Of a text file. */
  readonly content?: string;
  readonly described: Text;
  /** Why its letters may be wrong. */
  readonly doubt?: Text;
  /** The ways to read it as tables, the likeliest first. */
  readonly layouts: readonly (() => readonly Grid[])[];
}

const message = {
  large: text('The file is larger than {most} MB.', 'Berkas lebih besar dari {most} MB.'),
  empty: text('The file is empty.', 'Berkas kosong.'),
  old: text(
    'This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.',
    'Ini buku kerja .xls lama, atau yang bersandi. Simpan sebagai .xlsx atau CSV.',
  ),
  workbook: text('An Excel workbook.', 'Buku kerja Excel.'),
  text: text('Text in {encoding}.', 'Teks dalam {encoding}.'),
};

export const separatorNames: Readonly<Record<string, Text>> = {
  '\t': text('tabs', 'tab'),
  ';': text('semicolons', 'titik koma'),
  ',': text('commas', 'koma'),
  '|': text('bars', 'garis tegak'),
};

/** A spreadsheet writes ="12" or '12 to keep a cell as text. */
function tidy(cell: Cell): Cell {
  if (typeof cell === 'number' || /^[\w.,-]*$/.test(cell)) return cell;
  return cell
    .normalize()
    .replace(/[²³\uff01-\uff5e]/g, (sign) => sign.normalize('NFKC'))
    .replace(/[−‐‑–—]/g, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^=?"(.*)"$|^'(?=[-\d>])/, '$1');
}

const rowsOf = (lines: readonly (readonly Cell[])[]): Row[] =>
  lines.flatMap((cells, i) =>
    cells.some((cell) => /[^\s-]/.test(String(cell))) ? { line: i + 1, cells: cells.map(tidy) } : [],
  );

function cutAt(content: string, separator: string): () => Grid[] {
  let grid: Grid | undefined;
  const cut = (): Grid => {
    const { data, errors } = Papa.parse<string[]>(content, { delimiter: separator, newline: '\n' });
    const open = errors.find(({ type }) => type === 'Quotes');
    return { name: '', rows: rowsOf(data), separator, openQuote: open && (open.row ?? 0) + 1 };
  };
  return () => [(grid ??= cut())];
}

export function checkSize(bytes: number): void {
  if (bytes > IMPORT_LIMITS.bytes) refuse(message.large, { most: megabytes(IMPORT_LIMITS.bytes) });
}

/** What a file is shows from its bytes, whatever its name. */
export async function openSource(bytes: Uint8Array): Promise<Source> {
  checkSize(bytes.length);
  const starts = (...magic: number[]): boolean => magic.every((byte, i) => bytes[i] === byte);
  if (starts(0xd0, 0xcf, 0x11, 0xe0)) refuse(message.old);
  if (starts(0x50, 0x4b, 3, 4)) {
    const { readWorkbook } = await import('./workbook');
    const grids = (await readWorkbook(bytes)).map(({ name, rows }) => ({ name, rows: rowsOf(rows) }));
    return { described: message.workbook, layouts: [() => grids] };
  }
  const { content, encoding, doubt } = decode(bytes);
  if (content.trim() === '') refuse(message.empty);
  const separators = Object.keys(separatorNames).filter((separator) => content.includes(separator));
  return {
    content,
    doubt,
    described: fill(message.text, { encoding }),
    layouts: separators.map((separator) => cutAt(content, separator)),
  };
}
