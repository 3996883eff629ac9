import { f, interpolatedRow, text, type NumericTable, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

const label = {
  converse: text('Group efficiency, Converse-Labarre', 'Efisiensi kelompok, Converse-Labarre'),
  kerisel: text('Group efficiency in clay, Kerisel', 'Efisiensi kelompok pada lempung, Kerisel'),
  perimeter: text('Perimeter of the group over that of its piles', 'Keliling kelompok dibagi keliling tiang-tiangnya'),
  seiler: text('Group efficiency, Seiler-Keeney', 'Efisiensi kelompok, Seiler-Keeney'),
  Nc: text('Bearing factor of the block', 'Faktor daya dukung blok'),
  block: text('Ultimate load on the block', 'Daya dukung ultimit blok'),
  pile: text('Axial force in the pile', 'Gaya aksial tiang'),
  shadow: text('Soil reaction left to a row', 'Reaksi tanah yang tersisa bagi satu baris'),
};

/** `m` rows of `n` piles, `spacing` apart. */
export type Rows = Readonly<Record<'m' | 'n' | 'spacing' | 'D', Quantity>>;

const KERISEL: NumericTable = {
  title: label.kerisel,
  keyUnit: '-',
  rows: [
    [1, 0.25],
    [2.5, 0.55],
    [3, 0.65],
    [4, 0.75],
    [5, 0.85],
    [6, 0.9],
    [8, 0.95],
    [10, 1],
  ],
};

export const efficiency = {
  converseLabarre: (s: Sheet, { m, n, spacing, D }: Rows): Quantity =>
    s
      .under(provisions.group)
      .step(
        'E_g,CL',
        '-',
        label.converse,
      )`1 - (atan(${D} / ${spacing}) / 90[deg]) * ((${n} - 1) * ${m} + (${m} - 1) * ${n}) / (${m} * ${n})`,
  /** `ratio` is the spacing in diameters. Under 2.5, which the spacing check refuses, the table's slope is carried on. */
  kerisel: (s: Sheet, ratio: Quantity): Quantity =>
    s.under(provisions.group).lookup('E_g,K', '-', label.kerisel, interpolatedRow(KERISEL, ratio)),
  perimeter: (s: Sheet, { m, n, spacing, D }: Rows): Quantity =>
    s
      .under(provisions.group)
      .step(
        'E_g,p',
        '-',
        label.perimeter,
      )`min(1, (2 * (${m} + ${n} - 2) * ${spacing} + pi * ${D}) / (pi * ${D} * ${m} * ${n}))`,
  /** It has no meaning at a spacing under 0.6 m. */
  seilerKeeney: (s: Sheet, { m, n, spacing }: Rows): Quantity =>
    s
      .under(provisions.group)
      .empirical('E_g,SK', '-', label.seiler, [
        'm',
      ])`min(1, 1 - (36 * ${spacing} / (75 * ${spacing}^2 - 7)) * (${m} + ${n} - 2) / (${m} + ${n} - 1) + 0.3 / (${m} + ${n}))`,
};

/** `a` is the shorter side of the plan around the piles. */
export function blockLoad(
  sheet: Sheet,
  { a, b, L, shaft, base }: Record<'a' | 'b' | 'L' | 'shaft' | 'base', Quantity>,
): Quantity {
  const s = sheet.under(provisions.group);
  const Nc = s.step('N_c', '-', label.Nc)`5 * (1 + 0.2 * ${a} / ${b}) * (1 + 0.2 * min(${L} / ${a}, 2.5))`;
  return s.step('Q_u', 'kN', label.block)`2 * (${a} + ${b}) * ${L} * ${shaft} + ${Nc} * ${base} * ${a} * ${b}`;
}

/** Sums of x², y² and xy about the centroid (cx, cy). One that is zero is left out. */
export interface PileSums extends Partial<Readonly<Record<'cx' | 'cy' | 'xx' | 'yy' | 'xy', Quantity>>> {
  readonly count: Quantity;
}

/** In a pile at (x, y) under a rigid cap. The moments are about the origin, Mx from x forces. Compression is positive. */
export function pileForce(
  s: Sheet,
  { count, cx, cy, xx, yy, xy }: PileSums,
  { P, Mx, My }: Record<'P' | 'Mx' | 'My', Quantity>,
  at: Record<'x' | 'y', Operand>,
): Quantity {
  const step = s.under(provisions.rigidCap).step('P_i', 'kN', label.pile);
  const [mx, x] = cx ? [f`${Mx} - ${P} * ${cx}`, f`${at.x} - ${cx}`] : [Mx, at.x];
  const [my, y] = cy ? [f`${My} - ${P} * ${cy}`, f`${at.y} - ${cy}`] : [My, at.y];
  if (xx && yy && xy)
    return step`${P} / ${count} + (${mx} * (${yy} * ${x} - ${xy} * ${y}) + ${my} * (${xx} * ${y} - ${xy} * ${x})) / (${xx} * ${yy} - ${xy}^2)`;
  if (xx && yy) return step`${P} / ${count} + ${mx} * ${x} / ${xx} + ${my} * ${y} / ${yy}`;
  if (xx) return step`${P} / ${count} + ${mx} * ${x} / ${xx}`;
  return yy ? step`${P} / ${count} + ${my} * ${y} / ${yy}` : step`${P} / ${count}`;
}

const SHADOWS = [
  [0.8, 1],
  [0.4, 0.85],
  [0.3, 0.7],
] as const;

/** For the front row (0), the second (1) or a later one (2). `ratio` is the spacing in diameters. */
export function rowMultiplier(s: Sheet, row: 0 | 1 | 2, ratio: Quantity): Quantity {
  const [close, far] = SHADOWS[row];
  const table: NumericTable = {
    title: label.shadow,
    keyUnit: '-',
    rows: [
      [3, close],
      [5, far],
    ],
  };
  return s.under(provisions.deflection).lookup(`p_${row + 1}`, '-', label.shadow, interpolatedRow(table, ratio));
}
