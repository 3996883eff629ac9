import type { MemberDemand } from '@bentang/elements/fields';
import { formatNumber, text } from '@bentang/sheet';
import { account, greatest, groupBy, inUnitOf, NOISE, takersIn, warnOfOthers, type Taker } from './demands';
import type { Component, ForceRow, ForceTable } from './forces';
import { labelled, optionsOf, refuse, some, type Reading } from './reading';
import type { Edit, Target, Values } from './targets';

// Factored forces on a member or a connection.

const message = {
  members: text('Members', 'Batang'),
  joints: text('Joints', 'Titik'),
  cases: text('Combinations', 'Kombinasi'),
  station: text('Station', 'Stasiun'),
  everywhere: text('All stations', 'Semua stasiun'),
  axes: text('The element’s depth or x lies along', 'Tinggi atau sumbu x elemen searah'),
  axial: text('Axial force', 'Gaya aksial'),
  choose: text('Choose the members or joints, and the combinations.', 'Pilih batang atau titik, dan kombinasinya.'),
  notReactions: text(
    'This element takes the forces in a member, and these are joint reactions.',
    'Elemen ini menerima gaya batang, sedangkan tabel ini berisi reaksi tumpuan.',
  ),
  unfactored: text(
    'The element takes factored forces, and these are load cases, not combinations: {names}.',
    'Elemen menerima gaya terfaktor, sedangkan ini kasus beban, bukan kombinasi: {names}.',
  ),
  paired: text(
    'A Max or Min row does not hold forces that act together, so each takes the larger moments and shears of the two.',
    'Baris Max atau Min tidak berisi gaya yang bekerja bersamaan, sehingga masing-masing memakai momen dan geser terbesar dari keduanya.',
  ),
  envelope: text('Each force is the greatest of {count} rows.', 'Tiap gaya adalah yang terbesar dari {count} baris.'),
  whichAxial: text(
    'The element takes one axial force, but compression ranges from {least} to {most} kN. Choose one, or a single combination and station.',
    'Elemen menerima satu gaya aksial, sedangkan gaya tekan berkisar dari {least} hingga {most} kN. Pilih salah satu, atau satu kombinasi dan stasiun.',
  ),
  otherAxial: text(
    'Compression ranges from {least} to {most} kN, and either end can govern. Check the other in a copy of this element.',
    'Gaya tekan berkisar dari {least} hingga {most} kN, dan keduanya dapat menentukan. Periksa yang lain pada salinan elemen ini.',
  ),
  tension: text(
    'The element takes no tension, which reaches {size} kN. It is not checked.',
    'Elemen tidak menerima gaya tarik, yang mencapai {size} kN. Gaya ini tidak diperiksa.',
  ),
  reverses: text(
    'The moment sags by up to {sagging} kNm and hogs by up to {hogging} kNm. The larger is taken: check that both faces can carry theirs.',
    'Momen positif mencapai {sagging} kNm dan momen negatif {hogging} kNm. Yang terbesar dipakai: pastikan kedua sisi mampu memikul momennya.',
  ),
  thinned: text(
    'Of {count} rows, {kept} are kept. Each of the others lies between two with more and less axial force, and as much of all else.',
    'Dari {count} baris, {kept} dipakai. Tiap baris lain berada di antara dua baris dengan gaya aksial lebih besar dan lebih kecil, serta gaya lain yang tidak lebih kecil.',
  ),
  signs: text(
    'Compression is made positive. Moments and shears are magnitudes.',
    'Gaya tekan dijadikan positif. Momen dan geser bernilai mutlak.',
  ),
};
const axialChoices = labelled({
  most: text('The greatest compression', 'Tekan terbesar'),
  least: text('The least compression, or tension', 'Tekan terkecil, atau tarik'),
});

type Part = 'axial' | 'shear' | 'moment' | 'minorShear' | 'minorMoment';
const AXES = {
  frame: [
    { label: text('Local 2: V2 and M3', 'Lokal 2: V2 dan M3'), shear: 'V2', moment: 'M3' },
    { label: text('Local 3: V3 and M2', 'Lokal 3: V3 dan M2'), shear: 'V3', moment: 'M2' },
  ],
  reactions: [
    { label: text('Global X: F1 and M2', 'Global X: F1 dan M2'), shear: 'F1', moment: 'M2' },
    { label: text('Global Y: F2 and M1', 'Global Y: F2 dan M1'), shear: 'F2', moment: 'M1' },
  ],
} as const;

const positive = (value: number): number => Math.max(0, value);
const negative = (value: number): number => Math.max(0, -value);
/** Each demand from its part of the forces, in which compression is positive. */
const DEMANDS: Readonly<Record<MemberDemand, readonly [Part, (value: number) => number]>> = {
  axial: ['axial', (value) => value],
  compression: ['axial', positive],
  tension: ['axial', negative],
  axialSize: ['axial', Math.abs],
  shear: ['shear', Math.abs],
  minorShear: ['minorShear', Math.abs],
  moment: ['moment', Math.abs],
  sagging: ['moment', positive],
  hogging: ['moment', negative],
  minorMoment: ['minorMoment', Math.abs],
};
type MemberTaker = Taker & { readonly takes: MemberDemand };
const isMemberTaker = (taker: Taker): taker is MemberTaker => taker.takes in DEMANDS;

const isCombination = ({ caseType = '' }: ForceRow): boolean => /^[ck]omb/i.test(caseType);

