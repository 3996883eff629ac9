import { f, fill, namedRow, text, valueIn } from '@bentang/sheet';
import type { Choice, Formula, NamedTable, Quantity, Sheet } from '@bentang/sheet';
import type { SteelCode } from './code';

export const boltLabel = {
  Ab: text('Area of the shank', 'Luas penampang baut'),
  dh: text('Standard hole', 'Lubang standar'),
  w: text('Width of a hole in a net area', 'Lebar lubang pada luas neto'),
  shear: text('Nominal shear resistance of one bolt', 'Kuat geser nominal satu baut'),
  phiShear: text('Design shear resistance of one bolt', 'Kuat geser rencana satu baut'),
  bearing: text('Nominal bearing resistance at one bolt', 'Kuat tumpu nominal pada satu baut'),
  phiBearing: text('Design bearing resistance at one bolt', 'Kuat tumpu rencana pada satu baut'),
  clear: text('Clear distance to the next hole or edge', 'Jarak bersih ke lubang berikutnya atau ke tepi'),
  group: text('Design resistance of the bolts', 'Kuat rencana kelompok baut'),
  fv: text('Shear stress in the bolt', 'Tegangan geser baut'),
  ft: text('Nominal tensile stress of the bolt', 'Tegangan tarik nominal baut'),
  phiTension: text('Design tensile resistance of one bolt', 'Kuat tarik rencana satu baut'),
  Tb: text('Least pretension', 'Gaya pratarik minimum'),
  mu: text('Slip coefficient', 'Koefisien gesek'),
  hf: text('Factor for fillers', 'Faktor pelat pengisi'),
  ks: text('Share of the clamping force that tension leaves', 'Sisa gaya jepit setelah gaya tarik'),
  slip: text('Nominal slip resistance of one bolt', 'Tahanan slip nominal satu baut'),
  phiSlip: text('Design slip resistance of one bolt', 'Tahanan slip rencana satu baut'),
  required: text('Bolts required', 'Jumlah baut perlu'),
  minSpacing: text('Least spacing', 'Jarak minimum antarbaut'),
  maxSpacing: text('Greatest spacing', 'Jarak maksimum antarbaut'),
  minEdge: text('Least edge distance', 'Jarak tepi minimum'),
  maxEdge: text('Greatest edge distance', 'Jarak tepi maksimum'),
  minWidth: text('Width that these lines of bolts need', 'Lebar yang diperlukan jalur baut ini'),
  tooSmall: text(
    'The table of pretensions starts at bolts of 16 mm.',
    'Tabel gaya pratarik dimulai dari baut berdiameter 16 mm.',
  ),
};
const label = boltLabel;

/** A325 stands for 8.8 too, and A490 for F10T and 10.9. */
export type BoltGrade = 'A325' | 'A490';
/** Whether threads lie in a shear plane. */
export type Threads = 'included' | 'excluded';
/** Long slots, by their direction to the force. */
export type HoleType = 'standard' | 'oversize' | 'slot-across' | 'slot-along';
/** Clean mill scale (class A), or blast-cleaned steel (class B). */
export type FayingSurface = 'clean' | 'blasted';
export type EdgeCut = 'machine' | 'hand' | 'rolled';

/** An input's choice, or an option that the caller fixes. */
export type Picked<Option extends string> = Choice<Option> | Option;

export const optionOf = <Option extends string>(picked: Picked<Option>): Option =>
  typeof picked === 'string' ? picked : picked.option;

export const resting = (s: Sheet, ...picked: readonly Picked<string>[]): Sheet =>
  s.given(...picked.filter((each) => typeof each !== 'string'));

export interface Bolt extends Readonly<Record<'d' | 'Ab' | 'fub' | 'dh', Quantity>> {
  readonly grade: Picked<BoltGrade>;
  readonly threads: Picked<Threads>;
  readonly hole: Picked<HoleType>;
}

/** `Lj` runs from the first bolt to the last, along the force. Leave it out where the joint is not loaded at its end. */
export interface BoltShear {
  readonly planes: Quantity;
  readonly Lj?: Quantity;
}

/** The plate that a line of `rows` bolts bears on. `end` and `pitch` are along the force, to the centres of holes. */
export interface Ply extends Readonly<Record<'t' | 'fu' | 'end' | 'pitch' | 'rows', Quantity>> {
  /** SNI 1729:2020 gives more where the holes may stretch in service. */
  readonly holesMayDeform?: boolean;
}

/** For the bolt next to the end of the plate, and for each of the others. */
export type Bearing = Readonly<Record<'end' | 'inner', Quantity>>;

export type BoltLimits = Readonly<Record<'minSpacing' | 'maxSpacing' | 'minEdge' | 'maxEdge', Quantity>>;

/** Every resistance is a design one, of one bolt. */
export interface BoltRules {
  standardHole(s: Sheet, d: Quantity): Quantity;
  holeWidth(s: Sheet, dh: Quantity): Quantity;
  shear(s: Sheet, bolt: Bolt, joint: BoltShear): Quantity;
  bearing(s: Sheet, bolt: Bolt, ply: Ply): Bearing;
  /** `Vu` is the shear on one plane of the bolt, which must also pass in shear alone. */
  tension(s: Sheet, bolt: Bolt, Vu?: Quantity): Quantity;
  pretension(s: Sheet, bolt: Bolt): Quantity;
  readonly slipCoefficients: NamedTable<FayingSurface>;
  /** `t` is the thinnest outer plate. */
  limits(s: Sheet, bolt: Bolt, t: Quantity, edge: Picked<EdgeCut>): BoltLimits;
}

