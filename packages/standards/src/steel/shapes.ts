import { f, text, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import type { ISection } from './code';

export const shapeLabel = {
  H: text('Depth', 'Tinggi'),
  B: text('Flange width', 'Lebar sayap'),
  tw: text('Web thickness', 'Tebal badan'),
  tf: text('Flange thickness', 'Tebal sayap'),
  r: text('Root radius', 'Jari-jari sudut'),
  hw: text('Depth between the flanges', 'Tinggi di antara sayap'),
  h: text('Flat depth of the web', 'Tinggi bersih badan'),
  Ar: text('Area of the four root fillets', 'Luas keempat sudut'),
  A: text('Gross area', 'Luas bruto'),
  Ix: text('Second moment, strong axis', 'Momen inersia, sumbu kuat'),
  Iy: text('Second moment, weak axis', 'Momen inersia, sumbu lemah'),
  Sx: text('Elastic modulus, strong axis', 'Modulus elastis, sumbu kuat'),
  Sy: text('Elastic modulus, weak axis', 'Modulus elastis, sumbu lemah'),
  Zx: text('Plastic modulus, strong axis', 'Modulus plastis, sumbu kuat'),
  Zy: text('Plastic modulus, weak axis', 'Modulus plastis, sumbu lemah'),
  rx: text('Radius of gyration, strong axis', 'Jari-jari girasi, sumbu kuat'),
  ry: text('Radius of gyration, weak axis', 'Jari-jari girasi, sumbu lemah'),
  I: text('Second moment', 'Momen inersia'),
  S: text('Elastic modulus', 'Modulus elastis'),
  Z: text('Plastic modulus', 'Modulus plastis'),
  radius: text('Radius of gyration', 'Jari-jari girasi'),
  J: text('Torsion constant', 'Konstanta torsi'),
  Cw: text('Warping constant', 'Konstanta pilin'),
  ys: text('Centroid above the soffit', 'Titik berat dari serat bawah'),
  web: text('Web slenderness', 'Kelangsingan badan'),
  flange: text('Flange slenderness', 'Kelangsingan sayap'),
  wall: text('Wall slenderness', 'Kelangsingan dinding'),
  bore: text('Inside diameter', 'Diameter dalam'),
  thickFlanges: text('The flanges leave no web between them.', 'Sayap tidak menyisakan badan di antaranya.'),
  thickWeb: text('The web must be thinner than the flanges are wide.', 'Badan harus lebih tipis daripada lebar sayap.'),
  thickWall: text('The wall leaves no bore.', 'Dinding tidak menyisakan lubang pipa.'),
};
const label = shapeLabel;

export type Material = Readonly<Record<'E' | 'fy' | 'fu', Quantity>>;

/** x is square to the web. */
interface Properties extends Material, Readonly<Record<'A' | `${'I' | 'S' | 'Z' | 'r'}${'x' | 'y'}` | 'J', Quantity>> {}

/** With a root radius it is rolled, and otherwise welded. */
export interface IPlates extends Readonly<Record<'H' | 'B' | 'tw' | 'tf', Quantity>> {
  readonly r?: Quantity;
}

/** Doubly symmetric. It serves the girder clauses too. */
export interface IShape extends Properties, ISection, Readonly<Record<'B' | 'tf' | 'hw' | 'Cw' | 'lambdaF', Quantity>> {
  readonly type: 'welded' | 'rolled';
}

export interface PipeShape extends Properties, Readonly<Record<'D' | 't' | 'lambda', Quantity>> {
  readonly type: 'pipe';
}

export type SteelShape = IShape | PipeShape;

/** J leaves out the root fillets, which is on the safe side. */
export function iShape(s: Sheet, steel: Material, { H, B, tw, tf, r }: IPlates): IShape {
  s.require(f`2 * ${tf} < ${H}`, tf, label.thickFlanges);
  s.require(f`${tw} < ${B}`, tw, label.thickWeb);
  const hw = s.step('h_w', 'mm', label.hw)`${H} - 2 * ${tf}`;
  const h = r ? s.step('h', 'mm', label.h)`${hw} - 2 * ${r}` : hw;
  const root = r && {
    A: s.step('A_r', 'mm2', label.Ar)`(4 - pi) * ${r}^2`,
    x: f`${tw} / 2 + 0.2234 * ${r}`,
    y: f`${hw} / 2 - 0.2234 * ${r}`,
    I: f`0.0302 * ${r}^4`,
  };
  const plus = (plates: Formula, fillets?: Formula): Formula => (fillets ? f`${plates} + ${fillets}` : plates);
  const A = s.step('A_g', 'mm2', label.A)`${plus(f`2 * ${B} * ${tf} + ${hw} * ${tw}`, root && f`${root.A}`)}`;
  const Ix = s.step(
    'I_x',
    'mm4',
    label.Ix,
  )`${plus(f`(${B} * ${H}^3 - (${B} - ${tw}) * ${hw}^3) / 12`, root && f`${root.A} * ${root.y}^2 + ${root.I}`)}`;
  const Iy = s.step(
    'I_y',
    'mm4',
    label.Iy,
  )`${plus(f`(2 * ${tf} * ${B}^3 + ${hw} * ${tw}^3) / 12`, root && f`${root.A} * ${root.x}^2 + ${root.I}`)}`;
  const Sx = s.step('S_x', 'mm3', label.Sx)`2 * ${Ix} / ${H}`;
  const flange = { b: B, t: tf };
  return {
    type: r ? 'rolled' : 'welded',
    ...steel,
    ...{ B, tf, tw, hw, h, A, Ix, Iy, Sx },
    ...{ d: H, hc: h, top: flange, bottom: flange, Sxc: Sx, Sxt: Sx },
    Sy: s.step('S_y', 'mm3', label.Sy)`2 * ${Iy} / ${B}`,
    Zx: s.step(
      'Z_x',
      'mm3',
      label.Zx,
    )`${plus(f`${B} * ${tf} * (${H} - ${tf}) + ${tw} * ${hw}^2 / 4`, root && f`${root.A} * ${root.y}`)}`,
    Zy: s.step(
      'Z_y',
      'mm3',
      label.Zy,
    )`${plus(f`${tf} * ${B}^2 / 2 + ${hw} * ${tw}^2 / 4`, root && f`${root.A} * ${root.x}`)}`,
    rx: s.step('r_x', 'mm', label.rx)`sqrt(${Ix} / ${A})`,
    ry: s.step('r_y', 'mm', label.ry)`sqrt(${Iy} / ${A})`,
    J: s.step('J', 'mm4', label.J)`(2 * ${B} * ${tf}^3 + ${hw} * ${tw}^3) / 3`,
    Cw: s.step('C_w', 'mm6', label.Cw)`${Iy} * (${H} - ${tf})^2 / 4`,
    ys: s.step('y_s', 'mm', label.ys)`${H} / 2`,
    lambda: s.step('lambda_w', '-', label.web)`${h} / ${tw}`,
    lambdaF: s.step('lambda_f', '-', label.flange)`${B} / (2 * ${tf})`,
  };
}

export function pipeShape(s: Sheet, steel: Material, { D, t }: Record<'D' | 't', Quantity>): PipeShape {
  s.require(f`2 * ${t} < ${D}`, t, label.thickWall);
  const bore = s.step('D_i', 'mm', label.bore)`${D} - 2 * ${t}`;
  const A = s.step('A_g', 'mm2', label.A)`pi * (${D}^2 - ${bore}^2) / 4`;
  const I = s.step('I', 'mm4', label.I)`pi * (${D}^4 - ${bore}^4) / 64`;
  const S = s.step('S', 'mm3', label.S)`2 * ${I} / ${D}`;
  const Z = s.step('Z', 'mm3', label.Z)`(${D}^3 - ${bore}^3) / 6`;
  const r = s.step('r', 'mm', label.radius)`sqrt(${I} / ${A})`;
  return {
    type: 'pipe',
    ...steel,
    ...{ D, t, A, Ix: I, Iy: I, Sx: S, Sy: S, Zx: Z, Zy: Z, rx: r, ry: r },
    J: s.step('J', 'mm4', label.J)`2 * ${I}`,
    lambda: s.step('lambda', '-', label.wall)`${D} / ${t}`,
  };
}
