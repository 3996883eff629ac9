import { strFromU8, Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { text } from '@bentang/sheet';
import { IMPORT_LIMITS, megabytes } from './limits';
import { ImportProblem, refuse } from './reading';

const message = {
  unpacked: text(
    'The workbook unpacks to more than {most} MB. Save the table by itself.',
    'Isi buku kerja melebihi {most} MB setelah dibuka. Simpan tabelnya saja.',
  ),
  cells: text(
    'The workbook spans more than {most} cells. Save the table by itself.',
    'Buku kerja mencakup lebih dari {most} sel. Simpan tabelnya saja.',
  ),
  damaged: text(
    'This is not an .xlsx workbook, or it is damaged. Save it again as .xlsx or CSV.',
    'Ini bukan buku kerja .xlsx, atau berkasnya rusak. Simpan lagi sebagai .xlsx atau CSV.',
  ),
};

/** Small enough that one piece cannot unpack to much more than the limit. */
const PIECE = 8192;
const isXml = (name: string): boolean => /\.(xml|rels)$/i.test(name);

/** The sizes that an archive states may be false, so what comes out of it is counted too. */
function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  const counter = (): ((size: number) => true) => {
    let total = 0;
    return (size) =>
      (total += size) <= IMPORT_LIMITS.unpacked ||
      refuse(message.unpacked, { most: megabytes(IMPORT_LIMITS.unpacked) });
  };
  const [stated, found] = [counter(), counter()];
  unzipSync(bytes, { filter: ({ originalSize }) => !stated(originalSize) });

  const parts = new Map<string, Uint8Array[]>();
  const archive = new Unzip((file) => {
    if (!isXml(file.name)) return;
    const pieces: Uint8Array[] = [];
    parts.set(file.name, pieces);
    file.ondata = (error, piece) => {
      if (error) throw error;
      found(piece.length);
      pieces.push(piece);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += PIECE)
    archive.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  return Object.fromEntries([...parts].map(([name, pieces]) => [name, joined(pieces)]));
}

function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

/** A sheet is laid out in full, so one far cell would cost as much as all those before it. */
function cellsSpanned(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters = '', row] of xml.matchAll(/<(?:\w+:)?(?:c|row)\s(?:[^<>]{0,200}?\s)?r=["']([A-Z]*)(\d+)/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}

/** A date is given as text, since it is never a number that was meant: a spreadsheet makes one of "50/10". */
function plain(cell: unknown): string | number {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '#DATE' : cell.toISOString().slice(0, 10);
  return typeof cell === 'number' || typeof cell === 'string' ? cell : typeof cell === 'boolean' ? String(cell) : '';
}

export async function readWorkbook(bytes: Uint8Array): Promise<{ name: string; rows: (string | number)[][] }[]> {
  try {
    const parts = unpack(bytes);
    const spanned = Object.values(parts).reduce((sum, part) => sum + cellsSpanned(strFromU8(part)), 0);
    if (spanned > IMPORT_LIMITS.cells) refuse(message.cells, { most: IMPORT_LIMITS.cells });
    const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).slice().buffer);
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(plain)) }));
  } catch (error) {
    if (error instanceof ImportProblem) throw error;
    return refuse(message.damaged);
  }
}
