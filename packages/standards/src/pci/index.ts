import { f, literal, text, type Comparison, type Quantity, type Sheet } from '@bentang/sheet';
import { standard } from '../declare';

export * from './sections';

const handbook = standard('PCI Bridge Design Manual', '2014');
const guyon = standard('Guyon', '1953');

export const provisions = {
  simplifiedShrinkage: handbook('8.6', 'corroborated'),
  camber: handbook('8.7', 'unconfirmed'),
  handling: handbook('8.9', 'unconfirmed'),
  stability: handbook('8.10', 'unconfirmed'),
  endBlock: guyon('end block', 'corroborated'),
} as const;

const label = {
  erection: text('Deflection at erection', 'Lendutan saat pemasangan'),
  final: text('Final deflection under permanent load', 'Lendutan akhir akibat beban tetap'),
  offset: text('Mean offset of a bowed girder over its greatest', 'Simpangan rata-rata dibagi simpangan terbesar'),
  ei: text(
    'Sideways offset from sweep and from placing the loops',
    'Eksentrisitas lateral akibat kelengkungan dan letak kait',
  ),
  yr: text('Height of the roll axis above the centre of mass', 'Tinggi sumbu guling di atas pusat massa'),
  z0: text('Sideways deflection under the whole weight', 'Lendutan lateral akibat seluruh berat sendiri'),
  crack: text('Tilt at which the top flange cracks', 'Kemiringan saat sayap atas retak'),
  fail: text('Tilt at failure', 'Kemiringan saat runtuh'),
  FS: text('Factor of safety against cracking', 'Faktor keamanan terhadap retak'),
  FSf: text('Factor of safety against failure', 'Faktor keamanan terhadap runtuh'),
  required: text('Factor of safety required', 'Faktor keamanan perlu'),
  shrinkage: text('Loss by shrinkage, simplified', 'Kehilangan akibat susut, cara sederhana'),
  burst: text('Bursting force', 'Gaya pecah (bursting)'),
  ties: text('Area of ties', 'Luas sengkang'),
  spalling: text('Spalling force', 'Gaya gompal (spalling)'),
};

/** Elastic deflections, downward positive, and what creep makes of them. */
export function longTermDeflection(
  sheet: Sheet,
  { prestress, self, deck, sdl }: Record<'prestress' | 'self' | 'deck' | 'sdl', Quantity>,
): Record<'erection' | 'final', Quantity> {
  const s = sheet.under(provisions.camber);
  return {
    erection: s.step('delta_erection', 'mm', label.erection)`1.80 * ${prestress} + 1.85 * ${self}`,
    final: s.step(
      'delta_final',
      'mm',
      label.final,
    )`2.20 * ${prestress} + 2.40 * ${self} + 2.30 * ${deck} + 3.00 * ${sdl}`,
  };
}

/**
 * A girder that hangs `a` from each end, from loops `rise` above its top. `M` and `top` are its moment and its top
 * stress at midspan, and `camber` is positive downward.
 */
export type Hanging = Readonly<
  Record<'L' | 'a' | 'rise' | 'w' | 'E' | 'Iy' | 'h' | 'yb' | 'bt' | 'camber' | 'M' | 'top' | 'fr', Quantity>
>;

/** Mast's method, with a sweep of L/1920 and loops 6 mm off centre. */
export function hangingStability(
  sheet: Sheet,
  { L, a, rise, w, E, Iy, h, yb, bt, camber, M, top, fr }: Hanging,
): Record<'cracking' | 'failure', Comparison> {
  const provision = provisions.stability;
  const s = sheet.under(provision);
  const between = f`${L} - 2 * ${a}`;
  const offset = s.step('k_o', '-', label.offset)`(${between} / ${L})^2 - 1 / 3`;
  const ei = s.step('e_i', 'mm', label.ei)`6[mm] + ${offset} * ${L} / 1920`;
  const yr = s.step('y_r', 'mm', label.yr)`${h} - ${yb} + ${rise} + ${offset} * ${camber}`;
  const z0 = s.step(
    'z_0',
    'mm',
    label.z0,
  )`${w} * (0.1 * ${between}^5 - ${a}^2 * ${between}^3 + 3 * ${a}^4 * ${between} + 1.2 * ${a}^5) / (12 * ${E} * ${Iy} * ${L})`;
  const crack = s.step('theta_cr', 'rad', label.crack)`min(0.4, max(0, ${fr} - ${top}) * 2 * ${Iy} / (${bt} * ${M}))`;
  const FS = s.step('FS', '-', label.FS)`${yr} * ${crack} / (${z0} * ${crack} + ${ei})`;
  const fail = s.step('theta_u', 'rad', label.fail)`min(0.4, sqrt(${ei} / (2.5 * ${z0})))`;
  const FSf = s.step(
    'FS_u',
    '-',
    label.FSf,
  )`max(${FS}, ${yr} * ${fail} / (${z0} * (1 + 2.5 * ${fail}) * ${fail} + ${ei}))`;
  const required = (symbol: string, value: number): Quantity => s.step(symbol, '-', label.required)`${literal(value)}`;
  return {
    cracking: { provision, demand: required('FS_req', 1), capacity: FS },
    failure: { provision, demand: required('FS_u,req', 1.5), capacity: FSf },
  };
}

// The two methods below are for comparing with older calculations. No check rests on them.

export function simplifiedShrinkage(
  s: Sheet,
  { Ksh, Ep, VS, RH }: Record<'Ksh' | 'Ep' | 'VS' | 'RH', Quantity>,
): Quantity {
  return s
    .under(provisions.simplifiedShrinkage)
    .step(
      'Delta f_SH',
      'MPa',
      label.shrinkage,
    )`0.0000082 * ${Ksh} * ${Ep} * (1 - 0.06 * ${VS} / 25.4[mm]) * 100 * (1 - ${RH})`;
}

export function guyonEndBlock(
  sheet: Sheet,
  { F, gamma, a1, a2, fy }: Record<'F' | 'gamma' | 'a1' | 'a2' | 'fy', Quantity>,
): Record<'burst' | 'As' | 'spalling', Quantity> {
  const s = sheet.under(provisions.endBlock);
  const burst = s.step('T_burst', 'kN', label.burst)`${F} * (1 - ${gamma}) / 3`;
  return {
    burst,
    As: s.step('A_s', 'mm2', label.ties)`1.1 * ${burst} / ${fy}`,
    spalling: s.step('T_spall', 'kN', label.spalling)`${F} * (0.04 + 0.20 * abs((${a1} - ${a2}) / (${a1} + ${a2}))^3)`,
  };
}
