import { text, type Text } from '@bentang/sheet';
import { IMPORT_LIMITS } from '../limits';
import { optionsOf, quote, refuse, type Reading } from '../reading';
import type { Source } from '../source';
import { rounded, systemOf, SYSTEMS } from '../units';

const message = {
  notModel: text(
    'This is not a SAP2000 model in text. In SAP2000, choose File, Export, SAP2000 .s2k Text File.',
    'Ini bukan model SAP2000 berupa teks. Di SAP2000, pilih File, Export, SAP2000 .s2k Text File.',
  ),
  unreadable: text(
    'Line {line}: "{cell}" is not of the form Name=value.',
    'Baris {line}: "{cell}" tidak berbentuk Nama=nilai.',
  ),
  lacks: text('Line {line} has no {key}.', 'Baris {line} tidak memuat {key}.'),
  notNumber: text('Line {line}, {key}: "{cell}" is not a number.', 'Baris {line}, {key}: "{cell}" bukan angka.'),
  huge: text('Line {line}, {key}: "{cell}" is too large.', 'Baris {line}, {key}: "{cell}" terlalu besar.'),
  notFlag: text(
    'Line {line}, {key}: "{cell}" is neither Yes nor No.',
    'Baris {line}, {key}: "{cell}" bukan Yes maupun No.',
  ),
  unknown: text(
    'Line {line}, {key}: the file does not define "{cell}".',
    'Baris {line}, {key}: "{cell}" tidak didefinisikan dalam berkas.',
  ),
  twice: text(
    'Line {line}, {key}: "{cell}" is defined twice.',
    'Baris {line}, {key}: "{cell}" didefinisikan dua kali.',
  ),
  units: text('Units', 'Satuan'),
  noUnits: text(
    'The file does not state units that are known (CurrUnits, in PROGRAM CONTROL). Choose them.',
    'Berkas tidak menyatakan satuan yang dikenal (CurrUnits, pada PROGRAM CONTROL). Pilih satuannya.',
  ),
  model: text(
    'A SAP2000 model in {units}, converted to kN and m.',
    'Model SAP2000 dalam {units}, dikonversi ke kN dan m.',
  ),
  cut: text(
    'The file does not end with END TABLE DATA, so it may have been cut short.',
    'Berkas tidak diakhiri END TABLE DATA, sehingga mungkin terpotong.',
  ),
};

/** SAP2000 does not tell names apart by their case. */
export const keyOf = (name: string): string => name.toUpperCase();

/** One row of a table: its Name=value pairs. */
export class Entry {
  constructor(
    readonly line: number,
    private readonly values: ReadonlyMap<string, string>,
  ) {}

  has(key: string): boolean {
    return Boolean(this.values.get(keyOf(key)));
  }

  text(key: string, otherwise?: string): string {
    return this.values.get(keyOf(key)) || (otherwise ?? refuse(message.lacks, { line: this.line, key }));
  }

  /** SAP2000 writes the decimal mark of the computer, and never groups thousands. */
  number(key: string, otherwise?: number): number {
    if (otherwise !== undefined && !this.has(key)) return otherwise;
    const written = this.text(key).replace('−', '-');
    const value = /^[-+]?[\d.,]+(e[-+]?\d+)?$/i.test(written) ? Number(written.replace(',', '.')) : NaN;
    if (Number.isNaN(value)) this.refuse(message.notNumber, key);
    return Math.abs(value) <= IMPORT_LIMITS.magnitude ? value : this.refuse(message.huge, key);
  }

  flag(key: string, otherwise = false): boolean {
    const written = this.text(key, otherwise ? 'Yes' : 'No');
    return /^(yes|true)$/i.test(written) || (/^(no|false)$/i.test(written) ? false : this.refuse(message.notFlag, key));
  }

  /** What the value of `key` names. */
  find<Item>(key: string, among: ReadonlyMap<string, Item>): Item {
    return among.get(keyOf(this.text(key))) ?? this.refuse(message.unknown, key);
  }

  refuse(words: Text, key: string): never {
    return refuse(words, { line: this.line, key, cell: quote(this.text(key, '')) });
  }
}

