import { f, text, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import type { ISection, QuarterMoments } from './code';

export const flexureLabel = {
  maxWeb: text('Greatest web slenderness', 'Kelangsingan badan maksimum'),
  Cb: text('Moment gradient factor', 'Faktor gradien momen'),
  slenderWeb: text('Slenderness above which the web is slender', 'Batas kelangsingan badan langsing'),
  ar: text('Web area over compression flange area', 'Luas badan dibagi luas sayap tekan'),
  Kg: text('Strength reduction for web buckling', 'Koefisien reduksi akibat tekuk badan'),
  rt: text('Radius of gyration of the compression flange', 'Jari-jari girasi sayap tekan'),
  kc: text('Flange buckling coefficient', 'Koefisien tekuk sayap'),
  lateral: text('Lateral-torsional slenderness', 'Kelangsingan tekuk torsi lateral'),
  local: text('Flange slenderness', 'Kelangsingan sayap'),
  lambdaP: text('Limit for yielding', 'Batas leleh'),
  lambdaR: text('Limit for inelastic buckling', 'Batas tekuk inelastis'),
  restrained: text('Critical stress: the slab restrains the flange', 'Tegangan kritis: sayap ditahan pelat lantai'),
  fcrLateral: text('Critical stress, lateral-torsional buckling', 'Tegangan kritis, tekuk torsi lateral'),
  fcrLocal: text('Critical stress, flange local buckling', 'Tegangan kritis, tekuk lokal sayap'),
  Mn: text('Nominal moment resistance', 'Kuat lentur nominal'),
  phiMn: text('Design moment resistance', 'Kuat lentur rencana'),
  tooSlender: text(
    'The web is too slender for the flexure formula. Make it thicker.',
    'Badan terlalu langsing untuk rumus lentur. Pertebal badan.',
  ),
  trialShallow: text('Trial depth, shallow', 'Tinggi awal, terendah'),
  trialDeep: text('Trial depth, deep', 'Tinggi awal, tertinggi'),
  trialFlange: text('Trial flange area', 'Luas sayap awal'),
};
const label = flexureLabel;

export function gradientFormula({ Mmax, MA, MB, MC }: QuarterMoments): Formula {
  return f`12.5 * ${Mmax} / (2.5 * ${Mmax} + 3 * ${MA} + 4 * ${MB} + 3 * ${MC})`;
}

export function webToFlangeRatio(s: Sheet, { hc, tw, top }: ISection): Quantity {
  return s.step('a_r', '-', label.ar)`${hc} * ${tw} / (${top.b} * ${top.t})`;
}

export function webBucklingFactor(
  s: Sheet,
  symbol: string,
  { hc, tw }: ISection,
  ar: Quantity,
  slenderLimit: Quantity,
): Quantity {
  const Kg = s.step(
    symbol,
    '-',
    label.Kg,
  )`min(1, 1 - ${ar} / (1200 + 300 * ${ar}) * (${hc} / ${tw} - ${slenderLimit}))`;
  s.require(f`${Kg} > 0`, tw, label.tooSlender);
  return Kg;
}

export function lateralSlenderness(s: Sheet, { top }: ISection, ar: Quantity, Lb: Quantity): Quantity {
  const rt = s.step('r_t', 'mm', label.rt)`${top.b} / sqrt(12 * (1 + ${ar} / 6))`;
  return s.step('lambda', '-', label.lateral)`${Lb} / ${rt}`;
}

export function flangeSlenderness(s: Sheet, { top, E, fy }: ISection): Record<'lambda' | 'lambdaP', Quantity> {
  return {
    lambda: s.step('lambda', '-', label.local)`${top.b} / (2 * ${top.t})`,
    lambdaP: s.step('lambda_p', '-', label.lambdaP)`0.38 * sqrt(${E} / ${fy})`,
  };
}

/** How far a slenderness lies between its two limits. */
export function transition(lambda: Quantity, lambdaP: Quantity, lambdaR: Quantity): Formula {
  return f`(${lambda} - ${lambdaP}) / (${lambdaR} - ${lambdaP})`;
}

/** Rules of thumb for a first section. No check rests on them. */
export function trialProportions(s: Sheet, { h, tw, fy }: ISection, L: Quantity, Mu: Quantity): Quantity[] {
  return [
    s.step('d_min', 'mm', label.trialShallow)`${L} / 12`,
    s.step('d_max', 'mm', label.trialDeep)`${L} / 10`,
    s.step('A_f', 'mm2', label.trialFlange)`max(0, ${Mu} / (0.9 * ${h} * ${fy}) - ${h} * ${tw} / 6)`,
  ];
}
