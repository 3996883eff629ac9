import { f, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

const label = {
  Delta: text('Share of the yield stress that torsion leaves', 'Sisa tegangan leleh setelah puntir'),
  w: text('Width of a flange panel', 'Lebar panel sayap'),
  lambda: text('Flange slenderness', 'Kelangsingan sayap'),
  r: text('Relative rigidity of a flange stiffener', 'Kekakuan relatif pengaku sayap'),
  k: text('Buckling coefficient in compression', 'Koefisien tekuk tekan'),
  ks: text('Buckling coefficient in shear', 'Koefisien tekuk geser'),
  lambdaP: text('Slenderness up to which the flange yields', 'Batas kelangsingan sayap kompak'),
  lambdaR: text('Slenderness beyond which it buckles elastically', 'Batas kelangsingan tekuk elastis'),
  Fcb: text('Buckling stress in compression alone', 'Tegangan tekuk akibat tekan saja'),
  Fcv: text('Buckling stress in shear alone', 'Tegangan tekuk akibat geser saja'),
  Fnc: text('Nominal resistance of the compression flange', 'Kuat nominal sayap tekan'),
  spent: text('Torsion leaves the flange some strength', 'Puntir masih menyisakan kekuatan sayap'),
  local: text('Resistance to local buckling', 'Tahanan tekuk lokal'),
  rt: text('Radius of gyration of the flange and part of the web', 'Jari-jari girasi sayap dan sebagian badan'),
  Lp: text('Unbraced length up to which the flange yields', 'Batas panjang tak terkekang untuk leleh'),
  Lr: text('Unbraced length beyond which it buckles elastically', 'Batas panjang tak terkekang untuk tekuk elastis'),
  Fcr: text('Elastic buckling stress', 'Tegangan tekuk elastis'),
  lateral: text('Resistance to lateral-torsional buckling', 'Tahanan tekuk torsi lateral'),
  stocky: text(
    'The flange is over 24 times as wide as it is thick, which its buckling formula does not cover.',
    'Lebar sayap melebihi 24 kali tebalnya, di luar cakupan rumus tekuknya.',
  ),
  fl: text('Lateral bending stress, amplified', 'Tegangan lentur lateral, diperbesar'),
  ratio: text('Greatest of the flange’s ratios', 'Rasio terbesar pada sayap'),
};

export type Steel = Readonly<Record<'E' | 'fy', Quantity>>;

export function torsionReduction(s: Sheet, fv: Quantity, fy: Quantity): Quantity {
  return s.under(provisions.sagging).step('Delta', '-', label.Delta)`sqrt(max(0, 1 - 3 * (${fv} / ${fy})^2))`;
}

export interface BoxFlange extends Steel, Readonly<Record<'b' | 't', Quantity>> {
  /** One or two, equally spaced. `Is` is about the base of one. */
  readonly stiffeners?: Readonly<Record<'count' | 'Is', Quantity>>;
}

export type FlangePanel = Readonly<Record<'w' | 'lambda' | 'k' | 'ks', Quantity>>;

export function flangePanel(sheet: Sheet, { b, t, stiffeners }: BoxFlange): FlangePanel {
  const s = sheet.under(provisions.boxFlange);
  const w = s.step('w', 'mm', label.w)`${stiffeners ? f`${b} / (${stiffeners.count} + 1)` : b}`;
  const lambda = s.step('lambda_f', '-', label.lambda)`${w} / ${t}`;
  if (!stiffeners)
    return { w, lambda, k: s.constant('k', '-', label.k, 4), ks: s.constant('k_s', '-', label.ks, 5.34) };
  const { count, Is } = stiffeners;
  const r = s.step('r', '-', label.r)`${Is} / (${w} * ${t}^3)`;
  return {
    w,
    lambda,
    k: s.piecewise('k', '-', label.k, [
      [f`${count} < 2`, f`min(4, max(1, (8 * ${r})^(1 / 3)))`],
      f`min(4, max(1, (0.894 * ${r})^(1 / 3)))`,
    ]),
    ks: s.step('k_s', '-', label.ks)`min(5.34, (5.34 + 2.84 * ${r}^(1 / 3)) / (${count} + 1)^2)`,
  };
}

/** The nominal resistance under the shear stress `fv`. It is nothing where torsion has used the flange up. */
export function boxFlangeResistance(
  sheet: Sheet,
  flange: BoxFlange,
  { fv, Rb, phi }: Record<'fv' | 'phi', Quantity> & { readonly Rb: Operand },
): Quantity {
  const { E, fy } = flange;
  const { lambda, k, ks } = flangePanel(sheet, flange);
  const Delta = torsionReduction(sheet, fv, fy);
  return sheet.under(provisions.boxFlange).branch('left', label.spent, f`${Delta} > 0.3`, {
    no: (s) => s.constant('F_nc', 'MPa', label.Fnc, 0),
    yes(s) {
      const lp = s.step('lambda_p', '-', label.lambdaP)`0.57 * sqrt(${E} * ${k} / (${fy} * ${Delta}))`;
      const lr = s.step('lambda_r', '-', label.lambdaR)`0.95 * sqrt(${E} * ${k} / ((${Delta} - 0.3) * ${fy}))`;
      const Fcb = s.piecewise('F_cb', 'MPa', label.Fcb, [
        [f`${lambda} <= ${lp}`, f`${Rb} * ${fy} * ${Delta}`],
        [f`${lambda} <= ${lr}`, f`${Rb} * ${fy} * (${Delta} - 0.3 * (${lambda} - ${lp}) / (${lr} - ${lp}))`],
        f`0.9 * ${E} * ${Rb} * ${k} / ${lambda}^2`,
      ]);
      const x = f`sqrt(${E} * ${ks} / ${fy})`;
      const Fcv = s.piecewise('F_cv', 'MPa', label.Fcv, [
        [f`${lambda} <= 1.12 * ${x}`, f`0.58 * ${fy}`],
        [f`${lambda} <= 1.40 * ${x}`, f`0.65 * sqrt(${fy} * ${E} * ${ks}) / ${lambda}`],
        f`0.9 * ${E} * ${ks} / ${lambda}^2`,
      ]);
      return s.step('F_nc', 'MPa', label.Fnc)`${Fcb} * sqrt(max(0, 1 - (${fv} / (${phi} * ${Fcv}))^2))`;
    },
  });
}

/** A flange on one web, held sideways every `Lb`. `Dc` is the depth of web in compression. */
export type BracedFlange = Steel & Readonly<Record<'b' | 't' | 'tw' | 'Dc' | 'Lb', Quantity>>;

/** The nominal resistance before load shedding, for a uniform moment between the braces. */
export function bracedFlangeResistance(
  sheet: Sheet,
  { E, fy, b, t, tw, Dc, Lb }: BracedFlange,
): Record<'Fnc' | 'Fcr', Quantity> {
  const s = sheet.under(provisions.flange);
  const lambda = s.step('lambda_f', '-', label.lambda)`${b} / (2 * ${t})`;
  s.require(f`${lambda} <= 12`, t, label.stocky);
  const lp = s.step('lambda_p', '-', label.lambdaP)`0.38 * sqrt(${E} / ${fy})`;
  const lr = s.step('lambda_r', '-', label.lambdaR)`0.56 * sqrt(${E} / (0.7 * ${fy}))`;
  const local = s.step('F_nc,FLB', 'MPa', label.local)`${fy} * (1 - 0.3 * max(0, ${lambda} - ${lp}) / (${lr} - ${lp}))`;
  const rt = s.step('r_t', 'mm', label.rt)`${b} / sqrt(12 * (1 + ${Dc} * ${tw} / (3 * ${b} * ${t})))`;
  const Lp = s.step('L_p', 'mm', label.Lp)`${rt} * sqrt(${E} / ${fy})`;
  const Lr = s.step('L_r', 'mm', label.Lr)`pi * ${rt} * sqrt(${E} / (0.7 * ${fy}))`;
  const Fcr = s.step('F_cr', 'MPa', label.Fcr)`pi^2 * ${E} / (${Lb} / ${rt})^2`;
  const lateral = s.piecewise('F_nc,LTB', 'MPa', label.lateral, [
    [f`${Lb} <= ${Lr}`, f`${fy} * (1 - 0.3 * max(0, ${Lb} - ${Lp}) / (${Lr} - ${Lp}))`],
    f`${Fcr}`,
  ]);
  return { Fcr, Fnc: s.step('F_nc', 'MPa', label.Fnc)`min(${local}, ${lateral})` };
}

/** Near buckling the amplifier is held at 17: the flange has failed by then. */
export function amplifiedLateralStress(s: Sheet, { fl, fbu, Fcr }: Record<'fl' | 'fbu' | 'Fcr', Quantity>): Quantity {
  return s
    .under(provisions.lateralBending)
    .step('f_l', 'MPa', label.fl)`${fl} * max(1, 0.85 / max(0.05, 1 - ${fbu} / ${Fcr}))`;
}

/** Yielding at the tip, buckling, and the limit on lateral bending itself. */
export function castingRatio(
  s: Sheet,
  { fbu, fl, fy, Fnc, phi }: Record<'fbu' | 'fl' | 'fy' | 'Fnc' | 'phi', Quantity>,
): Quantity {
  return s
    .under(provisions.casting)
    .step(
      'eta',
      '-',
      label.ratio,
    )`max((${fbu} + ${fl}) / (${phi} * ${fy}), (${fbu} + ${fl} / 3) / (${phi} * ${Fnc}), ${fl} / (0.6 * ${fy}))`;
}
