import { f, text, type Comparison, type Formula, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { phi, provisions } from './provisions';

const label = {
  Vc: text('Shear carried by the concrete', 'Kuat geser beton'),
  Vs: text('Shear carried by the stirrups, up to crushing of the web', 'Kuat geser sengkang, dibatasi hancurnya badan'),
  phiVn: text('Design shear resistance', 'Kuat geser rencana'),
  least: text('Least area of stirrups per length', 'Luas sengkang minimum per satuan panjang'),
  provided: text('Area of stirrups per length', 'Luas sengkang per satuan panjang'),
  required: text('Area of stirrups required per length', 'Luas sengkang perlu per satuan panjang'),
  sMax: text('Greatest stirrup spacing', 'Jarak sengkang maksimum'),
  a: text('Loaded length, spread through the surfacing', 'Panjang bidang beban setelah menyebar'),
  b: text('Loaded width, spread through the surfacing', 'Lebar bidang beban setelah menyebar'),
  u: text('Critical perimeter', 'Keliling kritis'),
  fcv: text('Punching strength of the concrete', 'Kuat geser pons beton'),
  root: text('Root of the concrete strength', 'Akar kuat tekan beton'),
};

/** √f'c, as a stress. Written once, it keeps the formulas that use it true in any units. */
export function rootStrength(s: Sheet, fc: Quantity, symbol = 'f_rt'): Quantity {
  return s.empirical(symbol, 'MPa', label.root, ['MPa'])`sqrt(${fc})`;
}

/** `root` is √f'c. */
export type Web = Readonly<Record<'b' | 'd' | 'root', Quantity>>;
export type Stirrups = Readonly<Record<'Av' | 'spacing' | 'fy', Quantity>>;

export function concreteShear(s: Sheet, { b, d, root }: Web): Quantity {
  return s.under(provisions.shear).step('V_c', 'kN', label.Vc)`${root} * ${b} * ${d} / 6`;
}

/** Cites the provision of its sheet, as do the rules for stirrups below: prestressed webs share them. */
export function shearResistance(s: Sheet, { b, d, root }: Web, Vc: Quantity, stirrups?: Stirrups): Quantity {
  const Vs =
    stirrups &&
    s.step(
      'V_s',
      'kN',
      label.Vs,
    )`min(${stirrups.Av} * ${stirrups.fy} * ${d} / ${stirrups.spacing}, 2 * ${root} * ${b} * ${d} / 3)`;
  return s.step('phi V_n', 'kN', label.phiVn)`${s.factor(phi.shear)} * ${Vs ? f`${Vc} + ${Vs}` : Vc}`;
}

const steelShare = (s: Sheet, Vu: Operand, Vc: Quantity): Formula => f`${Vu} / ${s.factor(phi.shear)} - ${Vc}`;

export function requiredStirrups(s: Sheet, { b, d }: Web, Vu: Operand, Vc: Quantity, fy: Quantity): Quantity {
  return s.step(
    'A_v/s_req',
    'mm2/mm',
    label.required,
  )`max(${steelShare(s, Vu, Vc)} / (${fy} * ${d}), 1[MPa] * ${b} / (3 * ${fy}))`;
}

export function leastStirrups(s: Sheet, b: Quantity, { Av, spacing, fy }: Stirrups): Omit<Comparison, 'provision'> {
  return {
    demand: s.step('A_v/s_min', 'mm2/mm', label.least)`1[MPa] * ${b} / (3 * ${fy})`,
    capacity: s.step('A_v/s', 'mm2/mm', label.provided)`${Av} / ${spacing}`,
  };
}

/** `usual` is half the effective depth, or three quarters of a prestressed girder's depth. It halves under heavy shear. */
export function greatestStirrupSpacing(
  s: Sheet,
  { b, d, root }: Web,
  Vu: Operand,
  Vc: Quantity,
  usual: Formula,
): Quantity {
  const limit = f`min(${usual}, 600[mm])`;
  return s.piecewise('s_max', 'mm', label.sMax, [
    [f`${steelShare(s, Vu, Vc)} > ${root} * ${b} * ${d} / 3`, f`${limit} / 2`],
    limit,
  ]);
}

export interface Patch extends Readonly<Record<'long' | 'short', Operand>> {
  /** The depth of what spreads the load at 45°. */
  readonly surfacing: Quantity;
}

export function punchingResistance(
  sheet: Sheet,
  { long, short, surfacing }: Patch,
  { d, fc }: Record<'d' | 'fc', Quantity>,
): Quantity {
  const s = sheet.under(provisions.punching);
  const a = s.step('a', 'mm', label.a)`${long} + 2 * ${surfacing}`;
  const b = s.step('b', 'mm', label.b)`${short} + 2 * ${surfacing}`;
  const u = s.step('u', 'mm', label.u)`2 * (${a} + ${b} + 2 * ${d})`;
  const fcv = s.empirical('f_cv', 'MPa', label.fcv, ['MPa', 'mm'])`min((1 + 2 * ${b} / ${a}) / 6, 0.34) * sqrt(${fc})`;
  return s.step('phi V_n', 'kN', label.phiVn)`${s.factor(phi.shear)} * ${u} * ${d} * ${fcv}`;
}
