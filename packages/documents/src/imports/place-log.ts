import { isRecord, type TableField } from '@bentang/elements/fields';
import { fill, text } from '@bentang/sheet';
import type { Log } from './log';
import { labelled, quote, refuse, some, type Reading } from './reading';
import { soilOf } from './soil';
import type { Edit, Target, Values } from './targets';
import { rounded } from './units';

const message = {
  surface: text(
    'The reading at the surface stands for no soil, and is left out.',
    'Bacaan di muka tanah tidak mewakili lapisan apa pun, dan dilewati.',
  ),
  averaged: text(
    'The table takes {most} rows, so every {count} readings are averaged. That can hide a thin weak layer.',
    'Tabel menampung {most} baris, sehingga tiap {count} bacaan dirata-ratakan. Lapisan lemah yang tipis dapat tersamar.',
  ),
  soil: text('Soil of "{description}"', 'Jenis tanah "{description}"'),
  unknown: text(
    'The main soil is not clear in: {names}. Choose it, or keep the present layers.',
    'Jenis tanah utama tidak jelas pada: {names}. Pilih jenisnya, atau pertahankan lapisan yang ada.',
  ),
  replaced: text(
    'The layers are new: their unit weights are starting values, and they have no laboratory results. Enter them.',
    'Lapisan dibuat baru: berat isinya masih nilai awal, dan belum ada hasil laboratorium. Isilah.',
  ),
  kept: text(
    'The layers stay as they are. Check that they describe this log.',
    'Lapisan tidak diubah. Periksa kesesuaiannya dengan data ini.',
  ),
  other: text('The present {log} log', 'Data {log} yang ada'),
};
const layerChoices = labelled({
  replace: text('From the soil column', 'Dari kolom jenis tanah'),
  keep: text('Keep the present ones', 'Pertahankan yang ada'),
});
const otherChoices = labelled({ keep: text('Keep it', 'Pertahankan'), clear: text('Remove it', 'Hapus') });

/** More would be no list to choose from. */
const MOST_QUESTIONS = 30;

type Readings = Readonly<Record<string, unknown>> & { readonly depth: number };

/** Each mean is weighted by the soil that a reading stands for. */
function fitted(rows: readonly Readings[], { maxRows, columns }: TableField, reading: Reading): Values[] {
  const count = Math.ceil(rows.length / maxRows);
  if (count > 1) reading.warn(message.averaged, { most: maxRows, count });
  const depthAt = (i: number): number => rows[Math.min(i, rows.length - 1)]?.depth ?? 0;
  return Array.from({ length: Math.ceil(rows.length / (count || 1)) }, (_, k) => {
    const first = k * count;
    const depth = depthAt(first + count - 1);
    const mean = (name: string): number =>
      rows
        .slice(first, first + count)
        .reduce((sum, row, i) => sum + Number(row[name]) * (row.depth - depthAt(first + i - 1)), 0) /
      (depth - depthAt(first - 1));
    return { ...Object.fromEntries(Object.keys(columns).map((name) => [name, rounded(mean(name))])), depth };
  });
}

function layersOf(
  { soils }: Log<unknown>,
  { label, columns, maxRows }: TableField,
  reading: Reading,
): Values[] | undefined {
  if (soils.length === 0 || reading.ask('layers', label, layerChoices, 'replace') === 'keep') return undefined;
  const options = columns.soil?.type === 'choice' ? columns.soil.options : [];
  const described = soils.map(({ depth, soil }) => ({ bottom: depth, description: soil.toLowerCase() }));
  const classes = new Map(described.map(({ description }) => [description, soilOf(description)]));
  const unclear = (): string[] => [...classes].flatMap(([description, soil]) => (soil ? [] : description));
  for (const description of unclear().slice(0, MOST_QUESTIONS))
    classes.set(
      description,
      reading.ask(`soil.${description}`, fill(message.soil, { description: quote(description) }), options),
    );
  if (unclear().length > 0) refuse(message.unknown, { names: some(unclear().map(quote)) });

  const all = described.map((each) => ({ ...each, soil: classes.get(each.description) ?? '' }));
  const merged = (by: 'description' | 'soil'): typeof all => all.filter((each, i) => each[by] !== all[i + 1]?.[by]);
  reading.warn(message.replaced);
  return merged(merged('description').length > maxRows ? 'soil' : 'description').map(({ bottom, soil }) => ({
    bottom,
    soil,
  }));
}

const isStarting = (rows: readonly unknown[], { initial = [] }: TableField): boolean =>
  rows.length === initial.length &&
  rows.every(
    (row, i) => isRecord(row) && Object.entries(initial[i] ?? {}).every(([name, value]) => row[name] === value),
  );

export function placeLog(log: Log<object>, target: Target, reading: Reading): Edit[] {
  const rows = log.rows.filter(({ depth }) => depth > 0).map((row) => ({ ...row }));
  if (rows.length < log.rows.length) reading.note(message.surface);
  const logFirst = { ...Object.fromEntries(target.table ? [target.table] : []), ...target.fields };
  return Object.entries(logFirst).flatMap(([name, field]): Edit[] => {
    if (field.type !== 'table' || !field.takes) return [];
    const edit = (value: readonly Values[]): Edit[] => [{ path: [...target.path, name], field, value }];
    if (name === target.table?.[0]) return edit(fitted(rows, field, reading));
    if (field.takes === 'layers') {
      const layers = layersOf(log, field, reading);
      if (!layers) reading.warn(message.kept);
      return layers ? edit(layers) : [];
    }
    // A new element's made-up log must not go on standing for the ground beside a real one.
    const present = target.values[name];
    if (!Array.isArray(present) || present.length === 0) return [];
    const label = fill(message.other, { log: field.label });
    return reading.ask(name, label, otherChoices, isStarting(present, field) ? 'clear' : 'keep') === 'clear'
      ? edit([])
      : [];
  });
}
