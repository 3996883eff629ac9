import { text, type Choice, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { standard } from '../declare';

export const provisions = {
  catalogue: standard('Spun pile catalogue', 'Indonesia')('typical range', 'unconfirmed'),
} as const;

export type PileClass = 'A1' | 'A2' | 'A3' | 'B' | 'C';
type Strengths = readonly [cracking: number, ultimate: number, axial: number];

/** Walls in mm; moments in t·m and the allowable load in t. Where makers differ, the lower figure stands. */
const CATALOGUE = {
  '300': { wall: 60, A2: [2.5, 3.75, 72.6], A3: [3, 4.5, 70.75], B: [3.5, 6.3, 67.5], C: [4, 8, 65.4] },
  '350': { wall: 65, A1: [3.5, 5.25, 93.1], A3: [4.2, 6.3, 89.5], B: [5, 9, 86.4], C: [6, 12, 85] },
  '400': { wall: 75, A2: [5.5, 8.25, 121.1], A3: [6.5, 9.75, 117.6], B: [7.5, 13.5, 114.4], C: [9, 18, 111.5] },
  '450': {
    wall: 80,
    A1: [7.5, 11.25, 149.5],
    A2: [8.5, 12.75, 145.8],
    A3: [10, 15, 143.8],
    B: [11, 19.8, 139.1],
    C: [12.5, 25, 134.9],
  },
  '500': {
    wall: 90,
    A1: [10.5, 15.75, 185.3],
    A2: [12.5, 18.75, 181.7],
    A3: [14, 21, 178.2],
    B: [15, 27, 174.9],
    C: [17, 34, 169],
  },
  '600': {
    wall: 100,
    A1: [17, 25.5, 252.7],
    A2: [19, 28.5, 249],
    A3: [22, 33, 243.2],
    B: [25, 45, 238.3],
    C: [29, 58, 229.5],
  },
  '800': {
    wall: 120,
    A1: [40, 60, 415],
    A2: [46, 69, 406.1],
    A3: [51, 76.5, 399.2],
    B: [55, 99, 388.6],
    C: [65, 117, 364.5],
  },
  '1000': {
    wall: 140,
    A1: [75, 112.5, 613.5],
    A2: [82, 123, 601.3],
    A3: [93, 139.5, 589.7],
    B: [105, 189, 575.3],
    C: [120, 216, 549.2],
  },
  '1200': {
    wall: 150,
    A1: [120, 180, 802.8],
    A2: [130, 195, 794.5],
    A3: [145, 217.5, 778.6],
    B: [170, 306, 751.9],
    C: [200, 400, 721.5],
  },
} as const satisfies Record<string, Partial<Record<PileClass, Strengths>> & { wall: number }>;

export type Size = keyof typeof CATALOGUE;
export const sizes = Object.keys(CATALOGUE) as Size[];

const label = {
  table: text('Spun piles', 'Tiang pancang bulat'),
  D: text('Diameter', 'Diameter'),
  wall: text('Wall', 'Tebal dinding'),
  fc: text('Concrete strength', 'Kuat tekan beton'),
  Mcr: text('Cracking moment', 'Momen retak'),
  Mu: text('Ultimate moment', 'Momen ultimit'),
  axial: text('Allowable load on the section', 'Beban izin penampang'),
};

/** Strengths of the section, not of the soil. */
export type SpunPile = Readonly<Record<'diameter' | 'wall' | 'fc' | 'cracking' | 'ultimate' | 'axial', Quantity>>;

const T = 9.80665;

/** Undefined where that size is not made in that class. */
export function spunPile(sheet: Sheet, size: Choice<Size>, grade: Choice<PileClass>): SpunPile | undefined {
  const row: Partial<Record<PileClass, Strengths>> & { wall: number } = CATALOGUE[size.option];
  const strengths = row[grade.option];
  if (!strengths) return undefined;
  const found = { table: label.table, row: text(`D${size.option} ${grade.option}`), keys: [size, grade] };
  const read = (symbol: string, unit: string, name: Text, value: number): Quantity =>
    sheet.under(provisions.catalogue).lookup(symbol, unit, name, { ...found, value });
  return {
    diameter: read('D', 'mm', label.D, Number(size.option)),
    wall: read('t', 'mm', label.wall, row.wall),
    fc: read("f'_c", 'MPa', label.fc, 52),
    cracking: read('M_cr', 'kNm', label.Mcr, T * strengths[0]),
    ultimate: read('M_n', 'kNm', label.Mu, T * strengths[1]),
    axial: read('P_all', 'kN', label.axial, T * strengths[2]),
  };
}
