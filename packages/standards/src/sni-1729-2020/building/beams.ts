import { f, sum, text } from '@bentang/sheet';
import type { Comparison, Formula, Operand, Quantity, Sheet } from '@bentang/sheet';
import { steel2020 as code } from '..';
import { compositeLabel, momentWithSlabForce, studInConcrete } from '../../steel/composite';
import { memberShear } from '../../steel/members';
import type { IShape } from '../../steel/shapes';
import { phi, provisions } from './provisions';

const label = {
  ...compositeLabel,
  stocky: text('The rolled web yields in shear before it buckles', 'Badan profil gilas leleh geser sebelum menekuk'),
  phiVn: text('Design shear resistance', 'Kuat geser rencana'),
  be: text('Effective width of the slab', 'Lebar efektif pelat'),
  Cc: text('Crushing force of the slab above the ribs', 'Gaya hancur pelat di atas gelombang dek'),
  Py: text('Yield force of the steel section', 'Gaya leleh penampang baja'),
  full: text('Slab force for full composite action', 'Gaya pelat untuk aksi komposit penuh'),
  C: text('Force in the slab', 'Gaya pada pelat'),
  T: text('Force in the slab’s bars', 'Gaya pada tulangan pelat'),
  y: text('Plastic neutral axis below the top of the steel', 'Garis netral plastis dari serat atas baja'),
  slender: text(
    'The web is too slender for the plastic moment of a composite beam. Make it thicker.',
    'Badan terlalu langsing untuk momen plastis balok komposit. Pertebal badan.',
  ),
  Asa: text('Area of a stud', 'Luas paku geser'),
  Qc: text('Strength of a stud in the concrete', 'Kuat paku geser dalam beton'),
  Rg: text('Factor for studs that share a rib', 'Faktor kelompok paku dalam satu gelombang'),
  Rp: text('Factor for the place of a stud', 'Faktor posisi paku'),
  n: text('Modular ratio', 'Rasio modular'),
  b: text('Width of steel that stands for the slab', 'Lebar baja pengganti pelat'),
  t: text('Depth of slab in compression', 'Tebal pelat tertekan'),
  yNA: text('Elastic neutral axis below the top of the slab', 'Garis netral elastis dari permukaan pelat'),
  Itr: text('Second moment of the transformed section', 'Momen inersia penampang transformasi'),
  Ieq: text('Second moment, allowing for slip', 'Momen inersia dengan memperhitungkan slip'),
  ILB: text('Lower bound of the second moment', 'Batas bawah momen inersia'),
  frequency: text('Natural frequency', 'Frekuensi alami'),
  degree: text('Least degree of composite action', 'Derajat aksi komposit minimum'),
};

/** `density` is a unit weight, which the formula reads in kg/m³. */
export function concreteModulus(s: Sheet, fc: Quantity, density: Quantity): Quantity {
  return s
    .under(provisions.encased)
    .empirical('E_c', 'MPa', label.Ec, ['MPa', 'kg/m3'])`0.043 * ${density}^1.5 * sqrt(${fc})`;
}

/** Of the steel web alone, whether the beam is composite or not. */
export function beamShear(sheet: Sheet, shape: IShape): Quantity {
  if (shape.type !== 'rolled') return memberShear(sheet, code, shape);
  const { E, fy, d, tw, lambda } = shape;
  return sheet.under(provisions.rolledShear).branch('stocky', label.stocky, f`${lambda} <= 2.24 * sqrt(${E} / ${fy})`, {
    yes: (s) => s.step('phi V_n', 'kN', label.phiVn)`${s.factor(phi.rolledShear)} * 0.6 * ${fy} * ${d} * ${tw}`,
    no: (s) => memberShear(s, code, shape),
  });
}

/** Each of the `sides` reaches half way to the next beam, or to the slab's edge. */
export function effectiveWidth(s: Sheet, L: Quantity, sides: readonly Operand[]): Quantity {
  return s.under(provisions.width).step('b_e', 'mm', label.be)`${sum(sides.map((side) => f`min(${L} / 8, ${side})`))}`;
}

/** A slab `h` deep overall, on ribs `hr` deep whose concrete is not counted. */
export type DeckSlab = Readonly<Record<'be' | 'h' | 'hr' | 'fc', Quantity>>;

export function fullSlabForce(sheet: Sheet, { A, fy }: IShape, { be, h, hr, fc }: DeckSlab): Quantity {
  const s = sheet.under(provisions.sagging);
  const Cc = s.step('C_c', 'kN', label.Cc)`0.85 * ${fc} * ${be} * (${h} - ${hr})`;
  return s.step('C_f', 'kN', label.full)`min(${Cc}, ${s.step('P_y', 'kN', label.Py)`${A} * ${fy}`})`;
}

/** `y` is the neutral axis, below the top of the steel. */
export type PlasticMoment = Readonly<Record<'phiMn' | 'y', Quantity>>;

/** With a slab force `C` that acts `height` above the steel. */
export function momentWith(s: Sheet, shape: IShape, C: Quantity, height: Formula): PlasticMoment {
  s.require(f`${shape.lambda} <= ${code.compactWebLimit(s, shape)}`, shape.tw, label.slender);
  const { phiMn, Ac, hw } = momentWithSlabForce(s, code, shape, C, height);
  return { phiMn, y: s.step('y_p', 'mm', label.y)`min(${Ac} / ${shape.B}, ${shape.tf}) + ${hw}` };
}

