import { text } from '@bentang/sheet';
import { Numbers } from './numbers';
import { optionsOf, refuse, some, type Reading } from './reading';
import type { Row, Source } from './source';
import { cellAt, findTable, isBlank, type Column } from './table';
import { factorOf, powersOf, rounded, systemOf, SYSTEMS, type Measure } from './units';

const COMPONENTS = {
  frame: ['P', 'V2', 'V3', 'T', 'M2', 'M3'],
  reactions: ['F1', 'F2', 'F3', 'M1', 'M2', 'M3'],
} as const;
export type Component = (typeof COMPONENTS)[keyof typeof COMPONENTS][number];

/** In kN and m, with the signs of SAP2000 and ETABS: tension is positive, and a reaction acts on the structure. */
export interface ForceRow extends Partial<Readonly<Record<Component, number>>> {
  /** The member or joint; from ETABS, with its storey. */
  readonly name: string;
  readonly station?: number;
  readonly case: string;
  readonly caseType?: string;
  readonly step?: string;
}

export interface ForceTable {
  readonly table: keyof typeof COMPONENTS;
  readonly rows: readonly ForceRow[];
}

const message = {
  missing: text(
    'No header is that of frame forces (Frame, OutputCase, P, V2, M3 …) or joint reactions (Joint, OutputCase, F1, F2, F3 …). Export the table with its header.',
    'Tidak ada judul kolom gaya batang (Frame, OutputCase, P, V2, M3 …) atau reaksi tumpuan (Joint, OutputCase, F1, F2, F3 …). Ekspor tabel beserta judul kolomnya.',
  ),
  jointForces: text(
    'These are forces at the joints of members, in global axes. Export "Element Forces - Frames" or "Joint Reactions".',
    'Ini gaya pada titik ujung batang, dalam sumbu global. Ekspor "Element Forces - Frames" atau "Joint Reactions".',
  ),
  units: text('Units', 'Satuan'),
  noUnits: text(
    '"{heading}" has no unit. Choose the units, or export the table with its row of units.',
    '"{heading}" tidak bersatuan. Pilih satuannya, atau ekspor tabel beserta baris satuannya.',
  ),
  wrongUnit: text('"{heading}" cannot be in "{unit}".', '"{heading}" tidak mungkin bersatuan "{unit}".'),
  unnamed: text('Row {line}, {heading}: the cell is empty.', 'Baris {line}, {heading}: selnya kosong.'),
  frame: text('Frame forces in {units}, converted to kN and m.', 'Gaya batang dalam {units}, dikonversi ke kN dan m.'),
  reactions: text(
    'Joint reactions in {units}, converted to kN and m.',
    'Reaksi tumpuan dalam {units}, dikonversi ke kN dan m.',
  ),
  words: text('Rows without forces are left out: {lines}.', 'Baris tanpa gaya dilewati: {lines}.'),
  none: text('The table has no forces.', 'Tabel tidak memuat gaya.'),
};

const headings = {
  story: [/^(story|storey|lantai)$/],
  member: [/^(frame|beam|column|brace|pier|spandrel|member|batang|balok|kolom)$/],
  joint: [/^(joint|point|node|titik)(label)?$/],
  label: [/^label$/, /^uniquename$/],
  station: [/^(station|stasiun)$/, /^(loc|location)$/],
  case: [/^(outputcase|loadcasecombo)$/, /^(load|loadcase|case|combo|loadcombo|combination|kombinasi|kasus|beban)$/],
  caseType: [/^casetype$/],
  step: [/^steptype$/],
  P: [/^p$/],
  V2: [/^v2$/],
  V3: [/^v3$/],
  T: [/^t$/],
  F1: [/^f[1x]$/],
  F2: [/^f[2y]$/],
  F3: [/^f[3z]$/],
  M1: [/^m[1x]$/],
  M2: [/^m[2y]$/],
  M3: [/^m[3z]$/],
};

/** SAP2000 does not tell names apart by their case, so each keeps its first spelling. */
function speller(): (name: string) => string {
  const first = new Map<string, string>();
  return (name) => {
    const spelt = first.get(name.toUpperCase()) ?? name;
    first.set(name.toUpperCase(), spelt);
    return spelt;
  };
}

export function readForces(source: Source, reading: Reading): ForceTable {
  const found = findTable(
    source,
    {
      headings,
      suffices: (has) =>
        has('case') &&
        (((has('member') || has('label')) && (has('P') || has('V2') || has('M3'))) ||
          ((has('joint') || has('label')) && has('F3'))),
      missing: message.missing,
    },
    reading,
  );
  const { columns } = found;
  const table = columns.F3 ? 'reactions' : 'frame';
  if (table === 'reactions' && columns.member) refuse(message.jointForces);
  const named = (table === 'frame' ? columns.member : columns.joint) ?? columns.label ?? refuse(message.missing);
  const loading = columns.case ?? refuse(message.missing);

  const used = new Set<string>();
  const factor = ({ heading, unit }: Column, measure: Measure): number => {
    const name =
      unit ?? reading.ask('units', message.units, optionsOf(SYSTEMS)) ?? refuse(message.noUnits, { heading });
    used.add(name);
    return (
      (unit ? factorOf(unit, measure) : systemOf(name)?.(...powersOf(measure))) ??
      refuse(message.wrongUnit, { heading, unit: name })
    );
  };
  const forces = COMPONENTS[table].flatMap((component) => {
    const column = columns[component];
    return column ? { component, column, scale: factor(column, /^[MT]/.test(component) ? 'moment' : 'force') } : [];
  });
  // A pier has its Top and Bottom in place of stations.
  const hasStations = found.rows.some((row) => /\d/.test(String(cellAt(row, columns.station))));
  const station =
    hasStations && columns.station ? { column: columns.station, scale: factor(columns.station, 'length') } : undefined;
  reading.note(message[table], { units: [...used].join(', ') });

  const numbers = new Numbers(found, [station?.column, ...forces.map(({ column }) => column)], reading);
  const value = (row: Row, { column, scale }: { column: Column; scale: number }): number =>
    rounded(numbers.read(row, column) * scale);
  const words: number[] = [];
  const [member, loadCase] = [speller(), speller()];
  const rows = found.rows.flatMap((row): ForceRow[] => {
    const at = (column: Column | undefined): string => String(cellAt(row, column));
    const given = (column: Column): string =>
      at(column) || refuse(message.unnamed, { line: row.line, heading: column.heading });
    if (
      at(loading) === '' &&
      (forces.every(({ column }) => isBlank(at(column))) || /^(total|jumlah|sum)/i.test(String(row.cells[0])))
    ) {
      words.push(row.line);
      return [];
    }
    // ETABS once wrote the step after the name.
    const [, name = given(loading), bound] = (columns.step ? null : /^(.+) (max|min)$/i.exec(at(loading))) ?? [];
    const [caseType, step] = [at(columns.caseType), bound ?? at(columns.step)];
    return [
      {
        name: member([at(columns.story), given(named), station ? '' : at(columns.station)].filter(Boolean).join(' ')),
        ...(station && { station: value(row, station) }),
        case: loadCase(name),
        ...(caseType && { caseType }),
        ...(step && { step }),
        ...Object.fromEntries(forces.map((force) => [force.component, value(row, force)])),
      },
    ];
  });
  if (rows.length === 0) refuse(message.none);
  if (words.length > 0) reading.warn(message.words, { lines: some(words) });
  return { table, rows };
}