/** Without `dh`, the hole is the edition's standard one. */
export function boltOf(
  s: Sheet,
  code: SteelCode,
  given: Omit<Bolt, 'Ab' | 'dh' | 'hole'> & Partial<Pick<Bolt, 'dh' | 'hole'>>,
): Bolt {
  const { grade, threads, d, fub, hole = 'standard' } = given;
  const Ab = s.step('A_b', 'mm2', label.Ab)`pi * ${d}^2 / 4`;
  return { grade, threads, d, fub, hole, Ab, dh: given.dh ?? code.bolts.standardHole(s, d) };
}

export type Pretensions = Readonly<Record<BoltGrade, readonly (readonly [d: number, Tb: number])[]>>;

/** A size between two rows takes the smaller one's. */
export function tabulatedPretension(s: Sheet, table: Pretensions, { grade, d }: Bolt): Quantity {
  s.require(f`${d} >= 16[mm]`, d, label.tooSmall);
  const [size = NaN, value = NaN] = table[optionOf(grade)].filter(([each]) => each <= valueIn(d, 'mm')).at(-1) ?? [];
  const row = fill(text('{grade} M{size}'), { grade: optionOf(grade), size });
  return resting(s, grade).lookup('T_b', 'kN', label.Tb, { table: label.Tb, row, keys: [d], value });
}

/** The lesser of bearing and tear-out. */
export function bearingWithTearOut(sheet: Sheet, phi: Quantity, { d, dh, hole }: Bolt, ply: Ply): Bearing {
  const isSlot = optionOf(hole) === 'slot-across';
  const [crush, tear] = isSlot ? [f`2.0`, f`1.0`] : ply.holesMayDeform ? [f`3.0`, f`1.5`] : [f`2.4`, f`1.2`];
  const at = (where: keyof Bearing, clear: Formula): Quantity => {
    const s = resting(sheet, hole).scope(where);
    const lc = s.step('l_c', 'mm', label.clear)`max(0, ${clear})`;
    const Rn = s.step('R_n', 'kN', label.bearing)`min(${crush} * ${d}, ${tear} * ${lc}) * ${ply.t} * ${ply.fu}`;
    return s.step('phi R_n', 'kN', label.phiBearing)`${phi} * ${Rn}`;
  };
  return { end: at('end', f`${ply.end} - ${dh} / 2`), inner: at('inner', f`${ply.pitch} - ${dh}`) };
}

/** With `shear`, each bolt counts for the lesser of its shear and its bearing. */
export function boltGroup(
  s: Sheet,
  { end, inner }: Bearing,
  { lines, rows }: Record<'lines' | 'rows', Quantity>,
  shear?: Quantity,
): Quantity {
  const each = (bearing: Quantity): Formula => (shear ? f`min(${shear}, ${bearing})` : f`${bearing}`);
  return s.step('phi R_g', 'kN', label.group)`${lines} * (${each(end)} + (${rows} - 1) * ${each(inner)})`;
}

export interface SlipJoint extends Readonly<Record<'mu' | 'planes' | 'Tb', Quantity>> {
  readonly hole: Picked<HoleType>;
  /** The tension applied to one bolt. */
  readonly Tu?: Quantity;
  /** How many lie between the plates. */
  readonly fillers?: Quantity;
}

export function slipCoefficient(s: Sheet, code: SteelCode, surface: Picked<FayingSurface>): Quantity {
  return s.under(code.provisions.slip).lookup('mu', '-', label.mu, namedRow(code.bolts.slipCoefficients, surface));
}

const SLIP_FACTORS = {
  standard: 'slip',
  oversize: 'slipOversize',
  'slot-across': 'slipSlotAcross',
  'slot-along': 'slipSlotAlong',
} as const;

export function boltSlip(sheet: Sheet, code: SteelCode, { mu, planes, Tb, hole, Tu, fillers }: SlipJoint): Quantity {
  const s = resting(sheet, hole).under(code.provisions.slip);
  let clamped = f`1.13 * ${mu} * ${planes} * ${Tb}`;
  if (fillers) clamped = f`${clamped} * ${s.piecewise('h_f', '-', label.hf, [[f`${fillers} >= 2`, f`0.85`], f`1`])}`;
  if (Tu) clamped = f`${clamped} * ${s.step('k_s', '-', label.ks)`max(0, 1 - ${Tu} / (1.13 * ${Tb}))`}`;
  const Rn = s.step('R_n', 'kN', label.slip)`${clamped}`;
  return s.step('phi R_n', 'kN', label.phiSlip)`${s.factor(code.phi[SLIP_FACTORS[optionOf(hole)]])} * ${Rn}`;
}

export function boltsRequired(s: Sheet, Ru: Quantity, phiRn: Quantity): Quantity {
  return s.step('n_req', '-', label.required)`ceil(${Ru} / ${phiRn})`;
}

export function widthForBolts(s: Sheet, { minSpacing, minEdge }: BoltLimits, lines: Quantity): Quantity {
  return s.step('b_min', 'mm', label.minWidth)`(${lines} - 1) * ${minSpacing} + 2 * ${minEdge}`;
}

/** The editions agree on it. */
export function greatestEdge(s: Sheet, t: Quantity): Quantity {
  return s.step('e_max', 'mm', label.maxEdge)`min(12 * ${t}, 150[mm])`;
}
