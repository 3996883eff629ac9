import { fill, text, type Text } from '@bentang/sheet';
import { optionsOf, refuse, some, type Reading } from './reading';
import { separatorNames, type Cell, type Grid, type Row, type Source } from './source';
import { isUnit } from './units';

export interface Column {
  readonly index: number;
  readonly heading: string;
  readonly unit?: string;
}

/** What a reader looks for. */
export interface Layout<Role extends string> {
  /** For each role, patterns of its heading in lower case without spaces or signs. An earlier one wins. */
  readonly headings: Readonly<Record<Role, readonly RegExp[]>>;
  readonly suffices: (has: (role: Role) => boolean) => boolean;
  /** The columns of a bare block of numbers. */
  readonly bare?: readonly NoInfer<Role>[];
  readonly missing: Text;
}

export interface Table<Role extends string> {
  readonly columns: Partial<Readonly<Record<Role, Column>>>;
  readonly rows: readonly Row[];
  readonly separator?: string;
}

const message = {
  which: text('Table', 'Tabel'),
  several: text(
    'The file has several such tables: {names}. Choose one.',
    'Berkas memuat beberapa tabel: {names}. Pilih satu.',
  ),
  column: text('Column for "{heading}"', 'Kolom untuk "{heading}"'),
  twice: text(
    'Row {line} has several columns that could be "{heading}". Choose one.',
    'Baris {line} memuat beberapa kolom yang dapat berarti "{heading}". Pilih satu.',
  ),
  noRows: text(
    'There are no rows under the header in row {line}.',
    'Tidak ada data di bawah judul kolom pada baris {line}.',
  ),
  quote: text(
    'Row {line}: a quotation mark is not closed where its cell ends.',
    'Baris {line}: tanda petik tidak ditutup di akhir selnya.',
  ),
  wide: text(
    'Row {line} has more cells than the header. If its numbers have decimal commas, save the file with semicolons.',
    'Baris {line} memuat lebih banyak sel daripada judul kolom. Bila angkanya berkoma desimal, simpan dengan titik koma.',
  ),
  separated: text('Cells are separated by {separator}.', 'Sel dipisahkan oleh {separator}.'),
  header: text(
    'The header is in row {line}. Columns read: {names}.',
    'Judul kolom pada baris {line}. Kolom yang dibaca: {names}.',
  ),
  unread: text('Columns not read: {names}.', 'Kolom yang tidak dibaca: {names}.'),
  bare: text(
    'There is no header, so the columns are taken as: {names}.',
    'Tanpa judul kolom, sehingga kolom dianggap: {names}.',
  ),
};

/** How far down a header may stand, and how many rows it may take. */
const [TITLE_ROWS, HEADER_ROWS] = [60, 3];

export const cellAt = ({ cells }: Row, column: Column | undefined): Cell => (column && cells[column.index]) ?? '';
export const isBlank = (cell: Cell): boolean => /^-*$/.test(String(cell));
const isFigure = (cell: Cell): boolean => typeof cell === 'number' || /^[-+>]? ?\d[\d.,/ -]*$/.test(cell);
const widthOf = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== '') + 1;

/** "qc (kg/cm2)", "P kN", "depth_m", or a unit by itself. */
function split(cell: Cell): { name: string; unit?: string } {
  const words = String(cell).slice(0, 120);
  const key = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '');
  const [before = '', ...bracketed] = words.split(/[([]/).map((part) => part.replace(/[)\]].*/, '').trim());
  // In "Konus (qc)" the brackets hold a symbol.
  const unit = bracketed.find(isUnit) ?? bracketed.findLast((part) => !/^(qc|fs|rf|z|d)$/i.test(part));
  if (bracketed.length > 0) return { name: key(before), unit };
  const [, name, last = ''] = /^(.+)[ _,](\S+)$/.exec(words) ?? [];
  // The N of "Nilai N" is no newton.
  const hasUnit = name !== undefined && isUnit(last) && (!/^n$/i.test(last) || /^[pvf][\dxyz]?$/i.test(name));
  return hasUnit ? { name: key(name), unit: last } : { name: key(words) };
}

interface Found<Role extends string> {
  readonly grid: Grid;
  readonly header: readonly Row[];
  readonly all: readonly Column[];
  readonly candidates: ReadonlyMap<Role, readonly Column[]>;
  readonly rows: readonly Row[];
}

