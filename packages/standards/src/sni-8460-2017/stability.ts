import { f, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

const label = {
  Mr: text('Moment of the weights about the edge', 'Momen penahan terhadap tepi'),
  Hr: text('Resistance to sliding', 'Tahanan geser dasar'),
  e: text('Eccentricity of the resultant', 'Eksentrisitas resultan'),
  qmax: text('Greatest pressure on the ground', 'Tegangan tanah maksimum'),
  Nq: text('Bearing factor for overburden', 'Faktor daya dukung akibat beban di atas dasar'),
  Nc: text('Bearing factor for cohesion', 'Faktor daya dukung akibat kohesi'),
  Ngamma: text('Bearing factor for the weight of the soil', 'Faktor daya dukung akibat berat tanah'),
  psi: text('Inclination of the resultant', 'Kemiringan resultan'),
  ic: text('Inclination factor, cohesion and overburden', 'Faktor kemiringan, kohesi dan beban di atas dasar'),
  igamma: text('Inclination factor, weight of the soil', 'Faktor kemiringan, berat tanah'),
  sgamma: text('Shape factor, weight of the soil', 'Faktor bentuk, berat tanah'),
  qult: text('Ultimate bearing pressure', 'Daya dukung ultimit'),
  settlement: text('Settlement of a rigid base', 'Penurunan dasar kaku'),
};

/** `Mv` is the moment of the vertical loads about the centre, positive towards the edge. */
export function restoringMoment(s: Sheet, { P, B }: Record<'P' | 'B', Quantity>, Mv: Operand): Quantity {
  return s.under(provisions.stability).step('M_r', 'kNm', label.Mr)`${P} * ${B} / 2 - ${Mv}`;
}

export type Ground = Readonly<Record<'c' | 'phi', Quantity>>;

/** The soil in front is not counted, since it can be dug or washed away. */
export function slidingResistance(s: Sheet, { c, phi }: Ground, P: Quantity, area: Operand): Quantity {
  return s.under(provisions.stability).step('H_r', 'kN', label.Hr)`${c} * ${area} + ${P} * tan(2 * ${phi} / 3)`;
}

export function eccentricity(s: Sheet, symbol: string, M: Quantity, P: Quantity): Quantity {
  return s.under(provisions.stability).step(symbol, 'm', label.e)`abs(${M}) / ${P}`;
}

/** The resultant lies within the base, `e` from its centre along `B`. The ground takes no tension. */
export function greatestPressure(s: Sheet, { P, e, B, L }: Record<'P' | 'e' | 'B' | 'L', Quantity>): Quantity {
  return s
    .under(provisions.stability)
    .piecewise('q_max', 'kPa', label.qmax, [
      [f`${e} <= ${B} / 6`, f`(${P} / (${B} * ${L})) * (1 + 6 * ${e} / ${B})`],
      f`2 * ${P} / (3 * ${L} * (${B} / 2 - ${e}))`,
    ]);
}

export type BearingFactors = Readonly<Record<'Nq' | 'Nc' | 'Ngamma', Quantity>>;

export function bearingFactors(sheet: Sheet, phi: Quantity): BearingFactors {
  const s = sheet.under(provisions.bearing);
  const Nq = s.step('N_q', '-', label.Nq)`exp(pi * tan(${phi})) * tan(45[deg] + ${phi} / 2)^2`;
  return {
    Nq,
    Nc: s.piecewise('N_c', '-', label.Nc, [[f`${phi} > 0.01[deg]`, f`(${Nq} - 1) / tan(${phi})`], f`5.14`]),
    Ngamma: s.step('N_gamma', '-', label.Ngamma)`2 * (${Nq} + 1) * tan(${phi})`,
  };
}

export interface BearingSoil extends Ground, BearingFactors, Readonly<Record<'unitWeight' | 'depth', Quantity>> {}

/** `B` and `L` are the effective sides, the shorter first; a strip has no `L`. No shape or depth factor that adds is taken. */
export function ultimateBearing(
  sheet: Sheet,
  { c, phi, unitWeight, depth, Nc, Nq, Ngamma }: BearingSoil,
  { P, T }: Record<'P' | 'T', Quantity>,
  B: Quantity,
  L?: Quantity,
): Quantity {
  const s = sheet.under(provisions.bearing);
  const psi = s.step('psi', 'deg', label.psi)`atan(${T} / ${P})`;
  const ic = s.step('i_c', '-', label.ic)`(1 - ${psi} / 90[deg])^2`;
  const igamma = s.piecewise('i_gamma', '-', label.igamma, [[f`${psi} < ${phi}`, f`(1 - ${psi} / ${phi})^2`], f`0`]);
  const weight = L ? f`${igamma} * ${s.step('s_gamma', '-', label.sgamma)`1 - 0.4 * ${B} / ${L}`}` : igamma;
  return s.step(
    'q_ult',
    'kPa',
    label.qult,
  )`(${c} * ${Nc} + ${unitWeight} * ${depth} * ${Nq}) * ${ic} + 0.5 * ${unitWeight} * ${B} * ${Ngamma} * ${weight}`;
}

/** On deep elastic ground with Poisson's ratio 0.3. The factor, near 1.1 for a square, grows with a base's length. */
export function elasticSettlement(s: Sheet, { P, E }: Record<'P' | 'E', Quantity>, area: Operand): Quantity {
  return s
    .under(provisions.settlement)
    .step('S', 'mm', label.settlement)`${P} * (1 - 0.3^2) / (1.06 * ${E} * sqrt(${area}))`;
}

/** Of clay under a wide fill, before it drains. */
export function undrainedBearing(s: Sheet, cu: Quantity): Quantity {
  return s.under(provisions.slope).step('q_ult', 'kPa', label.qult)`5.14 * ${cu}`;
}
