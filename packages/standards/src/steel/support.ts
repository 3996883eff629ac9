import { f, text, type Quantity, type Sheet } from '@bentang/sheet';
import type { ISection, SteelCode, Stiffener } from './code';
import { stiffenerSecondMoment } from './stiffeners';

// The web and its stiffeners over a support at the end of a girder.

const label = {
  yielding: text('Design resistance of the bare web to yielding', 'Kuat rencana badan tanpa pengaku terhadap leleh'),
  c: text('Bearing length factor', 'Faktor panjang tumpuan'),
  crippling: text('Design resistance of the bare web to crippling', 'Kuat rencana badan tanpa pengaku terhadap lipat'),
  Apb: text('Contact area on the flange', 'Luas kontak pada sayap'),
  bearing: text('Design bearing resistance', 'Kuat tumpu rencana'),
  strip: text('Length of web that acts with the stiffeners', 'Panjang badan yang bekerja bersama pengaku'),
  Ag: text('Area of the stiffener column', 'Luas kolom pengaku'),
  I: text('Second moment of the stiffener column', 'Momen inersia kolom pengaku'),
  r: text('Radius of gyration', 'Jari-jari girasi'),
  slenderness: text('Slenderness', 'Kelangsingan'),
  lambdaC: text('Column slenderness parameter', 'Parameter kelangsingan kolom'),
  Nn: text('Nominal compressive resistance', 'Kuat tekan nominal'),
  phiNn: text('Design compressive resistance', 'Kuat tekan rencana'),
  clipped: text(
    'The corner clip leaves none of the stiffener bearing on the flange.',
    'Coakan sudut tidak menyisakan bagian pengaku yang menumpu pada sayap.',
  ),
};

export const columnStressLabel = text('Critical compressive stress', 'Tegangan tekan kritis');

export function webYielding(sheet: Sheet, code: SteelCode, { fy, tw, bottom }: ISection, lb: Quantity): Quantity {
  const s = sheet.under(code.provisions.web);
  return s.step(
    'phi R_n',
    'kN',
    label.yielding,
  )`${s.factor(code.phi.webYield)} * ${fy} * ${tw} * (2.5 * ${bottom.t} + ${lb})`;
}

export function webCrippling(
  sheet: Sheet,
  code: SteelCode,
  { E, fy, tw, d, bottom }: ISection,
  lb: Quantity,
): Quantity {
  const s = sheet.under(code.provisions.web);
  const phi = s.factor(code.phi.webCrippling);
  const c = s.piecewise('c', '-', label.c, [[f`${lb} / ${d} <= 0.2`, f`3 * ${lb} / ${d}`], f`4 * ${lb} / ${d} - 0.2`]);
  return s.step(
    'phi R_n',
    'kN',
    label.crippling,
  )`${phi} * 0.40 * ${tw}^2 * (1 + ${c} * (${tw} / ${bottom.t})^1.5) * sqrt(${E} * ${fy} * ${bottom.t} / ${tw})`;
}

/** Only the part of each plate that stands on the flange, less its clip, bears. */
export function stiffenerBearing(
  sheet: Sheet,
  code: SteelCode,
  { fy, tw, bottom }: ISection,
  { bs, ts }: Stiffener,
  clip: Quantity,
): Quantity {
  const s = sheet.under(code.provisions.bearingStiffener);
  const seated = f`min(${bs}, (${bottom.b} - ${tw}) / 2)`;
  s.require(f`${clip} < ${seated}`, clip, label.clipped);
  const Apb = s.step('A_pb', 'mm2', label.Apb)`2 * ${ts} * (${seated} - ${clip})`;
  return s.step('phi R_n', 'kN', label.bearing)`${s.factor(code.phi.bearing)} * 1.8 * ${fy} * ${Apb}`;
}

export function stiffenerColumn(sheet: Sheet, code: SteelCode, section: ISection, stiffener: Stiffener): Quantity {
  const s = sheet.under(code.provisions.bearingStiffener);
  const { E, fy, h, tw } = section;
  const w = s.step('w', 'mm', label.strip)`12 * ${tw}`;
  const Ag = s.step('A_g', 'mm2', label.Ag)`2 * ${stiffener.bs} * ${stiffener.ts} + ${w} * ${tw}`;
  const I = s.step('I', 'mm4', label.I)`${stiffenerSecondMoment(s, section, stiffener)} + ${w} * ${tw}^3 / 12`;
  const r = s.step('r', 'mm', label.r)`sqrt(${I} / ${Ag})`;
  const slenderness = s.step('KL/r', '-', label.slenderness)`0.75 * ${h} / ${r}`;

  const column = s.under(code.provisions.column);
  const lambdaC = column.step('lambda_c', '-', label.lambdaC)`${slenderness} / pi * sqrt(${fy} / ${E})`;
  const Nn = column.step('N_n', 'kN', label.Nn)`${Ag} * ${code.columnStress(column, { slenderness, lambdaC, fy })}`;
  return column.step('phi N_n', 'kN', label.phiNn)`${s.factor(code.phi.column)} * ${Nn}`;
}
