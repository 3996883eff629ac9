import { f, text, type Quantity, type Sheet } from '@bentang/sheet';
import { concreteModulus, steelBridge, type ISection, type Slab } from '@bentang/standards';
import type { GirderInputs } from './inputs';

const label = {
  E: text('Elastic modulus of steel', 'Modulus elastisitas baja'),
  d: text('Overall depth', 'Tinggi total'),
  At: text('Area of the top flange', 'Luas sayap atas'),
  Ab: text('Area of the bottom flange', 'Luas sayap bawah'),
  Aw: text('Area of the web', 'Luas badan'),
  A: text('Area of the steel', 'Luas penampang baja'),
  ys: text('Centroid above the soffit', 'Titik berat dari serat bawah'),
  own: text(
    'Second moments of the plates about their own centroids',
    'Momen inersia pelat terhadap titik beratnya sendiri',
  ),
  Ix: text('Second moment of the steel', 'Momen inersia penampang baja'),
  Sxc: text('Section modulus, top', 'Modulus penampang, atas'),
  Sxt: text('Section modulus, bottom', 'Modulus penampang, bawah'),
  lambda: text('Web slenderness', 'Kelangsingan badan'),
  hc: text('Twice the depth of web in compression', 'Dua kali tinggi badan tertekan'),
  n: text('Modular ratio', 'Rasio modulus'),
  btr: text('Slab width transformed to steel', 'Lebar pelat ekuivalen baja'),
  zs: text('Top of the slab above the steel centroid', 'Permukaan pelat dari titik berat baja'),
  tc: text('Depth of slab in compression', 'Tebal pelat tertekan'),
  y: text('Composite centroid above the soffit', 'Titik berat komposit dari serat bawah'),
  I: text('Second moment of the composite section', 'Momen inersia penampang komposit'),
  Q: text('First moment of the slab', 'Momen statis pelat'),
};

export function steelSection(s: Sheet, { web, topFlange, bottomFlange, steel }: GirderInputs): ISection {
  const [h, tw] = [web.depth, web.thickness];
  const top = { b: topFlange.width, t: topFlange.thickness };
  const bottom = { b: bottomFlange.width, t: bottomFlange.thickness };
  const d = s.step('d', 'mm', label.d)`${bottom.t} + ${h} + ${top.t}`;
  const At = s.step('A_ft', 'mm2', label.At)`${top.b} * ${top.t}`;
  const Aw = s.step('A_web', 'mm2', label.Aw)`${h} * ${tw}`;
  const Ab = s.step('A_fb', 'mm2', label.Ab)`${bottom.b} * ${bottom.t}`;
  const A = s.step('A', 'mm2', label.A)`${At} + ${Aw} + ${Ab}`;
  const [yt, yw, yb] = [f`${d} - ${top.t} / 2`, f`${bottom.t} + ${h} / 2`, f`${bottom.t} / 2`];
  const ys = s.step('y_s', 'mm', label.ys)`(${At} * ${yt} + ${Aw} * ${yw} + ${Ab} * ${yb}) / ${A}`;
  const own = s.step('I_0', 'mm4', label.own)`(${At} * ${top.t}^2 + ${Aw} * ${h}^2 + ${Ab} * ${bottom.t}^2) / 12`;
  const Ix = s.step(
    'I_x',
    'mm4',
    label.Ix,
  )`${own} + ${At} * (${yt} - ${ys})^2 + ${Aw} * (${yw} - ${ys})^2 + ${Ab} * (${ys} - ${yb})^2`;
  return {
    E: s.constant('E', 'MPa', label.E, 200_000),
    fy: steel.fy,
    top,
    bottom,
    h,
    tw,
    d,
    A,
    ys,
    Ix,
    Sxc: s.step('S_xc', 'mm3', label.Sxc)`${Ix} / (${d} - ${ys})`,
    Sxt: s.step('S_xt', 'mm3', label.Sxt)`${Ix} / ${ys}`,
    lambda: s.step('lambda_w', '-', label.lambda)`${h} / ${tw}`,
    hc: s.step('h_c', 'mm', label.hc)`max(0, 2 * (${d} - ${top.t} - ${ys}))`,
  };
}

export type Transformed = Readonly<Record<'y' | 'I' | 'Q', Quantity>>;

export interface CompositeSection {
  readonly slab: Slab;
  readonly Ec: Quantity;
  readonly n: Quantity;
  /** For transient loads, at n. */
  readonly short: Transformed;
  /** For sustained loads, at 3n, which allows for creep. */
  readonly long: Transformed;
}

/** Where the neutral axis lies in the slab, the concrete below it is cracked and left out. */
function transformed(
  s: Sheet,
  term: string,
  { A, ys, Ix }: ISection,
  ts: Quantity,
  zs: Quantity,
  b: Quantity,
): Transformed {
  const tc = s.piecewise(`t_c,${term}`, 'mm', label.tc, [
    [f`${b} * ${ts}^2 / 2 <= ${A} * (${zs} - ${ts})`, f`${ts}`],
    f`${A} / ${b} * (sqrt(1 + 2 * ${b} * ${zs} / ${A}) - 1)`,
  ]);
  const y = s.step(`y_${term}`, 'mm', label.y)`${ys} + ${b} * ${tc} * (${zs} - ${tc} / 2) / (${A} + ${b} * ${tc})`;
  const arm = f`${ys} + ${zs} - ${tc} / 2 - ${y}`;
  return {
    y,
    I: s.step(
      `I_${term}`,
      'mm4',
      label.I,
    )`${Ix} + ${A} * (${y} - ${ys})^2 + ${b} * ${tc}^3 / 12 + ${b} * ${tc} * ${arm}^2`,
    Q: s.step(`Q_${term}`, 'mm3', label.Q)`${b} * ${tc} * ${arm}`,
  };
}

export function compositeSection(
  s: Sheet,
  { loads: { deck }, position }: GirderInputs,
  steel: ISection,
): CompositeSection {
  const { thickness: ts, fc } = deck.slab;
  const { spacing, overhang } = deck.girders;
  const be = steelBridge.effectiveWidth(
    s,
    { L: deck.span, spacing, ts },
    position.option === 'exterior' ? overhang : undefined,
  );
  const Ec = concreteModulus(s, fc);
  const n = s.step('n', '-', label.n)`${steel.E} / ${Ec}`;
  const zs = s.step('z_s', 'mm', label.zs)`${steel.d} + ${ts} - ${steel.ys}`;
  return {
    slab: { be, ts, fc },
    Ec,
    n,
    short: transformed(s, 'n', steel, ts, zs, s.step('b_n', 'mm', label.btr)`${be} / ${n}`),
    long: transformed(s, '3n', steel, ts, zs, s.step('b_3n', 'mm', label.btr)`${be} / (3 * ${n})`),
  };
}
