import { f, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import type { IShape } from '../../steel/shapes';
import { phi as steelPhi } from '../provisions';
import { provisions } from './provisions';

const label = {
  y: text('Centroid of the coped section, above its soffit', 'Titik berat penampang tercoak, dari serat bawah'),
  Snet: text('Elastic modulus of the coped section', 'Modulus elastis penampang tercoak'),
  k: text('Buckling coefficient of the coped web', 'Koefisien tekuk badan tercoak'),
  Fcr: text('Critical stress of the coped web', 'Tegangan kritis badan tercoak'),
  coped: text('Design moment resistance at the cope', 'Kuat lentur rencana pada coakan'),
  b: text('Lever from the stem to the edge of the bolt', 'Lengan dari badan T ke tepi baut'),
  a: text('Lever of the prying force', 'Lengan gaya ungkit'),
  delta: text('Net share of the flange at the bolt line', 'Bagian neto sayap pada garis baut'),
  tc: text('Thickness at which there is no prying', 'Tebal tanpa gaya ungkit'),
  alpha: text('Moment at the bolt line over that at the stem', 'Rasio momen di garis baut terhadap di badan T'),
  Q: text('Share of the bolt’s strength that prying leaves', 'Sisa kekuatan baut setelah gaya ungkit'),
  T: text('Design tension of one bolt, with prying', 'Kuat tarik rencana satu baut, dengan gaya ungkit'),
  panel: text('Design shear resistance of the panel zone', 'Kuat geser rencana zona panel'),
  flange: text('Design resistance of the column’s flange to local bending', 'Kuat lentur lokal rencana sayap kolom'),
  web: text('Design resistance of the column’s web to local yielding', 'Kuat leleh lokal rencana badan kolom'),
};

/** For one bolt of design strength `B`: `b` is to the stem's face, `a` to the flange's edge, and `p` its share of the length. */
export type Prying = Readonly<Record<'B' | 'd' | 'dh' | 'a' | 'b' | 'p' | 't' | 'fu', Quantity>>;

export function tensionWithPrying(sheet: Sheet, { B, d, dh, a, b, p, t, fu }: Prying): Quantity {
  const s = sheet.under(provisions.prying);
  const near = s.step("b'", 'mm', label.b)`${b} - ${d} / 2`;
  const far = s.step("a'", 'mm', label.a)`min(${a}, 1.25 * ${b}) + ${d} / 2`;
  const delta = s.step('delta', '-', label.delta)`1 - ${dh} / ${p}`;
  const tc = s.step('t_c', 'mm', label.tc)`sqrt(4 * ${B} * ${near} / (${s.factor(steelPhi.flexure)} * ${p} * ${fu}))`;
  const alpha = s.step('alpha', '-', label.alpha)`((${tc} / ${t})^2 - 1) / (${delta} * (1 + ${near} / ${far}))`;
  const Q = s.piecewise('Q', '-', label.Q, [
    [f`${alpha} < 0`, f`1`],
    f`(${t} / ${tc})^2 * (1 + ${delta} * min(1, ${alpha}))`,
  ]);
  return s.step('phi T_a', 'kN', label.T)`${B} * ${Q}`;
}

/** Of the steel alone. `doubler` is the thickness of the plates on its web, and `axial` its load over its yield load. */
export function panelZone(s: Sheet, { fy, d, tw }: IShape, doubler: Quantity, axial: Operand): Quantity {
  return s
    .under(provisions.concentrated)
    .step(
      'phi R_v',
      'kN',
      label.panel,
    )`${s.factor(steelPhi.shear)} * 0.6 * ${fy} * ${d} * (${tw} + ${doubler}) * min(1, max(0, 1.4 - ${axial}))`;
}

/** Without stiffeners, under a flange force that spreads from a plate `t` thick. */
export function underFlangeForce(
  sheet: Sheet,
  { fy, tf, tw }: IShape,
  t: Quantity,
): Record<'flange' | 'web', Quantity> {
  const s = sheet.under(provisions.concentrated);
  return {
    flange: s.step('phi R_f', 'kN', label.flange)`${s.factor(steelPhi.flexure)} * 6.25 * ${fy} * ${tf}^2`,
    web: s.step('phi R_w', 'kN', label.web)`${s.factor(steelPhi.webYield)} * ${fy} * ${tw} * (5 * ${tf} + ${t})`,
  };
}

/** A cope `c` long in the top flange leaves a tee `ho` deep. */
export function copedMoment(sheet: Sheet, { E, fy, d, B, tf, tw }: IShape, ho: Quantity, c: Quantity): Quantity {
  const s = sheet.under(provisions.cope);
  const outstands = f`(${B} - ${tw}) * ${tf}`;
  const y = s.step('y', 'mm', label.y)`(${outstands} * ${tf} + ${tw} * ${ho}^2) / (2 * (${outstands} + ${tw} * ${ho}))`;
  const I = f`(${outstands} * ${tf}^2 + ${tw} * ${ho}^3) / 3 - (${outstands} + ${tw} * ${ho}) * ${y}^2`;
  const Snet = s.step('S_net', 'mm3', label.Snet)`${I} / (${ho} - ${y})`;
  const k = s.piecewise('k', '-', label.k, [[f`${c} <= ${ho}`, f`2.2 * (${ho} / ${c})^1.65`], f`2.2 * ${ho} / ${c}`]);
  const Fcr = s.step(
    'F_cr',
    'MPa',
    label.Fcr,
  )`min(${fy}, 0.903 * ${E} * (${tw} / ${ho})^2 * min(2 * ${c} / ${d}, 1 + ${c} / ${d}) * ${k})`;
  return s.step('phi M_n', 'kNm', label.coped)`${s.factor(steelPhi.flexure)} * ${Fcr} * ${Snet}`;
}