/** `full` is from `fullSlabForce`. `studs` is the strength of those between this section and the zero of the moment. */
export function saggingMoment(
  sheet: Sheet,
  shape: IShape,
  slab: DeckSlab,
  full: Quantity,
  studs?: Operand,
): PlasticMoment {
  const s = sheet.under(provisions.sagging);
  const C = studs ? s.step('C', 'kN', label.C)`min(${full}, ${studs})` : full;
  const a = s.step('a', 'mm', label.a)`${C} / (0.85 * ${slab.fc} * ${slab.be})`;
  return momentWith(s, shape, C, f`${slab.h} - ${a} / 2`);
}

/** For a compact, braced section. The bars lie `height` above the steel. */
export function hoggingMoment(
  sheet: Sheet,
  shape: IShape,
  { Asr, fyr, height }: Record<'Asr' | 'fyr' | 'height', Operand>,
  studs?: Operand,
): PlasticMoment {
  const s = sheet.under(provisions.hogging);
  const limits = f`min(${Asr} * ${fyr}, ${shape.A} * ${shape.fy})`;
  const T = s.step('T', 'kN', label.T)`${studs ? f`min(${limits}, ${studs})` : limits}`;
  return momentWith(s, shape, T, f`${height}`);
}

/** How the ribs of the deck run, against the beam. */
export type Ribs = 'across' | 'along';

/** A stud in a rib across the beam is taken to stand on its weak side. */
export function studFactors(
  sheet: Sheet,
  ribs: Ribs,
  { perRib, wr, hr }: Record<'perRib' | 'wr' | 'hr', Quantity>,
): Record<'Rg' | 'Rp', Quantity> {
  const s = sheet.under(provisions.studs);
  if (ribs === 'along')
    return {
      Rg: s.piecewise('R_g', '-', label.Rg, [[f`${wr} >= 1.5 * ${hr}`, f`1`], f`0.85`]),
      Rp: s.constant('R_p', '-', label.Rp, 0.75),
    };
  return {
    Rg: s.piecewise('R_g', '-', label.Rg, [[f`${perRib} <= 1`, f`1`], [f`${perRib} <= 2`, f`0.85`], f`0.7`]),
    Rp: s.constant('R_p', '-', label.Rp, 0.6),
  };
}

export function deckStud(
  sheet: Sheet,
  { d, fu, fc, Ec, Rg, Rp }: Record<'d' | 'fu' | 'fc' | 'Ec' | 'Rg' | 'Rp', Quantity>,
): Quantity {
  const s = sheet.under(provisions.studs);
  const Asc = s.step('A_sa', 'mm2', label.Asa)`pi * ${d}^2 / 4`;
  const Qc = s.step('Q_n,c', 'kN', label.Qc)`${studInConcrete({ Asc, fc, Ec })}`;
  return s.step('Q_n', 'kN', label.Qn)`min(${Qc}, ${Rg} * ${Rp} * ${Asc} * ${fu})`;
}

/** Studs slip far enough in a short beam, in one that is half composite, or where they are strong for their length. */
export function slipCapacity(
  sheet: Sheet,
  { L, degree, perLength }: Record<'L' | 'degree' | 'perLength', Quantity>,
): Comparison {
  const provision = provisions.slip;
  const demand = sheet
    .under(provision)
    .piecewise('eta_min', '-', label.degree, [[f`${L} <= 9.1[m] or ${perLength} >= 233[kN/m]`, f`0.25`], f`0.5`]);
  return { provision, demand, capacity: degree };
}

/** `Ec` may be reduced for creep. Concrete in tension is left out. */
export function transformedInertia(
  sheet: Sheet,
  { E, A, d, Ix }: IShape,
  { be, h, hr }: DeckSlab,
  Ec: Operand,
): Quantity {
  const s = sheet.under(provisions.serviceability);
  const b = s.step('b', 'mm', label.b)`${be} / ${s.step('n', '-', label.n)`${E} / ${Ec}`}`;
  const ys = f`${h} + ${d} / 2`;
  const t = s.step('t', 'mm', label.t)`min(${h} - ${hr}, ${A} / ${b} * (sqrt(1 + 2 * ${b} * ${ys} / ${A}) - 1))`;
  const y = s.step('y_NA', 'mm', label.yNA)`(${b} * ${t}^2 / 2 + ${A} * ${ys}) / (${b} * ${t} + ${A})`;
  return s.step(
    'I_tr',
    'mm4',
    label.Itr,
  )`${b} * ${t}^3 / 12 + ${b} * ${t} * (${y} - ${t} / 2)^2 + ${Ix} + ${A} * (${ys} - ${y})^2`;
}

export function equivalentInertia(s: Sheet, { Ix }: IShape, Itr: Quantity, degree: Operand): Quantity {
  return s.under(provisions.serviceability).step('I_eq', 'mm4', label.Ieq)`${Ix} + sqrt(${degree}) * (${Itr} - ${Ix})`;
}

/** Only as much slab as its force `C` stands for, `height` above the steel. */
export function lowerBoundInertia(s: Sheet, { A, fy, d, Ix }: IShape, C: Operand, height: Operand): Quantity {
  const slab = f`${C} / ${fy}`;
  return s
    .under(provisions.serviceability)
    .step('I_LB', 'mm4', label.ILB)`${Ix} + ${A} * ${slab} / (${A} + ${slab}) * (${d} / 2 + ${height})^2`;
}

/** From the deflection under the weight that vibrates. */
export function naturalFrequency(s: Sheet, deflection: Quantity): Quantity {
  return s
    .under(provisions.serviceability)
    .step('f_n', 'Hz', label.frequency)`0.18 * sqrt(9.80665[m/s2] / ${deflection})`;
}
