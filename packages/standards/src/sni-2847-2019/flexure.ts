import { f, text, type Comparison, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { phi, provisions } from './provisions';

const label = {
  beta1: text('Depth of the stress block over that of the neutral axis', 'Faktor tinggi blok tegangan'),
  k: text(
    'Depth at which elastic bars would balance the concrete, over d',
    'Kekakuan tulangan elastis terhadap blok tegangan',
  ),
  c: text('Depth of the neutral axis', 'Tinggi garis netral'),
  a: text('Depth of the stress block', 'Tinggi blok tegangan'),
  strain: text('Net tensile strain', 'Regangan tarik neto'),
  leastStrain: text('Least net tensile strain', 'Regangan tarik neto minimum'),
  phi: text('Resistance factor at that strain', 'Faktor reduksi pada regangan tersebut'),
  Mn: text('Nominal moment', 'Momen nominal'),
  phiMn: text('Design moment resistance', 'Kuat lentur rencana'),
  Rn: text('Coefficient of resistance required', 'Koefisien tahanan perlu'),
  required: text('Area required for the moment', 'Luas perlu untuk momen'),
  ratio: text('Least ratio of bars', 'Rasio tulangan minimum'),
  least: text('Least area of bars', 'Luas tulangan minimum'),
  spacing: text('Greatest spacing of the bars', 'Jarak tulangan maksimum'),
  axial: text('Greatest design axial resistance', 'Kuat tekan rencana maksimum'),
  pull: text('Design resistance in tension', 'Kuat tarik rencana'),
};

export function stressBlockFactor(s: Sheet, fc: Quantity): Quantity {
  return s
    .under(provisions.flexure)
    .step('beta_1', '-', label.beta1)`min(0.85, max(0.65, 0.85 - 0.05 * (${fc} - 28[MPa]) / 7[MPa]))`;
}

export function tensileStrain(s: Sheet, d: Operand, c: Quantity): Quantity {
  return s.under(provisions.flexure).step('epsilon_t', '-', label.strain)`0.003 * (${d} - ${c}) / ${c}`;
}

/** From that of compression, where the bars start to yield, to that of tension at a strain of 0.005. */
export function strainFactor(s: Sheet, strain: Quantity, fy: Quantity): Quantity {
  const [low, high, yields] = [s.factor(phi.compression), s.factor(phi.tension), f`${fy} / 200000[MPa]`];
  return s
    .under(provisions.factors)
    .step(
      'phi',
      '-',
      label.phi,
    )`${low} + (${high} - ${low}) * min(1, max(0, (${strain} - ${yields}) / (0.005 - ${yields})))`;
}

/** A rectangle with its bars in tension. */
export type Rectangle = Readonly<Record<'b' | 'd' | 'As' | 'fc' | 'fy', Quantity>>;

export function flexure(sheet: Sheet, { b, d, As, fc, fy }: Rectangle): Record<'strain' | 'Mn' | 'phiMn', Quantity> {
  const s = sheet.under(provisions.flexure);
  const beta1 = stressBlockFactor(s, fc);
  const block = f`0.85 * ${fc} * ${beta1} * ${b}`;
  const k = s.step('k', '-', label.k)`600[MPa] * ${As} / (${block} * ${d})`;
  // The bars are at yield, or elastic if that gives the smaller force.
  const c = s.step('c', 'mm', label.c)`min(${As} * ${fy} / ${block}, ${d} * (sqrt(${k}^2 + 4 * ${k}) - ${k}) / 2)`;
  const a = s.step('a', 'mm', label.a)`${beta1} * ${c}`;
  const Mn = s.step('M_n', 'kNm', label.Mn)`0.85 * ${fc} * ${b} * ${a} * (${d} - ${a} / 2)`;
  const strain = tensileStrain(s, d, c);
  return { strain, Mn, phiMn: s.step('phi M_n', 'kNm', label.phiMn)`${strainFactor(s, strain, fy)} * ${Mn}` };
}

export function ductility(s: Sheet, strain: Quantity): Comparison {
  const provision = provisions.flexure;
  return {
    provision,
    demand: s.under(provision).constant('epsilon_min', '-', label.leastStrain, 0.004),
    capacity: strain,
  };
}

/** For a tension-controlled section. Undefined where no area of tension bars would do. */
export function requiredSteel(
  sheet: Sheet,
  { b, d, fc, fy }: Omit<Rectangle, 'As'>,
  Mu: Operand,
): Quantity | undefined {
  const s = sheet.under(provisions.flexure);
  const Rn = s.step('R_n', 'MPa', label.Rn)`${Mu} / (${s.factor(phi.tension)} * ${b} * ${d}^2)`;
  if (2 * Rn.base > 0.85 * fc.base) return undefined;
  return s.step(
    'A_s,req',
    'mm2',
    label.required,
  )`0.85 * (${fc} / ${fy}) * (1 - sqrt(1 - 2 * ${Rn} / (0.85 * ${fc}))) * ${b} * ${d}`;
}

/** Of a slab or a cap `h` thick, for flexure and for shrinkage alike. */
export function leastSlabSteel(
  sheet: Sheet,
  { b, As, fy }: Record<'b' | 'As' | 'fy', Quantity>,
  h: Operand,
): Comparison {
  const provision = provisions.leastSteel;
  const s = sheet.under(provision);
  const rho = s.piecewise('rho_min', '-', label.ratio, [
    [f`${fy} < 420[MPa]`, f`0.0020`],
    f`max(0.0014, 0.0018 * 420[MPa] / ${fy})`,
  ]);
  return { provision, demand: s.step('A_s,min', 'mm2', label.least)`${rho} * ${b} * ${h}`, capacity: As };
}

export function leastBeamSteel(s: Sheet, { b, d, As, fc, fy }: Rectangle): Comparison {
  const provision = provisions.leastSteel;
  const demand = s
    .under(provision)
    .empirical('A_s,min', 'mm2', label.least, ['MPa', 'mm'])`max(1.4, 0.25 * sqrt(${fc})) * ${b} * ${d} / ${fy}`;
  return { provision, demand, capacity: As };
}

export function slabSpacing(s: Sheet, spacing: Quantity, h: Quantity): Comparison {
  const provision = provisions.slabSpacing;
  return {
    provision,
    demand: spacing,
    capacity: s.under(provision).step('s_max', 'mm', label.spacing)`min(3 * ${h}, 450[mm])`,
  };
}

/** With ties. */
export function axialResistance(
  sheet: Sheet,
  { Ag, Ast, fc, fy }: Record<'Ag' | 'Ast' | 'fc' | 'fy', Quantity>,
): Record<'compression' | 'tension', Quantity> {
  const s = sheet.under(provisions.axial);
  return {
    compression: s.step(
      'phi P_n,max',
      'kN',
      label.axial,
    )`0.80 * ${s.factor(phi.compression)} * (0.85 * ${fc} * (${Ag} - ${Ast}) + ${fy} * ${Ast})`,
    tension: s.step('phi T_n', 'kN', label.pull)`${s.factor(phi.tension)} * ${fy} * ${Ast}`,
  };
}