export function byName(entries: readonly Entry[], key: string): Map<string, Entry> {
  const named = new Map<string, Entry>();
  for (const entry of entries) {
    if (named.has(keyOf(entry.text(key)))) entry.refuse(message.twice, key);
    named.set(keyOf(entry.text(key)), entry);
  }
  return named;
}

function entryOf(words: string, line: number): Entry {
  const values = new Map<string, string>();
  // A value without quotes runs up to the next name.
  const pair = /\s*([^\s="]+)\s*=(?:\s*"([^"]*)"|(\S*)|)/y;
  while (pair.lastIndex < words.length) {
    const at = pair.lastIndex;
    const [, key = '', quoted, bare = ''] =
      pair.exec(words) ?? refuse(message.unreadable, { line, cell: quote(words.slice(at).trim()) });
    values.set(keyOf(key), (quoted ?? bare).trim());
  }
  return new Entry(line, values);
}

interface Line {
  readonly line: number;
  readonly words: string;
}

function tablesIn(content: string, reading: Reading): Map<string, Line[]> {
  const tables = new Map<string, Line[]>();
  let rows: Line[] | undefined;
  let begun: Line | undefined;
  for (const [i, raw] of content.replace(/[“”]/g, '"').split('\n').entries()) {
    const words = raw.trim();
    if (/^end table data/i.test(words)) return tables;
    const title = /^table\s*:(.*)$/i.exec(words)?.[1];
    if (title !== undefined) {
      const name = keyOf(
        title
          .replace(/[–—]/g, '-')
          .replace(/["\s]+/g, ' ')
          .trim(),
      );
      rows = tables.get(name) ?? [];
      tables.set(name, rows);
    } else if (rows && words !== '' && !/^[$;]/.test(words)) {
      const goesOn = /\s_$/.test(words.slice(-2));
      begun = { line: begun?.line ?? i + 1, words: `${begun?.words ?? ''} ${goesOn ? words.slice(0, -1) : words}` };
      if (goesOn) continue;
      rows.push(begun);
      begun = undefined;
    }
  }
  if (begun) rows?.push(begun);
  if (tables.size > 0) reading.warn(message.cut);
  return tables;
}

/** The tables of an .s2k file. It remembers which were asked for, so that the rest can be listed. */
export class ModelFile {
  private readonly tables: ReadonlyMap<string, readonly Line[]>;
  private readonly taken = new Set<string>();
  private readonly factor: (force: number, length: number) => number;
  /** Kelvins in one of the file's degrees. */
  readonly degree: number;
  /** The names of what was left out or changed, by the reason. */
  readonly omitted = new Map<Text, Set<string>>();

  constructor({ content = '' }: Source, reading: Reading) {
    this.tables = tablesIn(content, reading);
    if (!this.tables.has('JOINT COORDINATES')) refuse(message.notModel);
    const stated = this.take('PROGRAM CONTROL')[0]?.text('CurrUnits', '') ?? '';
    const units = systemOf(stated) ? stated : (reading.ask('units', message.units, optionsOf(SYSTEMS)) ?? '');
    this.factor = systemOf(units) ?? refuse(message.noUnits);
    this.degree = /,\s*F$|^(kip|lb)-/i.test(units) ? 5 / 9 : 1;
    reading.note(message.model, { units });
  }

  /** The rows of a table, under any of the names that versions of SAP2000 give it. */
  take(...names: string[]): Entry[] {
    for (const name of names) this.taken.add(name);
    return names.flatMap((name) => this.tables.get(name) ?? []).map(({ words, line }) => entryOf(words.trim(), line));
  }

  /** A value in kN and m, by its powers of force and length. */
  measure(entry: Entry, key: string, force: number, length: number, otherwise?: number): number {
    return rounded(entry.number(key, otherwise) * this.factor(force, length));
  }

  omit(reason: Text, name: string): void {
    this.omitted.set(reason, (this.omitted.get(reason) ?? new Set<string>()).add(name));
  }

  untaken(): { name: string; rows: number }[] {
    return [...this.tables].flatMap(([name, { length }]) =>
      this.taken.has(name) || length === 0 ? [] : { name, rows: length },
    );
  }
}
