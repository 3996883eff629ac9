import { f, sum, text, type Comparison, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import type { SteelCode, UnbracedLength } from './code';
import { netArea, plateLabel, tensionFracture } from './plates';
import type { IShape, SteelShape } from './shapes';

// Members of I-section or pipe under axial force and bending.

export const memberLabel = {
  G: text('Shear modulus', 'Modulus geser'),
  xBar: text('Eccentricity of the connection', 'Eksentrisitas sambungan'),
  U: text('Shear lag factor', 'Faktor shear lag'),
  share: text('Holes over the gross area', 'Luas lubang dibagi luas bruto'),
  shareLimit: text('Greatest share of holes', 'Bagian lubang maksimum'),
  slenderness: text('Slenderness', 'Kelangsingan'),
  slendernessLimit: text('Greatest slenderness', 'Kelangsingan maksimum'),
  lambdaC: text('Column slenderness parameter', 'Parameter kelangsingan kolom'),
  flangeLimit: text('Slenderness above which the flange is slender', 'Batas kelangsingan sayap langsing'),
  webLimit: text('Slenderness above which the web is slender', 'Batas kelangsingan badan langsing'),
  slender: text('The section has a slender element', 'Penampang memiliki elemen langsing'),
  Nn: text('Nominal compressive resistance', 'Kuat tekan nominal'),
  phiNn: text('Design compressive resistance', 'Kuat tekan rencana'),
  Le: text('Effective length from the buckling of the whole', 'Panjang efektif dari tekuk seluruh struktur'),
  Lz: text(
    'Length for twisting, which the member’s own check covers',
    'Panjang untuk puntir, yang tercakup dalam pemeriksaan batang',
  ),
  Ne: text('Euler load', 'Beban tekuk Euler'),
  B1: text('Amplification of the moment within the member', 'Amplifikasi momen di dalam batang'),
  B2: text('Amplification of the moments from sway', 'Amplifikasi momen akibat goyangan'),
  stands: text('The force is below the Euler load', 'Gaya lebih kecil daripada beban Euler'),
  none: text('Past the Euler load it resists no moment', 'Di atas beban Euler, batang tidak menahan momen'),
  p: text('Share of the axial resistance in use', 'Bagian kuat aksial yang terpakai'),
  m: text('Share of the moment resistances in use', 'Bagian kuat lentur yang terpakai'),
  u: text('Axial force and bending together', 'Gabungan gaya aksial dan lentur'),
  limit: text('Limit of the interaction', 'Batas interaksi'),
  noStiffeners: text('Web panel, without stiffeners', 'Panel badan, tanpa pengaku'),
  Vy: text('Design resistance of the web to yielding in shear', 'Kuat leleh geser rencana badan'),
};
const label = memberLabel;

/** Effective lengths. `Lz`, for twisting, is `Ly` unless given. */
export interface BucklingLengths extends Readonly<Record<'Lx' | 'Ly', Quantity>> {
  readonly Lz?: Quantity;
}

export type Compression = Readonly<Record<'slenderness' | 'fcr' | 'Ae' | 'phiNn', Quantity>>;

/**
 * An I-section joined by its flanges, with `holes` across each of them, or a pipe slotted over a plate. `w` is the
 * width of a hole or of the slot, and `Lj` the length of the joint.
 */
export interface MemberEnd extends Readonly<Record<'holes' | 'w' | 'Lj', Quantity>> {
  /** Of bolts along the member. With three, a rolled section may take a tabulated shear lag factor. */
  readonly rows?: Quantity;
}

export interface MemberRules {
  shearModulus(s: Sheet): Quantity;
  /** The greatest share of the gross area that holes may take. Absent where the edition sets none. */
  readonly holeLimit?: number;
  /** From `1 − x̄/L`, and the share of the area that is joined directly. */
  shearLag(general: Formula, joined?: Formula): Formula;
  slendernessLimit(s: Sheet, role: 'compression' | 'main-tie' | 'secondary-tie'): Quantity;
  compression(s: Sheet, shape: SteelShape, lengths: BucklingLengths): Compression;
  /** Design moments. Without `unbraced`, the compression flange is restrained all along. */
  strongAxis(s: Sheet, code: SteelCode, shape: SteelShape, unbraced?: UnbracedLength): Quantity;
  weakAxis(s: Sheet, code: SteelCode, shape: SteelShape): Quantity;
}

function shearLag(s: Sheet, code: SteelCode, shape: SteelShape, { Lj, rows }: MemberEnd): Quantity {
  const eccentricity = s.step('x', 'mm', label.xBar);
  const general = (x: Quantity): Formula => f`1 - ${x} / max(${x}, ${Lj})`;
  if (shape.type === 'pipe')
    return s.step('U', '-', label.U)`${code.members.shearLag(general(eccentricity`${shape.D} / pi`))}`;
  const { B, tf, hw, tw, d, A } = shape;
  const x = eccentricity`(${B} * ${tf}^2 + ${hw} * ${tw} * (${tf} + ${hw} / 4)) / (2 * ${B} * ${tf} + ${hw} * ${tw})`;
  const U = code.members.shearLag(general(x), f`2 * ${B} * ${tf} / ${A}`);
  if (shape.type === 'welded' || !rows) return s.step('U', '-', label.U)`${U}`;
  return s.piecewise('U', '-', label.U, [
    [f`${rows} < 3`, U],
    [f`${B} >= 2 * ${d} / 3`, f`max(0.90, ${U})`],
    f`max(0.85, ${U})`,
  ]);
}

const wallOf = (shape: SteelShape): Quantity => (shape.type === 'pipe' ? shape.t : shape.tf);

export function memberFracture(sheet: Sheet, code: SteelCode, shape: SteelShape, end: MemberEnd): Quantity {
  const s = sheet.under(code.provisions.shearLag);
  const An = netArea(s, shape.A, { holes: f`2 * ${end.holes}`, w: end.w, t: wallOf(shape) });
  const Ae = s.step('A_e', 'mm2', plateLabel.Ae)`${shearLag(s, code, shape, end)} * ${An}`;
  return tensionFracture(s, code, Ae, shape.fu);
}

/** Undefined where the edition sets no limit. */
export function holeShare(
  sheet: Sheet,
  code: SteelCode,
  shape: SteelShape,
  { holes, w }: Pick<MemberEnd, 'holes' | 'w'>,
): Comparison | undefined {
  const { holeLimit } = code.members;
  if (holeLimit === undefined) return undefined;
  const provision = code.provisions.shearLag;
  const s = sheet.under(provision);
  return {
    provision,
    demand: s.step('rho_h', '-', label.share)`2 * ${holes} * ${w} * ${wallOf(shape)} / ${shape.A}`,
    capacity: s.constant('rho_h,max', '-', label.shareLimit, holeLimit),
  };
}

export function slendernessOf(s: Sheet, { rx, ry }: SteelShape, { Lx, Ly }: BucklingLengths): Quantity {
  return s.step('KL/r', '-', label.slenderness)`max(${Lx} / ${rx}, ${Ly} / ${ry})`;
}

export function eulerLoad(s: Sheet, code: SteelCode, shape: SteelShape, axis: 'x' | 'y', L: Quantity): Quantity {
  return s
    .under(code.provisions.beamColumn)
    .step(`N_e${axis}`, 'kN', label.Ne)`pi^2 * ${shape.E} * ${shape[`I${axis}`]} / ${L}^2`;
}

/** The resistance of a member at the slenderness of its whole structure, which buckles at `factor` times `Nu`. */
export function systemBuckling(
  sheet: Sheet,
  code: SteelCode,
  shape: SteelShape,
  { Nu, factor }: Record<'Nu' | 'factor', Quantity>,
): Quantity {
  const s = sheet.under(code.provisions.compression);
  const { E, Ix, Iy } = shape;
  const Le = s.step('L_e', 'm', label.Le)`pi * sqrt(${E} * min(${Ix}, ${Iy}) / (${factor} * ${Nu}))`;
  // The length is that of the weaker axis. Twisting is no part of a frame's mode, so it is given next to none.
  const Lz = s.step('L_z', 'm', label.Lz)`${Le} / 100`;
  return code.members.compression(s, shape, { Lx: Le, Ly: Le, Lz }).phiNn;
}

/** From the factor at which the whole structure buckles. It stops at 10, where the structure has failed anyway. */
export function swayAmplifier(s: Sheet, code: SteelCode, factor: Formula | Quantity): Quantity {
  return s.under(code.provisions.beamColumn).step('B_2', '-', label.B2)`1 / max(0.1, 1 - 1 / ${factor})`;
}

/** A first-order moment about one axis. In compression give `Ne`; `Cm` is 1 unless given. */
export interface Bending extends Readonly<Record<'Mu' | 'phiMn', Quantity>> {
  readonly axis: 'x' | 'y';
  readonly Ne?: Quantity;
  readonly Cm?: Quantity;
}

/** `Nu` and `phiNn` are of tension or of compression, as magnitudes. */
export function beamColumn(
  sheet: Sheet,
  code: SteelCode,
  { Nu, phiNn }: Record<'Nu' | 'phiNn', Quantity>,
  bending: readonly Bending[],
): Comparison {
  const provision = code.provisions.beamColumn;
  const s = sheet.under(provision);
  const buckled = bending.find(({ Ne }) => Ne && Nu.base >= Ne.base)?.Ne;
  if (buckled) {
    const past = s.given(s.condition('stands', label.stands, f`${Nu} < ${buckled}`));
    return { provision, demand: Nu, capacity: past.constant('phi N_n,0', 'kN', label.none, 0) };
  }
  if (phiNn.base <= 0) return { provision, demand: Nu, capacity: phiNn };
  const shares = bending.map(({ axis, Mu, phiMn, Ne, Cm }) => {
    if (!Ne) return f`${Mu} / ${phiMn}`;
    const B1 = s.step(`B_1${axis}`, '-', label.B1)`max(1, ${Cm ?? f`1`} / (1 - ${Nu} / ${Ne}))`;
    return f`${B1} * ${Mu} / ${phiMn}`;
  });
  const p = s.step('p', '-', label.p)`${Nu} / ${phiNn}`;
  const m = s.step('m', '-', label.m)`${sum(shares)}`;
  return {
    provision,
    demand: s.piecewise('u', '-', label.u, [[f`${p} >= 0.2`, f`${p} + 8 * ${m} / 9`], f`${p} / 2 + ${m}`]),
    capacity: s.constant('u_max', '-', label.limit, 1),
  };
}

/** By the girders' clause, for a web without stiffeners. */
export function memberShear(s: Sheet, code: SteelCode, shape: IShape): Quantity {
  const alpha = s.constant('alpha', '-', label.noStiffeners, 1000);
  return code.shear(s, shape, { kind: 'unstiffened', a: shape.h, alpha }).phiVn;
}

/** What a joint must carry to develop the web. Buckling is left out, which raises that demand. */
export function webYield(s: Sheet, code: SteelCode, { fy, hw, tw }: IShape): Quantity {
  return s
    .under(code.provisions.shear)
    .step('phi V_y', 'kN', label.Vy)`${s.factor(code.phi.shear)} * 0.6 * ${fy} * ${hw} * ${tw}`;
}
