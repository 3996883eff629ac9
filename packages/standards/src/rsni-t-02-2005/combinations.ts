import { f, greatest, namedRow, sum, text } from '@bentang/sheet';
import type { Choice, Factor, Formula, NamedTable, Quantity, Sheet, Text } from '@bentang/sheet';
import { loadFactor } from '../declare';
import { unitOfEffects, worstOf, type Combined, type DeckEffects, type DeckLoad } from '../road/effects';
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

export function permanentFactor(s: Sheet, load: DeckLoad): Quantity {
  return s.factor(loadFactors[load === 'MA' ? 'superimposed' : load]);
}

/** The worst ultimate combination of an effect, whose symbol is `letter`. Its loads are all of one sign. */
export function ultimate(sheet: Sheet, letter: string, title: Text, effects: DeckEffects, life: Quantity): Combined {
  const s = sheet.under(provisions.combinations);
  const { permanent, EWL, EQ } = effects;
  const unit = unitOfEffects(effects);
  const G = s.step(
    `${letter}_G`,
    unit,
    label.permanent,
  )`${sum(permanent.map(([load, effect]) => f`${permanentFactor(s, load)} * ${effect}`))}`;
  const combined = (suffix: string, combination: Text, transient: Formula): Combined => ({
    combination,
    value: s.step(`${letter}_${suffix}`, unit, combination)`${G} + ${transient}`,
  });
  const traffic = f`${s.factor(loadFactors.traffic)} * ${trafficOf(effects)}`;
  return worstOf(s.step(`${letter}_u`, unit, title), [
    combined('U1', label.traffic, f`${life} * ${sum(EWL ? [traffic, EWL] : [traffic])}`),
    ...(EWL ? [combined('U2', label.wind, f`${life} * ${s.factor(loadFactors.wind)} * ${EWL}`)] : []),
    ...(EQ ? [combined('U3', label.earthquake, f`${life} * ${s.factor(loadFactors.earthquake)} * ${EQ}`)] : []),
  ]);
}

/** Lane and truck never act together. */
export function trafficOf({ TD, TT, TB, TP }: Omit<DeckEffects, 'permanent'>): Formula {
  const vehicles = [TD, TT].filter((effect) => effect !== undefined);
  return sum([
    ...(vehicles.length > 0 ? [greatest(vehicles)] : []),
    ...[TB, TP].filter((effect) => effect !== undefined),
  ]);
}
