import { f, text, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import type { ISection, SteelCode } from './code';

export const compositeLabel = {
  Ec: text('Elastic modulus of the concrete', 'Modulus elastisitas beton'),
  compactWeb: text(
    'Greatest web slenderness for the plastic moment',
    'Kelangsingan badan maksimum untuk momen plastis',
  ),
  Vh: text('Force in the slab at the plastic moment', 'Gaya pada pelat saat momen plastis'),
  a: text('Depth of the concrete stress block', 'Tinggi blok tegangan beton'),
  Ac: text('Steel area in compression', 'Luas baja tertekan'),
  hw: text('Depth of web in compression', 'Tinggi badan tertekan'),
  Qc: text(
    'First moment of that area about the top of the steel',
    'Momen statis luas tersebut terhadap serat atas baja',
  ),
  Mn: text('Plastic moment of the composite section', 'Momen plastis penampang komposit'),
  phiMn: text('Design moment resistance of the composite section', 'Kuat lentur rencana penampang komposit'),
  steelLimit: text('Design stress of the steel', 'Tegangan rencana baja'),
  Qn: text('Nominal resistance of one stud', 'Kuat nominal satu paku geser'),
  tooHeavy: text(
    'The bottom flange holds the plastic neutral axis, which the composite formulas do not cover. Make it smaller.',
    'Garis netral plastis berada di sayap bawah, di luar cakupan rumus komposit. Perkecil sayap bawah.',
  ),
};
const label = compositeLabel;

export type Slab = Readonly<Record<'be' | 'ts' | 'fc', Quantity>>;

export function concreteModulus(s: Sheet, fc: Quantity, symbol = 'E_c'): Quantity {
  return s.empirical(symbol, 'MPa', label.Ec, ['MPa'])`4700 * sqrt(${fc})`;
}

export function slabForce(s: Sheet, { A, fy }: ISection, { be, ts, fc }: Slab): Quantity {
  return s.step('V_h', 'kN', label.Vh)`min(${A} * ${fy}, 0.85 * ${fc} * ${be} * ${ts})`;
}

/** The plastic moment with a force `C` in the slab, `height` above the steel. */
export function momentWithSlabForce(
  s: Sheet,
  code: SteelCode,
  { A, fy, d, ys, top, h, tw, bottom }: ISection,
  C: Quantity,
  height: Formula,
): Record<'Ac' | 'hw' | 'phiMn', Quantity> {
  const Ac = s.step('A_c', 'mm2', label.Ac)`(${A} * ${fy} - ${C}) / (2 * ${fy})`;
  const hw = s.step('h_w', 'mm', label.hw)`max(0, (${Ac} - ${top.b} * ${top.t}) / ${tw})`;
  s.require(f`${hw} <= ${h}`, bottom.t, label.tooHeavy);
  const Qc = s.piecewise('Q_c', 'mm3', label.Qc, [
    [f`${hw} > 0`, f`${top.b} * ${top.t}^2 / 2 + ${hw} * ${tw} * (${top.t} + ${hw} / 2)`],
    f`${Ac}^2 / (2 * ${top.b})`,
  ]);
  const Mn = s.step('M_n', 'kNm', label.Mn)`${C} * ${height} + ${A} * ${fy} * (${d} - ${ys}) - 2 * ${fy} * ${Qc}`;
  return { Ac, hw, phiMn: s.step('phi M_n', 'kNm', label.phiMn)`${s.factor(code.phi.composite)} * ${Mn}` };
}

/** Full shear connection, with the slab directly on the flange. */
export function plasticCompositeMoment(sheet: Sheet, code: SteelCode, section: ISection, slab: Slab): Quantity {
  const s = sheet.under(code.provisions.composite);
  const C = slabForce(s, section, slab);
  const a = s.step('a', 'mm', label.a)`${C} / (0.85 * ${slab.fc} * ${slab.be})`;
  return momentWithSlabForce(s, code, section, C, f`${slab.ts} - ${a} / 2`).phiMn;
}

/** The limit on stresses added up by stage. `Kg` applies to the compression flange. */
export function elasticStressLimit(sheet: Sheet, code: SteelCode, fy: Quantity, Kg?: Quantity): Quantity {
  const s = sheet.under(code.provisions.composite);
  return s.step('phi f_y', 'MPa', label.steelLimit)`${s.factor(code.phi.flexure)} * ${Kg ? f`${Kg} * ${fy}` : fy}`;
}

export function studInConcrete({ Asc, fc, Ec }: Readonly<Record<'Asc' | 'fc' | 'Ec', Quantity>>): Formula {
  return f`0.5 * ${Asc} * sqrt(${fc} * ${Ec})`;
}
