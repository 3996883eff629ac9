import { namedRow, type NamedTable } from '@bentang/sheet';
import { fatigueLabel as label, type FatigueCategory, type FatigueCurves } from '../steel/fatigue';
import { provisions } from './provisions';

const constants: NamedTable<FatigueCategory> = {
  title: label.categories,
  rows: { A: 25, B: 12, "B'": 6.1, C: 4.4, D: 2.2, E: 1.1, "E'": 0.39 },
};

const thresholds: NamedTable<FatigueCategory> = {
  title: label.categories,
  rows: { A: 165, B: 110, "B'": 83, C: 69, D: 48, E: 31, "E'": 18 },
};

export const fatigue2020: FatigueCurves = {
  provision: provisions.fatigue,
  stressRange(sheet, detail, N) {
    const s = sheet.under(provisions.fatigue);
    const category = detail === 'stiffener-toe' ? 'C' : detail;
    const Cf = s.lookup('C_f', '-', label.constant, namedRow(constants, category));
    const FTH = s.lookup('F_TH', 'MPa', label.threshold, namedRow(thresholds, category));
    return s.step('F_SR', 'MPa', label.resistance)`max(6900[MPa] * (${Cf} / ${N})^0.333, ${FTH})`;
  },
};
