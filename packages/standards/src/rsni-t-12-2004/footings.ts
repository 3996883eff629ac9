import { f, text, type Comparison, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { phi, provisions } from './provisions';
import { rootStrength } from './shear';

const label = {
  shrinkage: text('Least bars for shrinkage and temperature', 'Tulangan susut dan suhu minimum'),
  spacing: text('Greatest spacing of shrinkage bars', 'Jarak maksimum tulangan susut'),
  b0: text('Critical perimeter', 'Keliling kritis'),
  all: text('Perimeter all round', 'Keliling penuh'),
  edge: text('Perimeter that runs out to the nearer edge', 'Keliling yang berakhir di tepi terdekat'),
  corner: text('Perimeter that runs out to both edges', 'Keliling yang berakhir di kedua tepi'),
  Vc: text('Punching strength on that perimeter', 'Kuat geser pons pada keliling tersebut'),
  betaC: text('Long side of the column over its short side', 'Sisi panjang kolom dibagi sisi pendeknya'),
  share: text('Part of the moment that shear transfers', 'Bagian momen yang disalurkan oleh geser'),
  J: text('Polar moment of the critical section', 'Momen inersia polar penampang kritis'),
  fromMoment: text('Shear that stands for the moment', 'Geser pengganti momen'),
  hook: text('Anchorage length of a hooked bar', 'Panjang penyaluran tulangan berkait'),
  phiVc: text('Design punching resistance', 'Kuat geser pons rencana'),
};

/** `As` is all the bars that run one way in the width `b`, in both faces together. */
export function shrinkageSteel(s: Sheet, { b, h, As }: Record<'b' | 'h' | 'As', Quantity>): Comparison {
  const provision = provisions.shrinkageSteel;
  const demand = s.under(provision).step('A_s,sh', 'mm2', label.shrinkage)`0.0018 * ${b} * ${h}`;
  return { provision, demand, capacity: As };
}

export function shrinkageSpacing(s: Sheet, spacing: Quantity): Comparison {
  const provision = provisions.shrinkageSteel;
  return { provision, demand: spacing, capacity: s.under(provision).constant('s_max', 'mm', label.spacing, 300) };
}

export type Punching = Readonly<Record<'b0' | 'phiVc', Quantity>>;
type Slab = Readonly<Record<'d' | 'fc', Quantity>>;

/** A column of sides `c1` and `c2`, far from the edges. The demand is all that acts outside the perimeter. */
export function columnPunching(sheet: Sheet, { c1, c2 }: Record<'c1' | 'c2', Operand>, { d, fc }: Slab): Punching {
  const s = sheet.under(provisions.punching);
  const b0 = s.step('b_0', 'mm', label.b0)`2 * (${c1} + ${c2} + 2 * ${d})`;
  const betaC = s.step('beta_c', '-', label.betaC)`max(${c1}, ${c2}) / min(${c1}, ${c2})`;
  const share = f`min(1 / 3, (1 + 2 / ${betaC}) / 6, (40 * ${d} / ${b0} + 2) / 12)`;
  const Vc = s.step('V_c', 'kN', label.Vc)`${share} * ${rootStrength(s, fc)} * ${b0} * ${d}`;
  return { b0, phiVc: s.step('phi V_c', 'kN', label.phiVc)`${s.factor(phi.shear)} * ${Vc}` };
}

/** A pile of diameter `D`, whose centre is `e1` and `e2` from two edges that meet. The weakest perimeter governs. */
export function pilePunching(
  sheet: Sheet,
  { D, e1, e2 }: Record<'D' | 'e1' | 'e2', Operand>,
  { d, fc }: Slab,
): Punching {
  const s = sheet.under(provisions.punching);
  const root = rootStrength(s, fc);
  const round = s.step('b_0,1', 'mm', label.all)`pi * (${D} + ${d})`;
  const edge = s.step('b_0,2', 'mm', label.edge)`${round} / 2 + 2 * min(${e1}, ${e2})`;
  const corner = s.step('b_0,3', 'mm', label.corner)`${round} / 4 + ${e1} + ${e2}`;
  const strength = (symbol: string, b0: Quantity, alpha: Operand): Quantity =>
    s.step(symbol, 'kN', label.Vc)`min(1 / 3, (${alpha} * ${d} / ${b0} + 2) / 12) * ${root} * ${b0} * ${d}`;
  const [V1, V2, V3] = [
    strength('V_c,1', round, f`40`),
    strength('V_c,2', edge, f`30`),
    strength('V_c,3', corner, f`20`),
  ];
  return {
    b0: s.piecewise('b_0', 'mm', label.b0, [
      [f`${V3} <= min(${V1}, ${V2})`, f`${corner}`],
      [f`${V2} <= ${V1}`, f`${edge}`],
      f`${round}`,
    ]),
    phiVc: s.step('phi V_c', 'kN', label.phiVc)`${s.factor(phi.shear)} * min(${V1}, ${V2}, ${V3})`,
  };
}

/** The shear that would stress the whole perimeter as much as `M` stresses its worst side. `M` acts along `c1`. */
export function momentAsShear(
  sheet: Sheet,
  axis: string,
  { c1, c2, d, b0, M }: Record<'c1' | 'c2' | 'd' | 'b0' | 'M', Operand>,
): Quantity {
  const s = sheet.under(provisions.punching);
  const [b1, b2] = [f`${c1} + ${d}`, f`${c2} + ${d}`];
  const share = s.step(`gamma_v${axis}`, '-', label.share)`1 - 1 / (1 + 2 * sqrt(${b1} / ${b2}) / 3)`;
  const J = s.step(`J_${axis}`, 'm4', label.J)`${d} * ${b1}^3 / 6 + ${b1} * ${d}^3 / 6 + ${d} * ${b2} * ${b1}^2 / 2`;
  return s.step(`V_M${axis}`, 'kN', label.fromMoment)`${share} * abs(${M}) * (${b1} / 2) * ${b0} * ${d} / ${J}`;
}

export function hookedAnchorage(s: Sheet, { bar, fc, fy }: Record<'bar' | 'fc' | 'fy', Quantity>): Quantity {
  return s
    .under(provisions.anchorage)
    .empirical('l_dh', 'mm', label.hook, ['MPa', 'mm'])`max(0.25 * ${fy} * ${bar} / sqrt(${fc}), 8 * ${bar}, 150)`;
}