function underHeader<Role extends string>(grid: Grid, at: number, layout: Layout<Role>): Found<Role> | undefined {
  const roles = Object.entries(layout.headings) as [Role, readonly RegExp[]][];
  const isKnown = (name: string): boolean => roles.some(([, patterns]) => patterns.some((each) => each.test(name)));
  const block = grid.rows.slice(at, at + HEADER_ROWS);
  if (!block[0]?.cells.some((cell) => isKnown(split(cell).name))) return undefined;
  const continues = ({ cells }: Row): boolean =>
    !cells.some(isFigure) &&
    cells.some((cell) => isUnit(String(cell)) || /^[([]|^text$/i.test(String(cell)) || isKnown(split(cell).name));
  const end = block.findIndex((row, i) => i > 0 && !continues(row));
  const header = block.slice(0, end < 0 ? undefined : end);

  const all = Array.from({ length: Math.max(...header.map(widthOf)) }, (_, index) => {
    const [top = '', ...below] = header.map(({ cells }) => String(cells[index] ?? ''));
    // Under a heading, N is a unit only where it cannot be the blow count.
    const isBareUnit = (cell: string): boolean => isUnit(cell) && !isKnown(split(cell).name);
    const lower = below.filter((cell) => cell !== '' && !isBareUnit(cell) && !/^(text|unitless)$/i.test(cell));
    const parts = [top, ...lower].map(split);
    const name = parts.findLast((part) => isKnown(part.name))?.name ?? '';
    const unit = below.find(isBareUnit) ?? parts.findLast((part) => part.unit)?.unit;
    // What stands under a heading in a row of units is its unit, known or not.
    const stray = lower.find((cell) => !isKnown(split(cell).name));
    return { index, name, unit: unit ?? stray, heading: [top, ...lower].join(' ').trim() };
  });
  const candidates = new Map(
    roles.flatMap(([role, patterns]) => {
      const best = patterns.map((each) => all.filter(({ name }) => each.test(name))).find((list) => list.length > 0);
      return best ? [[role, best] as const] : [];
    }),
  );
  if (!layout.suffices((role) => candidates.has(role))) return undefined;
  return { grid, header, all, candidates, rows: grid.rows.slice(at + header.length) };
}

/** SAP2000 and ETABS start each table with a title, and may put several in one file. */
function partsOf(grid: Grid): Grid[] {
  const starts = grid.rows.flatMap(({ cells }, i) => (/^table ?:/i.test(String(cells[0])) ? i : []));
  if (starts.length < 2) return [grid];
  return starts.map((start, i) => ({
    ...grid,
    name: `${grid.name} ${String(grid.rows[start]?.cells[0]).replace(/^table ?: ?/i, '')}`.trim(),
    rows: grid.rows.slice(start, starts[i + 1]),
  }));
}

function search<Role extends string>(grid: Grid, layout: Layout<Role>): Found<Role>[] {
  for (let at = 0; at < Math.min(TITLE_ROWS, grid.rows.length); at++) {
    const found = underHeader(grid, at, layout);
    if (!found) continue;
    // A line of the title, such as "Borehole: BH-1", can look like the upper row of a header.
    const isTitle =
      found.header.length > 1 && !found.header[0]?.cells.some((cell) => split(cell).unit && /[([]/.test(String(cell)));
    if (!isTitle || !underHeader(grid, at + 1, layout)) return [found];
  }
  return [];
}

function bareTable<Role extends string>(
  source: Source,
  { bare, missing }: Layout<Role>,
  reading: Reading,
): Table<Role> {
  const grid = source.layouts[0]?.()[0];
  const first = grid?.rows[0];
  const fits = (row: Row): boolean => widthOf(row) <= (bare?.length ?? 0);
  if (!bare || !first || widthOf(first) !== bare.length || !first.cells.slice(0, bare.length).every(isFigure))
    refuse(missing);
  // Commas alone could as well be the decimal marks of one column.
  if (grid.separator === ',' || !grid.rows.every(fits)) refuse(missing);
  reading.warn(message.bare, { names: bare.join(', ') });
  const columns: Partial<Record<Role, Column>> = {};
  for (const [index, role] of bare.entries()) columns[role] = { index, heading: role };
  return { columns, rows: grid.rows, separator: grid.separator };
}

function oneOf<Role extends string>(tables: readonly Found<Role>[], reading: Reading): Found<Role> | undefined {
  if (tables.length < 2) return tables[0];
  const names = tables.map(({ grid }) => grid.name);
  const name = reading.ask('table', message.which, optionsOf(names)) ?? refuse(message.several, { names: some(names) });
  return tables[names.indexOf(name)];
}

/** Finds the table in a file by its headings, under any title and in any sheet. */
export function findTable<Role extends string>(source: Source, layout: Layout<Role>, reading: Reading): Table<Role> {
  let found: Found<Role> | undefined;
  for (const grids of source.layouts)
    found ??= oneOf(
      grids()
        .flatMap(partsOf)
        .flatMap((grid) => search(grid, layout)),
      reading,
    );
  if (!found) return bareTable(source, layout, reading);

  const { grid, header, all, candidates } = found;
  const line = header[0]?.line ?? 1;
  if (grid.openQuote) refuse(message.quote, { line: grid.openQuote });
  const columns: Partial<Record<Role, Column>> = {};
  for (const [role, list] of candidates) {
    const heading = list[0]?.heading ?? '';
    const options = list.map(({ index, heading }) => ({
      value: `${index + 1}`,
      label: text(`${index + 1}: ${heading}`),
    }));
    const chosen =
      list.length > 1 ? reading.ask(`column.${role}`, fill(message.column, { heading }), options) : undefined;
    if (list.length > 1 && !chosen) refuse(message.twice, { line, heading });
    columns[role] = list.find(({ index }) => `${index + 1}` === chosen) ?? list[0];
  }

  // A printed log repeats its header on every page.
  const repeated = new Set(header.map(({ cells }) => cells.join()));
  const rows = found.rows.filter(({ cells }) => !repeated.has(cells.join()));
  if (rows.length === 0) refuse(message.noRows, { line });
  const wide = grid.separator === ',' && rows.find((row) => widthOf(row) > all.length && row.cells.some(isFigure));
  if (wide) refuse(message.wide, { line: wide.line });

  const read = new Set(Object.values(columns));
  const names = (list: readonly Column[]): string =>
    some(
      list.map(({ heading }) => heading),
      16,
    );
  const unread = all.filter((column) => column.heading !== '' && !read.has(column));
  const separator = separatorNames[grid.separator ?? ''];
  if (separator) reading.note(message.separated, { separator });
  reading.note(message.header, { line, names: names(all.filter((column) => read.has(column))) });
  if (unread.length > 0) reading.note(message.unread, { names: names(unread) });
  return { columns, rows, separator: grid.separator };
}
