import { text, type DecimalMark } from '@bentang/sheet';
import { IMPORT_LIMITS } from './limits';
import { labelled, quote, refuse, type Reading } from './reading';
import type { Cell, Row } from './source';
import { cellAt, type Column, type Table } from './table';

const message = {
  mark: text('Decimal mark', 'Tanda desimal'),
  either: text(
    'Row {line}, {heading}: in "{cell}" the mark could set off decimals or thousands. Choose the decimal mark.',
    'Baris {line}, {heading}: tanda pada "{cell}" dapat berarti desimal atau ribuan. Pilih tanda desimalnya.',
  ),
  notNumber: text('Row {line}, {heading}: "{cell}" is not a number.', 'Baris {line}, {heading}: "{cell}" bukan angka.'),
  huge: text('Row {line}, {heading}: "{cell}" is too large.', 'Baris {line}, {heading}: "{cell}" terlalu besar.'),
  date: text(
    'Row {line}, {heading}: the spreadsheet has made a date of this cell ({cell}). Format it as text and type it again.',
    'Baris {line}, {heading}: sel ini telah berubah menjadi tanggal ({cell}). Format sebagai teks lalu ketik ulang.',
  ),
  blank: text('Row {line}, {heading}: the cell is empty.', 'Baris {line}, {heading}: selnya kosong.'),
  comma: text('Numbers have decimal commas.', 'Angka memakai koma desimal.'),
};
const marks = labelled({
  point: text('Point: 1,250.5', 'Titik: 1,250.5'),
  comma: text('Comma: 1.250,5', 'Koma: 1.250,5'),
});

const EITHER = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const FORMS = {
  '.': /^[-+]?(?:(?:\d+|[1-9]\d{0,2}(?:[, ']\d{3})+)(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i,
  ',': /^[-+]?(?:(?:\d+|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,\d*)?|,\d+)(?:e[-+]?\d+)?$/i,
};
const MARKS = ['.', ','] as const;

/** The decimal marks that some number in these columns cannot do without. */
function marksIn(rows: readonly Row[], columns: readonly Column[]): DecimalMark[] {
  const other = { '.': FORMS[','], ',': FORMS['.'] };
  const shows = (cell: Cell, mark: DecimalMark): boolean =>
    typeof cell === 'string' &&
    cell.includes(mark) &&
    cell.split(/ ?(?<=\d ?)- ?/).some((part) => FORMS[mark].test(part) && !other[mark].test(part));
  return MARKS.filter((mark) => rows.some((row) => columns.some((column) => shows(cellAt(row, column), mark))));
}

/** Reads a table's numbers. 1.250 is settled by its column, or else by the table, or else by asking. */
export class Numbers {
  private readonly own = new Map<Column, DecimalMark[]>();
  private readonly shared: DecimalMark[];

  constructor(
    private readonly table: Pick<Table<string>, 'rows' | 'separator'>,
    columns: readonly (Column | undefined)[],
    private readonly reading: Reading,
  ) {
    for (const column of columns) if (column) this.own.set(column, marksIn(table.rows, [column]));
    this.shared = [...new Set([...this.own.values()].flat())];
    if (this.shared.join() === ',') reading.note(message.comma);
  }

  /** `cell` may be a part of the row's cell. Under `most`, a number that thousands would put past it has decimals. */
  read(row: Row, column: Column, cell: Cell = cellAt(row, column), most = Infinity): number {
    const where = { line: row.line, heading: column.heading, cell: quote(cellAt(row, column)) };
    const value = typeof cell === 'number' ? cell : this.parse(cell, column, most, where);
    return Math.abs(value) <= IMPORT_LIMITS.magnitude ? value : refuse(message.huge, where);
  }

  private parse(cell: string, column: Column, most: number, where: Record<string, Cell> & { cell: string }): number {
    if (cell === '') refuse(message.blank, where);
    const mark = EITHER.test(cell)
      ? this.settle(cell, column, most, where)
      : MARKS.find((each) => FORMS[each].test(cell));
    const value = mark && Number(cell.replace(mark === '.' ? /[, ']/g : /[. ']/g, '').replace(',', '.'));
    if (value !== undefined && Number.isFinite(value)) return value;
    return refuse(
      /^\d{4}-\d\d-\d\d$|^\d+-[a-z]{3}$|^[a-z]{3}-\d+$/i.test(where.cell) ? message.date : message.notNumber,
      where,
    );
  }

  private settle(cell: string, column: Column, most: number, where: Record<string, Cell>): DecimalMark {
    const written = cell.includes('.') ? '.' : ',';
    if (Math.abs(Number(cell.replace(written, ''))) > most) return written;
    const [known] = [this.own.get(column), this.shared].find((list) => list?.length === 1) ?? [];
    if (known) return known;
    if (written === '.' && this.table.separator === ',' && this.shared.length === 0) return '.';
    const chosen = this.reading.ask('decimal', message.mark, marks) ?? refuse(message.either, where);
    return chosen === 'point' ? '.' : ',';
  }
}
