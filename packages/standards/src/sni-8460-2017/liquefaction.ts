import { f, text, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

// The simplified procedure of the 1996 and 1998 NCEER workshops, from the SPT.

const label = {
  rd: text('Stress reduction with depth', 'Reduksi tegangan terhadap kedalaman'),
  CSR: text('Cyclic stress ratio', 'Rasio tegangan siklik'),
  N1: text('Blow count at 100 kPa and 60% energy', 'Nilai N pada 100 kPa dan energi 60%'),
  clean: text('Blow count of a clean sand as strong', 'Nilai N pasir bersih yang setara'),
  MSF: text('Magnitude scaling factor', 'Faktor skala magnitudo'),
  Ksigma: text('Factor for overburden', 'Faktor tegangan vertikal'),
  CRR: text('Cyclic resistance ratio', 'Rasio tahanan siklik'),
};

export type Stresses = Readonly<Record<'total' | 'effective', Quantity>>;

export function cyclicStress(sheet: Sheet, As: Quantity, z: Quantity, { total, effective }: Stresses): Quantity {
  const s = sheet.under(provisions.liquefaction);
  const rd = s.piecewise('r_d', '-', label.rd, [
    [f`${z} <= 9.15[m]`, f`1 - 0.00765 * ${z} / 1[m]`],
    f`max(0.56, 1.174 - 0.0267 * ${z} / 1[m])`,
  ]);
  return s.step('CSR', '-', label.CSR)`0.65 * ${As} * (${total} / ${effective}) * ${rd}`;
}

/** Sand with 30 or more is too dense to liquefy. */
export function cleanSandBlows(
  sheet: Sheet,
  { N, effective, energy, fines }: Record<'N' | 'effective' | 'energy' | 'fines', Quantity>,
): Quantity {
  const s = sheet.under(provisions.liquefaction);
  const N1 = s.step('N_1,60', '-', label.N1)`${N} * min(1.7, sqrt(100[kPa] / ${effective})) * ${energy} / 60[%]`;
  const FC = f`${fines} / 1[%]`;
  return s.piecewise('N_cs', '-', label.clean, [
    [f`${FC} <= 5`, f`${N1}`],
    [f`${FC} < 35`, f`exp(1.76 - 190 / ${FC}^2) + (0.99 + ${FC}^1.5 / 1000) * ${N1}`],
    f`5 + 1.2 * ${N1}`,
  ]);
}

export function cyclicResistance(
  sheet: Sheet,
  { N, effective, magnitude }: Record<'N' | 'effective' | 'magnitude', Quantity>,
): Quantity {
  const s = sheet.under(provisions.liquefaction);
  const MSF = s.step('MSF', '-', label.MSF)`10^2.24 / ${magnitude}^2.56`;
  const Ksigma = s.step('K_sigma', '-', label.Ksigma)`min(1, (${effective} / 100[kPa])^-0.3)`;
  return s.step(
    'CRR',
    '-',
    label.CRR,
  )`(1 / (34 - ${N}) + ${N} / 135 + 50 / (10 * ${N} + 45)^2 - 1 / 200) * ${MSF} * ${Ksigma}`;
}
