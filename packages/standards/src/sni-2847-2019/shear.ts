import { f, text, type Comparison, type Formula, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { rootStrength } from '../rsni-t-12-2004/shear';
import { phi, provisions } from './provisions';

const label = {
  Vc: text('Shear carried by the concrete', 'Kuat geser beton'),
  Vs: text('Shear carried by the stirrups, up to crushing of the web', 'Kuat geser sengkang, dibatasi hancurnya badan'),
  phiVn: text('Design shear resistance', 'Kuat geser rencana'),
  links: text('Greatest spacing of the links', 'Jarak sengkang maksimum'),
  b0: text('Critical perimeter', 'Keliling kritis'),
  round: text('Perimeter all round', 'Keliling penuh'),
  edge: text('Perimeter that runs out to the nearer edge', 'Keliling yang berakhir di tepi terdekat'),
  corner: text('Perimeter that runs out to both edges', 'Keliling yang berakhir di kedua tepi'),
  punching: text('Punching strength on that perimeter', 'Kuat geser pons pada keliling tersebut'),
  beta: text('Long side of the column over its short side', 'Sisi panjang kolom dibagi sisi pendeknya'),
  phiVc: text('Design punching resistance', 'Kuat geser pons rencana'),
  side: text('Least side of the tie beam', 'Sisi terkecil sloof'),
  ties: text('Greatest spacing of closed ties', 'Jarak sengkang tertutup maksimum'),
};

export interface Web extends Readonly<Record<'b' | 'd' | 'fc', Quantity>> {
  readonly stirrups?: Readonly<Record<'Av' | 'spacing' | 'fy', Quantity>>;
  /** The mean axial stress, where the member is pulled. */
  readonly tension?: Operand;
}

export function shearResistance(sheet: Sheet, { b, d, fc, stirrups, tension }: Web): Quantity {
  const s = sheet.under(provisions.shear);
  const root = rootStrength(s, fc);
  const plain = f`0.17 * min(${root}, 8.3[MPa]) * ${b} * ${d}`;
  const Vc = s.step('V_c', 'kN', label.Vc)`${tension ? f`max(0, 1 - ${tension} / 3.5[MPa]) * ${plain}` : plain}`;
  const Vs =
    stirrups &&
    s.step(
      'V_s',
      'kN',
      label.Vs,
    )`min(${stirrups.Av} * min(${stirrups.fy}, 420[MPa]) * ${d} / ${stirrups.spacing}, 0.66 * ${root} * ${b} * ${d})`;
  return s.step('phi V_n', 'kN', label.phiVn)`${s.factor(phi.shear)} * ${Vs ? f`${Vc} + ${Vs}` : Vc}`;
}

/** `carried` is the design shear that the links take. Their least area limits the spacing too. */
export function linkSpacing(
  sheet: Sheet,
  { b, d, fc, stirrups }: Web & Required<Pick<Web, 'stirrups'>>,
  carried: Operand,
): Comparison {
  const provision = provisions.shear;
  const s = sheet.under(provision);
  const root = rootStrength(s, fc);
  const byArea = f`${stirrups.Av} * min(${stirrups.fy}, 420[MPa]) / (${b} * max(0.062 * ${root}, 0.35[MPa]))`;
  const capacity = s.piecewise('s_max', 'mm', label.links, [
    [f`${carried} > ${s.factor(phi.shear)} * 0.33 * ${root} * ${b} * ${d}`, f`min(${d} / 4, 300[mm], ${byArea})`],
    f`min(${d} / 2, 600[mm], ${byArea})`,
  ]);
  return { provision, demand: stirrups.spacing, capacity };
}

export type Punching = Readonly<Record<'b0' | 'phiVc', Quantity>>;
type Slab = Readonly<Record<'d' | 'fc', Quantity>>;

const byPerimeter = (alpha: Formula, d: Quantity, b0: Quantity): Formula => f`0.083 * (2 + ${alpha} * ${d} / ${b0})`;

/** A column of sides `c1` and `c2`, far from the edges. */
export function columnPunching(sheet: Sheet, { c1, c2 }: Record<'c1' | 'c2', Operand>, { d, fc }: Slab): Punching {
  const s = sheet.under(provisions.punching);
  const b0 = s.step('b_0', 'mm', label.b0)`2 * (${c1} + ${c2} + 2 * ${d})`;
  const beta = s.step('beta', '-', label.beta)`max(${c1}, ${c2}) / min(${c1}, ${c2})`;
  const share = f`min(0.33, 0.17 * (1 + 2 / ${beta}), ${byPerimeter(f`40`, d, b0)})`;
  const Vc = s.step('V_c', 'kN', label.punching)`${share} * ${rootStrength(s, fc)} * ${b0} * ${d}`;
  return { b0, phiVc: s.step('phi V_c', 'kN', label.phiVc)`${s.factor(phi.shear)} * ${Vc}` };
}

/** A pile of diameter `D`, whose centre is `e1` and `e2` from two edges that meet. */
export function pilePunching(
  sheet: Sheet,
  { D, e1, e2 }: Record<'D' | 'e1' | 'e2', Operand>,
  { d, fc }: Slab,
): Punching {
  const s = sheet.under(provisions.punching);
  const root = rootStrength(s, fc);
  const round = s.step('b_0,1', 'mm', label.round)`pi * (${D} + ${d})`;
  const edge = s.step('b_0,2', 'mm', label.edge)`${round} / 2 + 2 * min(${e1}, ${e2})`;
  const corner = s.step('b_0,3', 'mm', label.corner)`${round} / 4 + ${e1} + ${e2}`;
  const strength = (alpha: Formula, b0: Quantity): Formula => f`min(0.33, ${byPerimeter(alpha, d, b0)}) * ${b0}`;
  const weakest = f`min(${strength(f`40`, round)}, ${strength(f`30`, edge)}, ${strength(f`20`, corner)})`;
  const Vc = s.step('V_c', 'kN', label.punching)`${weakest} * ${root} * ${d}`;
  return {
    b0: s.step('b_0', 'mm', label.b0)`min(${round}, ${edge}, ${corner})`,
    phiVc: s.step('phi V_c', 'kN', label.phiVc)`${s.factor(phi.shear)} * ${Vc}`,
  };
}

export function tieBeamSide(s: Sheet, side: Quantity, clearSpan: Quantity): Comparison {
  const provision = provisions.tieBeam;
  return {
    provision,
    demand: s.under(provision).step('b_min', 'mm', label.side)`min(${clearSpan} / 20, 450[mm])`,
    capacity: side,
  };
}

export function tieBeamTies(s: Sheet, side: Quantity, spacing: Quantity): Comparison {
  const provision = provisions.tieBeam;
  return {
    provision,
    demand: spacing,
    capacity: s.under(provision).step('s_max', 'mm', label.ties)`min(${side} / 2, 300[mm])`,
  };
}
