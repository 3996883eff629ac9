import {
  bandRow,
  f,
  fill,
  sum,
  text,
  type NumericTable,
  type Operand,
  type Quantity,
  type Sheet,
  type Text,
} from '@bentang/sheet';
import { standard } from '../declare';

const clause = standard('MDP 2017', '2017');

export const provisions = {
  traffic: clause('4', 'unconfirmed'),
  subgrade: clause('Chart 2', 'unconfirmed'),
  flexible: clause('Chart 3B', 'unconfirmed'),
} as const;

const label = {
  R: text('Cumulative growth factor', 'Faktor pertumbuhan kumulatif'),
  DL: text('Lane factor', 'Faktor distribusi lajur'),
  daily: text('Standard axles a day', 'Sumbu standar per hari'),
  CESA: text('Millions of standard axles, to the power {power}', 'Juta sumbu standar, pangkat {power}'),
  chart: text('Asphalt on a granular base', 'Aspal di atas lapis fondasi berbutir'),
  column: text('Column of the chart, FFF', 'Kolom bagan, FFF'),
  wearing: text('AC-WC required', 'AC-WC perlu'),
  binder: text('AC-BC required', 'AC-BC perlu'),
  base: text('AC base required', 'AC base perlu'),
  granular: text('Granular base required', 'Lapis fondasi agregat perlu'),
  capping: text('Subgrade improvement required', 'Perbaikan tanah dasar perlu'),
};

export function growthFactor(s: Sheet, symbol: string, i: Quantity, years: Operand): Quantity {
  return s
    .under(provisions.traffic)
    .piecewise(symbol, '-', label.R, [[f`${i} > 0`, f`((1 + ${i})^${years} - 1) / ${i}`], f`${years}`]);
}

/** `lanes` are those in one direction. */
export function laneFactor(s: Sheet, lanes: Quantity): Quantity {
  const table: NumericTable = {
    title: label.DL,
    keyUnit: '-',
    rows: [
      [1, 1],
      [2, 0.8],
      [3, 0.6],
      [4, 0.5],
    ],
  };
  return s.under(provisions.traffic).lookup('DL', '-', label.DL, bandRow(table, lanes));
}

/** Vehicles a day, with their damage factors as loaded today and once overloading is controlled. */
export type VehicleClass = Readonly<Record<'count' | 'actual' | 'normal', Quantity>>;

/** Axles are overloaded for the first `overloaded` years. */
export type Traffic = Readonly<Record<'growth' | 'DD' | 'DL' | 'overloaded' | 'life', Quantity>>;

export function standardAxles(
  sheet: Sheet,
  { growth, DD, DL, overloaded, life }: Traffic,
  classes: readonly VehicleClass[],
  power: 4 | 5,
): Quantity {
  const s = sheet.under(provisions.traffic);
  const daily = (symbol: string, factor: 'actual' | 'normal'): Quantity =>
    s.step(symbol, '-', label.daily)`${sum(classes.map((each) => f`${each.count} * ${each[factor]}`))}`;
  const early = f`min(${overloaded}, ${life})`;
  const [first, rest] = [growthFactor(s, 'R_a', growth, early), growthFactor(s, 'R_n', growth, f`${life} - ${early}`)];
  return s.step(
    `CESA_${power}`,
    '-',
    fill(label.CESA, { power }),
  )`365 * ${DD} * ${DL} * (${daily('ESA_a', 'actual')} * ${first} + ${daily('ESA_n', 'normal')} * (1 + ${growth})^${early} * ${rest}) / 10^6`;
}

const LIMITS = [2 - 1e-12, 4, 7, 10, 20, 30, 50, 100, 200] as const;
const AC_BASE = [0, 70, 80, 105, 145, 160, 180, 210, 245] as const;

export type Layers = Readonly<Record<'column' | 'wearing' | 'binder' | 'base' | 'granular', Quantity>>;

/** `CESA5` is in millions, and the chart ends at 200. */
export function flexibleLayers(sheet: Sheet, CESA5: Quantity): Layers {
  const s = sheet.under(provisions.flexible);
  const read = (symbol: string, unit: string, name: Text, value: (column: number) => number): Quantity =>
    s.lookup(
      symbol,
      unit,
      name,
      bandRow({ title: label.chart, keyUnit: '-', rows: LIMITS.map((to, i) => [to, value(i)]) }, CESA5),
    );
  return {
    column: read('FFF', '-', label.column, (i) => i + 1),
    wearing: read('t_WC', 'mm', label.wearing, () => 40),
    binder: read('t_BC', 'mm', label.binder, () => 60),
    base: read('t_base', 'mm', label.base, (i) => AC_BASE[i] ?? NaN),
    granular: read('t_LPA', 'mm', label.granular, (i) => (i === 0 ? 400 : 300)),
  };
}

/** The chart's column for over 4 million axles, which asks the most. Under CBR 2.5 the soil is soft, and needs a capping. */
export function subgradeImprovement(s: Sheet, CBR: Quantity): Quantity {
  return s
    .under(provisions.subgrade)
    .piecewise('t_sg', 'mm', label.capping, [
      [f`${CBR} >= 6[%]`, f`0[mm]`],
      [f`${CBR} >= 5[%]`, f`100[mm]`],
      [f`${CBR} >= 4[%]`, f`200[mm]`],
      [f`${CBR} >= 3[%]`, f`300[mm]`],
      [f`${CBR} >= 2.5[%]`, f`350[mm]`],
      f`1200[mm]`,
    ]);
}
