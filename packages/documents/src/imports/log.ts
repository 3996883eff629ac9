import { text } from '@bentang/sheet';
import { Numbers } from './numbers';
import { optionsOf, quote, refuse, some, type Reading } from './reading';
import type { Row } from './source';
import { cellAt, isBlank, type Column, type Table } from './table';
import { factorOf, rounded } from './units';

// What SPT and CPT logs share: depths down a hole, and the soil at each.

export const logHeadings = {
  depth: [
    /^(depth|kedalaman|dalam|z)$/,
    /^(test|sample|spt)?(depth|kedalaman)(?!to$|from$|.*(air|water|mat))/,
    /^(d|h)$/,
  ],
  from: [/^(depth|kedalaman)?(from|dari|top|atas)$/],
  to: [/^(depth|kedalaman)?(to|sampai|hingga|ke|bottom|base|bawah)$/],
  soil: [
    /^(soil|soiltype|jenistanah|tipetanah)$/,
    /^(soil|jenis|tanah$|lapisantanah)|des[ck]rip|uraian|lit[h]?olog/,
    /^(uscs|klasifikasi.*|keterangan)$/,
  ],
  hole: [/^(borehole|boring|bh|bor|hole|titik|titikbor|lubangbor|nobor|sounding)(id|no)?$/],
};
export type LogRole = keyof typeof logHeadings;

export interface Level {
  /** In m. */
  readonly depth: number;
  readonly soil?: string;
}

export interface Log<Values> {
  readonly rows: readonly (Level & Values)[];
  /** Every depth with a soil named at or above it, tested or not. */
  readonly soils: readonly Required<Level>[];
}

const message = {
  hole: text('Hole', 'Titik uji'),
  holes: text(
    'The table holds several holes: {names}. Choose one.',
    'Tabel memuat beberapa titik uji: {names}. Pilih satu.',
  ),
  unit: text(
    '"{heading}" is in "{unit}", which is not a length.',
    '"{heading}" bersatuan "{unit}", yang bukan satuan panjang.',
  ),
  metres: text('Depths have no unit, and are taken in m.', 'Kedalaman tanpa satuan, dan dianggap dalam m.'),
  order: text(
    'Row {line}: {depth} m is not below the row before it, at {above} m. Import one hole at a time, from the top down.',
    'Baris {line}: {depth} m tidak lebih dalam dari baris sebelumnya, pada {above} m. Impor satu titik uji saja, dari atas ke bawah.',
  ),
  deep: text(
    'Row {line}: {depth} m is deeper than {most} m. Give the unit in the heading, as in "Depth (cm)".',
    'Baris {line}: {depth} m lebih dalam dari {most} m. Tulis satuannya pada judul kolom, misalnya "Kedalaman (cm)".',
  ),
  range: text(
    'Row {line}: the range "{cell}" does not go down.',
    'Baris {line}: rentang "{cell}" tidak menuju ke bawah.',
  ),
  signs: text(
    'Row {line}: some depths are negative and some are positive.',
    'Baris {line}: sebagian kedalaman negatif dan sebagian positif.',
  ),
  negative: text('Negative depths are taken as below the ground.', 'Kedalaman negatif dianggap di bawah muka tanah.'),
  start: text(
    'A range as short as one test is read at its top.',
    'Rentang sepanjang satu pengujian dibaca pada puncaknya.',
  ),
  end: text('A range of soil is read at its bottom.', 'Rentang lapisan tanah dibaca pada dasarnya.'),
  untested: text(
    'Rows without a reading are left out, so the next reading stands for them: {lines}.',
    'Baris tanpa bacaan dilewati, sehingga diwakili bacaan berikutnya: {lines}.',
  ),
  words: text('Rows without a depth are left out: {lines}.', 'Baris tanpa kedalaman dilewati: {lines}.'),
  none: text('The table has no readings.', 'Tabel tidak memuat bacaan.'),
};

const DEEPEST = 200;
const RANGE = /^(-?[\d.,]+) ?m? ?(?:-|~|to|s\/d|s\.d\.?|sd|sampai|hingga) ?(-?[\d.,]+)$/i;

