import { f, namedRow, text, type NamedTable, type Quantity, type Sheet } from '@bentang/sheet';
import { fatigueLabel, type FatigueCategory, type FatigueCurves } from '../steel/fatigue';
import { provisions } from './provisions';

const label = {
  ...fatigueLabel,
  alpha: text('Fatigue strength of a stud', 'Kuat fatik paku geser'),
  Zr: text('Fatigue resistance of one stud', 'Tahanan fatik satu paku geser'),
  heaviest: text('Heaviest regular truck over the fatigue truck', 'Truk rutin terberat dibagi truk fatik'),
};

const constants: NamedTable<FatigueCategory | "C'"> = {
  title: label.categories,
  rows: { A: 82e11, B: 39.3e11, "B'": 20e11, C: 14.4e11, "C'": 14.4e11, D: 7.21e11, E: 3.61e11, "E'": 1.28e11 },
};

const thresholds: NamedTable<FatigueCategory | "C'"> = {
  title: label.categories,
  rows: { A: 165, B: 110, "B'": 82.7, C: 69, "C'": 82.7, D: 48.3, E: 31, "E'": 17.9 },
};

export const fatigueCurves: FatigueCurves = {
  provision: provisions.fatigue,
  stressRange(sheet, detail, N) {
    const s = sheet.under(provisions.fatigue);
    const category = detail === 'stiffener-toe' ? "C'" : detail;
    const A = s.lookup('A', 'MPa3', label.constant, namedRow(constants, category));
    const FTH = s.lookup('F_TH', 'MPa', label.threshold, namedRow(thresholds, category));
    return s.step('F_SR', 'MPa', label.resistance)`max((${A} / ${N})^(1 / 3), ${FTH})`;
  },
};

/** The floor of 38 MPa is for infinite life, which the heaviest regular truck must not exceed: hence `loadScale`. */
export function studFatigue(sheet: Sheet, d: Quantity, N: Quantity): Record<'Zr' | 'loadScale', Quantity> {
  const s = sheet.under(provisions.studFatigue);
  const alpha = s.empirical('alpha', 'MPa', label.alpha, [])`max(38, 238 - 29.5 * log10(${N}))`;
  return {
    Zr: s.step('Z_r', 'kN', label.Zr)`${alpha} * ${d}^2`,
    loadScale: s.piecewise('k_f', '-', label.heaviest, [[f`${alpha} > 38[MPa]`, f`1`], f`1.75`]),
  };
}
