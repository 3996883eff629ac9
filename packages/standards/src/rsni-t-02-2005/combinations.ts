import { f, namedRow, sum, text } from '@bentang/sheet';
import type { Choice, Factor, Formula, NamedTable, Quantity, Sheet, Text } from '@bentang/sheet';
import { loadFactor } from '../declare';
import { provisions } from './provisions';

const label = {
  life: text('Design life factor on transient loads', 'Faktor umur rencana untuk beban transien'),
  permanent: text('Factored permanent loads', 'Beban tetap terfaktor'),
  traffic: text('Ultimate 1: traffic, with braking and wind', 'Ultimit 1: lalu lintas, dengan rem dan angin'),
  wind: text('Ultimate 2: wind', 'Ultimit 2: angin'),
  earthquake: text('Ultimate 3: earthquake', 'Ultimit 3: gempa'),
};

const factor = (id: string, symbol: string, en: string, indonesian: string, value: number): Factor =>
  loadFactor(
    `rsni-t-02-2005/${id}`,
    symbol,
    text(`Load factor, ${en}`, `Faktor beban, ${indonesian}`),
    value,
    provisions.combinations,
  );

export const loadFactors = {
  steel: factor('steel', 'gamma_s', 'steel self weight', 'berat sendiri baja', 1.1),
  'cast-in-place': factor('cast-in-place', 'gamma_c', 'cast-in-place concrete', 'beton cor di tempat', 1.3),
  precast: factor('precast', 'gamma_c', 'precast concrete', 'beton pracetak', 1.2),
  superimposed: factor('superimposed', 'gamma_MA', 'superimposed dead load', 'beban mati tambahan', 2),
  traffic: factor('traffic', 'gamma_L', 'traffic', 'lalu lintas', 1.8),
  wind: factor('wind', 'gamma_EW', 'wind', 'angin', 1.2),
  earthquake: factor('earthquake', 'gamma_EQ', 'earthquake', 'gempa', 1),
} as const;

export type DesignLife = '20' | '50' | '100';
export type SlabConstruction = 'cast-in-place' | 'precast';

const lifeTable: NamedTable<DesignLife> = {
  title: text('Design life', 'Umur rencana'),
  rows: { '20': 0.87, '50': 1, '100': 1.1 },
};

export function designLifeFactor(s: Sheet, life: Choice<DesignLife>): Quantity {
  return s.under(provisions.designLife).lookup('k_L', '-', label.life, namedRow(lifeTable, life));
}

export interface Combination {
  readonly slab: SlabConstruction;
  readonly life: Quantity;
}

/** One unfactored effect of each load, all of one sign. TP is absent where there is no footway. */
export interface Effects extends Readonly<
  Record<'steel' | 'slab' | 'MA' | 'TD' | 'TT' | 'TB' | 'EW' | 'EQ', Quantity>
> {
  readonly TP?: Quantity;
}

export function factoredSelfWeight(
  s: Sheet,
  { steel, slab }: Pick<Effects, 'steel' | 'slab'>,
  construction: SlabConstruction,
): Formula {
  return f`${s.factor(loadFactors.steel)} * ${steel} + ${s.factor(loadFactors[construction])} * ${slab}`;
}

export function factoredSuperimposed(s: Sheet, MA: Quantity): Formula {
  return f`${s.factor(loadFactors.superimposed)} * ${MA}`;
}

/** The worst ultimate combination of an effect, whose symbol is `letter`. Lane and truck never act together. */
export function ultimate(
  sheet: Sheet,
  letter: string,
  title: Text,
  effects: Effects,
  { slab, life }: Combination,
): Quantity {
  const s = sheet.under(provisions.combinations);
  const { MA, TD, TT, TB, TP, EW, EQ } = effects;
  const unit = MA.unit.name;
  const traffic = sum([f`max(${TD}, ${TT})`, TB, ...(TP ? [TP] : [])]);
  const G = s.step(
    `${letter}_G`,
    unit,
    label.permanent,
  )`${factoredSelfWeight(s, effects, slab)} + ${factoredSuperimposed(s, MA)}`;
  const U1 = s.step(
    `${letter}_U1`,
    unit,
    label.traffic,
  )`${G} + ${life} * (${s.factor(loadFactors.traffic)} * ${traffic} + ${EW})`;
  const U2 = s.step(`${letter}_U2`, unit, label.wind)`${G} + ${life} * ${s.factor(loadFactors.wind)} * ${EW}`;
  const U3 = s.step(
    `${letter}_U3`,
    unit,
    label.earthquake,
  )`${G} + ${life} * ${s.factor(loadFactors.earthquake)} * ${EQ}`;
  return s.step(`${letter}_u`, unit, title)`max(${U1}, ${U2}, ${U3})`;
}