function oneHole({ rows, columns }: Table<LogRole>, reading: Reading): readonly Row[] {
  let current = '';
  const holes = rows.map((row) => (current = String(cellAt(row, columns.hole)) || current));
  const names = [...new Set(holes)];
  if (names.length < 2) return rows;
  const chosen = reading.ask('hole', message.hole, optionsOf(names)) ?? refuse(message.holes, { names: some(names) });
  return rows.filter((_, i) => holes[i] === chosen);
}

interface Tests<Values> {
  readonly columns: readonly (Column | undefined)[];
  /** The longest range of depth, in m, that is one test and not a layer. */
  readonly length: number;
  readonly read: (row: Row, numbers: Numbers) => Values;
}

export function readLog<Values>(table: Table<LogRole>, tests: Tests<Values>, reading: Reading): Log<Values> {
  const { depth, from, to, soil: described } = table.columns;
  const [first, second] = from && to ? [from, to] : [depth ?? refuse(message.none)];
  const unit = (first.unit ?? depth?.unit)?.replace(/^(m)(?: .*|bgl)$/i, '$1');
  const scale = factorOf(unit ?? 'm', 'length') ?? refuse(message.unit, { heading: first.heading, unit: unit ?? '' });
  if (!unit) reading.note(message.metres);
  const numbers = new Numbers(table, [first, second, ...tests.columns], reading);
  const seen = new Set<'start' | 'end' | 'negative'>();
  let sign = 0;

  const depthAt = (row: Row): number => {
    const whole = cellAt(row, first);
    const cell = typeof whole === 'string' && scale === 1 ? whole.replace(/(?<=\d) ?m$/i, '') : whole;
    const [, upper = cell, lower] = RANGE.exec(String(cell)) ?? [];
    const metres = (column: Column, part?: string | number): number =>
      numbers.read(row, column, part, DEEPEST / scale) * scale;
    const signed = metres(first, upper);
    if (signed * sign < 0) refuse(message.signs, { line: row.line });
    sign ||= Math.sign(signed);
    if (signed < 0) seen.add('negative');
    const top = Math.abs(signed);
    if (!second && lower === undefined) return top;
    const bottom = Math.abs(second ? metres(second) : metres(first, lower));
    if (bottom <= top) refuse(message.range, { line: row.line, cell: quote(second ? `${top} - ${bottom}` : whole) });
    const isTest = top > 0 && bottom - top <= tests.length + 1e-9;
    seen.add(isTest ? 'start' : 'end');
    return isTest ? top : bottom;
  };

  const rows: (Level & Values)[] = [];
  const soils: Required<Level>[] = [];
  const [untested, words]: [number[], number[]] = [[], []];
  let soil = '';
  for (const row of oneHole(table, reading)) {
    const { line } = row;
    const isTested = tests.columns.some(
      (column) => !isBlank(cellAt(row, column)) && !/^u?ds\b/i.test(String(cellAt(row, column))),
    );
    const label = String(cellAt(row, first));
    if (!isBlank(cellAt(row, described)) && !/^(")$|^(idem|sda|ditto)\b/i.test(String(cellAt(row, described))))
      soil = String(cellAt(row, described));
    if (/^(total|jumlah|rata|average|mean|sum)/i.test(label) || (!isTested && !/^-?[.,]?\d/.test(label))) {
      words.push(line);
      continue;
    }
    const at = rounded(depthAt(row));
    if (at > DEEPEST) refuse(message.deep, { line, depth: at, most: DEEPEST });
    const above = rows.at(-1)?.depth;
    if (isTested && above !== undefined && at <= above) refuse(message.order, { line, depth: at, above });
    if (soil && at > (soils.at(-1)?.depth ?? 0)) soils.push({ depth: at, soil });
    if (isTested) rows.push({ depth: at, ...tests.read(row, numbers), ...(soil && { soil }) });
    else if (at > 0) untested.push(line);
  }
  if (rows.length === 0) refuse(message.none);
  for (const each of seen) reading.note(message[each]);
  if (untested.length > 0) reading.warn(message.untested, { lines: some(untested) });
  if (words.length > 0) reading.warn(message.words, { lines: some(words) });
  return { rows, soils };
}
