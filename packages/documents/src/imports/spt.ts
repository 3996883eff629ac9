import { text } from '@bentang/sheet';
import { logHeadings, readLog, type Log } from './log';
import type { Numbers } from './numbers';
import { quote, refuse, some, type Reading } from './reading';
import type { Row, Source } from './source';
import { cellAt, findTable, isBlank, type Column } from './table';
import { rounded } from './units';

const message = {
  missing: text(
    'No header names a depth and a blow count. Head the columns "Depth (m)" and "N", or "Kedalaman" and "Nilai N".',
    'Tidak ada judul kolom kedalaman dan nilai N. Beri judul "Kedalaman (m)" dan "Nilai N".',
  ),
  range: text(
    'Row {line}, {heading}: "{cell}" is not a blow count from 0 to {most}.',
    'Baris {line}, {heading}: "{cell}" bukan jumlah pukulan dari 0 hingga {most}.',
  ),
  refusal: text(
    'A test that stopped short, such as >50 or 50/10, counts its blows without extrapolation: rows {lines}.',
    'Uji yang terhenti, seperti >50 atau 50/10, dihitung sebesar pukulannya tanpa ekstrapolasi: baris {lines}.',
  ),
  sum: text('N is the sum of the second and third drives.', 'N adalah jumlah pukulan kedua dan ketiga.'),
};

const headings = {
  ...logHeadings,
  n: [
    /^(nilai)?(n|nspt|sptn)(value|lapangan|field|total|blows)?$|^(n?n2n3|totaln|jumlahn)$/,
    /^(nilai)?spt(value|blows)?$|^(blows?(count)?|(jumlah)?pukulan)(n|30cm|ft)?$/,
    /^(nilai)?(nspt|sptn)|^nilain/,
  ],
  n1: [/^n1$/],
  n2: [/^n2$/],
  n3: [/^n3$/],
};

const MOST_BLOWS = 300;
/** The drive that N counts, in cm. */
const DRIVE = 30;

export function readSpt(source: Source, reading: Reading): Log<{ n: number }> {
  const table = findTable(
    source,
    {
      headings,
      suffices: (has) => (has('depth') || (has('from') && has('to'))) && (has('n') || (has('n2') && has('n3'))),
      bare: ['depth', 'n'],
      missing: message.missing,
    },
    reading,
  );
  const { n, n2, n3 } = table.columns;
  const columns = n ? [n] : [n2, n3].flatMap((column) => column ?? []);
  const stopped = new Set<number>();

  const blows = (row: Row, column: Column, numbers: Numbers): number => {
    const cell = cellAt(row, column);
    if (/^(wo[hr]|< ?1)$/i.test(String(cell))) return 0;
    // After a refusal in the second drive there is no third.
    if (column === n3 && isBlank(cell) && stopped.has(row.line)) return 0;
    const [, atLeast, plus] = /^(?:>=?|≥) ?(\d+)$|^(\d+) ?\+$/.exec(String(cell)) ?? [];
    const [, struck, over, unit] = /^>? ?(\d+) ?\/ ?([\d.,]+) ?(cm|mm|")?$/i.exec(String(cell)) ?? [];
    const count = numbers.read(row, column, atLeast ?? plus ?? struck ?? cell, MOST_BLOWS);
    if (count < 0 || count > MOST_BLOWS)
      refuse(message.range, { line: row.line, heading: column.heading, cell: quote(cell), most: MOST_BLOWS });
    const length = over === undefined ? DRIVE : numbers.read(row, column, over);
    // No drive is longer than 60 cm, so 50/75 is in mm.
    const cm =
      unit === '"' ? length * 2.54 : unit?.toLowerCase() === 'mm' || (!unit && length > 60) ? length / 10 : length;
    if (atLeast ?? plus ?? cm < DRIVE) stopped.add(row.line);
    return count * Math.min(1, DRIVE / Math.max(cm, DRIVE));
  };
  const read = (row: Row, numbers: Numbers): { n: number } => ({
    n: rounded(columns.reduce((sum, column) => sum + blows(row, column, numbers), 0)),
  });
  const log = readLog(table, { columns, length: 0.6, read }, reading);
  if (!n) reading.note(message.sum);
  if (stopped.size > 0) reading.note(message.refusal, { lines: some([...stopped]) });
  return log;
}
