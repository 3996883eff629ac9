import { f, text, type Comparison, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import type { SteelCode } from '../../steel/code';
import type { FlangePanel, Steel } from './flanges';
import { provisions } from './provisions';
import type { Web } from './web';

const label = {
  least: text('Least width of a stiffener', 'Lebar pengaku minimum'),
  greatest: text('Greatest outstand', 'Lebar tonjolan maksimum'),
  I: text('Second moment of the stiffener', 'Momen inersia pengaku'),
  J: text('Rigidity parameter', 'Parameter kekakuan'),
  It1: text('Second moment to hold the web straight until it buckles', 'Momen inersia perlu hingga badan menekuk'),
  Fcrs: text('Local buckling stress of the stiffener', 'Tegangan tekuk lokal pengaku'),
  It2: text('Second moment to develop the web’s whole resistance', 'Momen inersia perlu untuk kuat penuh badan'),
  required: text('Second moment required', 'Momen inersia perlu'),
  contact: text('Design resistance of the fitted ends', 'Kuat tumpu rencana ujung pengaku'),
  A: text('Area of the stiffener column', 'Luas kolom pengaku'),
  slenderness: text('Slenderness', 'Kelangsingan'),
  lambdaC: text('Column slenderness parameter', 'Parameter kelangsingan kolom'),
  phiNn: text('Design compressive resistance', 'Kuat tekan rencana'),
};

/** A flat plate on one face. */
export type Flat = Readonly<Record<'width' | 'thickness', Quantity>>;

/** About the face that it stands on. */
export function flatInertia(s: Sheet, { width, thickness }: Flat, symbol = 'I_t'): Quantity {
  return s.step(symbol, 'mm4', label.I)`${thickness} * ${width}^3 / 3`;
}

export function leastStiffenerWidth(s: Sheet, Dw: Quantity, flange: Operand): Quantity {
  return s.under(provisions.stiffener).step('b_min', 'mm', label.least)`max(50[mm] + ${Dw} / 30, ${flange} / 4)`;
}

export function greatestStiffenerWidth(s: Sheet, { thickness }: Flat): Quantity {
  return s.under(provisions.stiffener).step('b_max', 'mm', label.greatest)`16 * ${thickness}`;
}

/** What a transverse stiffener needs to count at all, and to anchor a tension field. */
export function stiffenerRigidity(
  sheet: Sheet,
  { E, fy, Dw, tw }: Web,
  { width, thickness }: Flat,
  spacing: Quantity,
): Record<'least' | 'forTensionField', Quantity> {
  const s = sheet.under(provisions.stiffener);
  const J = s.step('J', '-', label.J)`max(2.5 / (${spacing} / ${Dw})^2 - 2, 0.5)`;
  const It1 = s.step('I_t1', 'mm4', label.It1)`min(${spacing}, ${Dw}) * ${tw}^3 * ${J}`;
  const Fcrs = s.step('F_crs', 'MPa', label.Fcrs)`min(${fy}, 0.31 * ${E} / (${width} / ${thickness})^2)`;
  const It2 = s.step('I_t2', 'mm4', label.It2)`${Dw}^4 * (${fy} / ${Fcrs})^1.3 * (${fy} / ${E})^1.5 / 40`;
  return { least: s.step('I_req', 'mm4', label.required)`min(${It1}, ${It2})`, forTensionField: It2 };
}

/** For a longitudinal or a bearing stiffener. It cites the provision of its sheet. */
export function greatestOutstand(s: Sheet, { E, fy }: Steel, { thickness }: Flat): Quantity {
  return s.step('b_max', 'mm', label.greatest)`0.48 * ${thickness} * sqrt(${E} / ${fy})`;
}

/** `spacing` is that of the transverse stiffeners. */
export function longitudinalRigidity(sheet: Sheet, { Dw, tw }: Web, flat: Flat, spacing: Quantity): Comparison {
  const provision = provisions.longitudinalStiffener;
  const s = sheet.under(provision);
  return {
    provision,
    demand: s.step('I_req', 'mm4', label.required)`${Dw} * ${tw}^3 * max(0, 2.4 * (${spacing} / ${Dw})^2 - 0.13)`,
    capacity: flatInertia(s, flat, 'I_l'),
  };
}

/** A stiffer one sets the panel's k itself, so this is what the least k of 1 needs. */
export function flangeStiffenerRigidity(s: Sheet, { w }: FlangePanel, t: Quantity, count: Quantity): Quantity {
  return s
    .under(provisions.flangeStiffener)
    .piecewise('I_req', 'mm4', label.required, [[f`${count} < 2`, f`0.125 * ${w} * ${t}^3`], f`1.12 * ${w} * ${t}^3`]);
}

/** Flats on both faces of a plate `t` thick and `height` high, over one bearing. */
export interface BearingStiffeners extends Flat, Readonly<Record<'pairs' | 'clip' | 't' | 'height', Quantity>> {
  /** The part of each flat that stands on the flange. */
  readonly seated: Operand;
}

export function fittedBearing(s: Sheet, fy: Quantity, { pairs, thickness, seated, clip }: BearingStiffeners): Quantity {
  return s
    .under(provisions.bearingStiffener)
    .step('phi R_n', 'kN', label.contact)`1.4 * ${fy} * 2 * ${pairs} * ${thickness} * max(0, ${seated} - ${clip})`;
}

/** On the column curve of the project's steel edition. */
export function strutResistance(
  sheet: Sheet,
  code: SteelCode,
  { E, fy }: Steel,
  A: Quantity,
  lengthOverRadius: Operand,
): Quantity {
  const s = sheet.under(code.provisions.column);
  const slenderness = s.step('KL/r', '-', label.slenderness)`${lengthOverRadius}`;
  const lambdaC = s.step('lambda_c', '-', label.lambdaC)`${slenderness} / pi * sqrt(${fy} / ${E})`;
  const fcr = code.columnStress(s, { slenderness, lambdaC, fy });
  return s.step('phi N_n', 'kN', label.phiNn)`${s.factor(code.phi.column)} * ${A} * ${fcr}`;
}

/** With nine thicknesses of the plate on either side. */
export function bearingColumn(sheet: Sheet, code: SteelCode, steel: Steel, stiffeners: BearingStiffeners): Quantity {
  const s = sheet.under(provisions.bearingStiffener);
  const { pairs, width, thickness, t, height } = stiffeners;
  const A = s.step('A_g', 'mm2', label.A)`2 * ${pairs} * ${width} * ${thickness} + 18 * ${t}^2`;
  const I = s.step('I', 'mm4', label.I)`${pairs} * ${thickness} * (2 * ${width} + ${t})^3 / 12`;
  return strutResistance(s, code, steel, A, f`0.75 * ${height} / sqrt(${I} / ${A})`);
}