function chosenRows({ table, rows }: ForceTable, reading: Reading): ForceRow[] {
  const names = optionsOf(rows.map(({ name }) => name));
  const label = table === 'frame' ? message.members : message.joints;
  const members = reading.askMany('names', label, names, names.length === 1 ? names.map(({ value }) => value) : []);
  const usual = rows.some(isCombination)
    ? rows.filter(isCombination)
    : rows.filter(({ caseType = '' }) => !/modal|buckling/i.test(caseType));
  const cases = reading.askMany(
    'cases',
    message.cases,
    optionsOf(rows.map((row) => row.case)),
    usual.map((row) => row.case),
  );
  const chosen = rows.filter((row) => members.has(row.name) && cases.has(row.case));
  if (chosen.length === 0) refuse(message.choose);
  const unfactored = new Set(chosen.filter((row) => row.caseType && !isCombination(row)).map((row) => row.case));
  if (unfactored.size > 0) reading.warn(message.unfactored, { names: some([...unfactored]) });

  const stations = [...new Set(chosen.flatMap(({ station }) => station ?? []))].sort((a, b) => a - b);
  if (members.size > 1 || stations.length < 2) return chosen;
  const options = stations.map((at) => ({
    value: String(at),
    label: text(`${formatNumber(at, '.')} m`, `${formatNumber(at, ',')} m`),
  }));
  const station = reading.ask(
    'station',
    message.station,
    [{ value: 'all', label: message.everywhere }, ...options],
    'all',
  );
  return chosen.filter((row) => station === 'all' || String(row.station) === station);
}

/** Drops a row only where two others, with more and with less axial force, each have as much of everything else. */
function thinned(rows: readonly number[][], axial: number): number[][] {
  const total = (row: readonly number[]): number => row.reduce((sum, value, i) => sum + (i === axial ? 0 : value), 0);
  const kept = new Set<number[]>();
  for (const sense of [1, -1]) {
    const front: number[][] = [];
    for (const row of rows.toSorted((a, b) => sense * ((a[axial] ?? 0) - (b[axial] ?? 0)) || total(b) - total(a)))
      if (!front.some((other) => row.every((value, i) => i === axial || (other[i] ?? 0) >= value))) front.push(row);
    for (const row of front) kept.add(row);
  }
  return rows.filter((row) => kept.has(row));
}

export function placeForces(forces: ForceTable, target: Target, reading: Reading): Edit[] {
  const takers = takersIn(target.table?.[1].columns ?? target.fields).filter(isMemberTaker);
  const takes = (...demands: MemberDemand[]): boolean => takers.some((taker) => demands.includes(taker.takes));
  const isFrame = forces.table === 'frame';
  if (!isFrame && !takes('axial', 'compression')) refuse(message.notReactions);
  const rows = chosenRows(forces, reading);

  const [first, second] = AXES[forces.table];
  const axes = labelled({ usual: first.label, turned: second.label });
  const isTurned = takes('shear', 'moment') && reading.ask('axes', message.axes, axes, 'usual') === 'turned';
  const [major, minor] = isTurned ? [second, first] : [first, second];
  const components: Record<Part, Component> = {
    ...{ axial: isFrame ? 'P' : 'F3', shear: major.shear, moment: major.moment },
    ...{ minorShear: minor.shear, minorMoment: minor.moment },
  };
  account(
    rows,
    takers.map((taker) => components[DEMANDS[taker.takes][0]]),
    reading,
  );
  reading.note(message.signs);
  const demand = (row: ForceRow, name: MemberDemand): number => {
    const [part, of] = DEMANDS[name];
    return of((row[components[part]] ?? 0) * (isFrame && part === 'axial' ? -1 : 1));
  };
  const most = (among: readonly ForceRow[], name: MemberDemand): number =>
    greatest(among.map((row) => demand(row, name)));
  if (takes('compression') && !takes('tension') && most(rows, 'tension') > NOISE)
    reading.warn(message.tension, { size: most(rows, 'tension') });

  if (target.table) {
    const [name, field] = target.table;
    const isBound = ({ step = '' }: ForceRow): boolean => /^(max|min)/i.test(step);
    const placeOf = (row: ForceRow): string => [row.name, row.station, row.case].join('\n');
    const bounds = groupBy(rows.filter(isBound), placeOf);
    if (bounds.size > 0) reading.note(message.paired);
    const all = rows.map((row) => {
      const pair = (isBound(row) && bounds.get(placeOf(row))) || [row];
      return takers.map((taker) => inUnitOf(taker.field, most(taker.takes === 'axial' ? [row] : pair, taker.takes)));
    });
    const kept =
      all.length > field.maxRows
        ? thinned(
            all,
            takers.findIndex((taker) => taker.takes === 'axial'),
          )
        : all;
    if (kept.length < all.length) reading.note(message.thinned, { count: all.length, kept: kept.length });
    const value = kept.map((row): Values => Object.fromEntries(takers.map((taker, i) => [taker.name, row[i] ?? 0])));
    return [{ path: [...target.path, name], field, value }];
  }

  const axial = (): number => {
    const range = { most: most(rows, 'axial'), least: -greatest(rows.map((row) => -demand(row, 'axial'))) };
    if (range.most - range.least <= NOISE) return range.most;
    const end = reading.ask('axial', message.axial, axialChoices) ?? refuse(message.whichAxial, range);
    reading.warn(message.otherAxial, range);
    return range[end];
  };
  const [sagging, hogging] = [most(rows, 'sagging'), most(rows, 'hogging')];
  if (takes('moment') && takes('axial') && Math.min(sagging, hogging) > NOISE)
    reading.warn(message.reverses, { sagging, hogging });
  if (rows.length > 1) reading.note(message.envelope, { count: rows.length });
  warnOfOthers(
    target.fields,
    takers.map(({ name }) => name),
    reading,
  );
  return takers.map(({ name, field, takes: wanted }) => ({
    path: [...target.path, name],
    field,
    value: inUnitOf(field, wanted === 'axial' ? axial() : most(rows, wanted)),
  }));
}
