import {
  f,
  namedRow,
  text,
  type Choice,
  type Comparison,
  type Formula,
  type Operand,
  type Quantity,
  type Sheet,
  type Text,
} from '@bentang/sheet';
import { provisions } from './provisions';
import type { Web } from './shear';

const label = {
  be: text('Effective width of the slab', 'Lebar efektif pelat'),
  jacking: text('Greatest stress at the jack', 'Tegangan maksimum saat penarikan'),
  compression: text('Permissible compression', 'Tegangan tekan izin'),
  tension: text('Permissible tension', 'Tegangan tarik izin'),
  fr: text('Modulus of rupture', 'Modulus keruntuhan'),
  Mcr: text('Cracking moment', 'Momen retak'),
  least: text('Least design resistance', 'Kuat rencana minimum'),
  depthRatio: text('Neutral axis over effective depth', 'Tinggi garis netral dibagi tinggi efektif'),
  depthLimit: text('Its limit for ductility', 'Batasnya untuk daktilitas'),
  d: text('Effective depth in shear', 'Tinggi efektif geser'),
  Mcre: text('Moment that loads must add to crack the soffit', 'Momen tambahan yang meretakkan serat bawah'),
  Vci: text('Shear at flexure-shear cracking', 'Kuat geser retak lentur-geser'),
  Vcw: text('Shear at web cracking', 'Kuat geser retak badan'),
  Vc: text('Shear carried by the concrete', 'Kuat geser beton'),
  divisor: text('Span over the permissible deflection', 'Bentang dibagi lendutan izin'),
  deflection: text('Permissible deflection', 'Lendutan izin'),
};

/** An edge girder, which has an `overhang`, takes half of each limit on either side. */
export function effectiveWidth(
  s: Sheet,
  { L, spacing, ts, bw }: Record<'L' | 'spacing' | 'ts' | 'bw', Quantity>,
  overhang?: Quantity,
): Quantity {
  const step = s.under(provisions.effectiveWidth).step('b_e', 'mm', label.be);
  const interior = f`min(${L} / 5, ${spacing}, 12 * ${ts} + ${bw})`;
  return overhang ? step`${interior} / 2 + min(${L} / 10, ${overhang}, 6 * ${ts} + ${bw} / 2)` : step`${interior}`;
}

export function jackingLimit(s: Sheet, { fpu, fpy }: Record<'fpu' | 'fpy', Quantity>): Quantity {
  return s.under(provisions.tendonStress).step('f_pj,max', 'MPa', label.jacking)`min(0.94 * ${fpy}, 0.85 * ${fpu})`;
}

/** `fc` is the strength at the time. */
export function compressionLimit(s: Sheet, fc: Quantity, stage: 'temporary' | 'service', symbol = 'f_c,max'): Quantity {
  const step = s.under(provisions.stressLimits).step(symbol, 'MPa', label.compression);
  return stage === 'temporary' ? step`0.60 * ${fc}` : step`0.45 * ${fc}`;
}

/** The low limit holds at transfer, away from the ends, and in corrosive air. None holds across a joint without bars. */
export function tensionLimit(
  s: Sheet,
  fc: Quantity,
  level: 'usual' | 'low' | 'capped' | 'none',
  symbol = 'f_t,max',
): Quantity {
  const step = s.under(provisions.stressLimits).empirical(symbol, 'MPa', label.tension, ['MPa']);
  if (level === 'none') return step`0`;
  if (level === 'capped') return step`min(0.25 * sqrt(${fc}), 1.38)`;
  return level === 'usual' ? step`0.5 * sqrt(${fc})` : step`0.25 * sqrt(${fc})`;
}

export function ruptureModulus(s: Sheet, fc: Quantity): Quantity {
  return s.under(provisions.prestressedFlexure).empirical('f_r', 'MPa', label.fr, ['MPa'])`0.6 * sqrt(${fc})`;
}

type Cracking = Record<'fr' | 'Pe' | 'e' | 'A' | 'Sb' | 'Sbc' | 'Mnc' | 'Mu', Quantity>;

/** `Mnc` acts on the girder alone. */
export function leastStrength(sheet: Sheet, { fr, Pe, e, A, Sb, Sbc, Mnc, Mu }: Cracking): Quantity {
  const s = sheet.under(provisions.prestressedFlexure);
  const Mcr = s.step(
    'M_cr',
    'kNm',
    label.Mcr,
  )`max(${Sbc} * (${fr} + ${Pe} / ${A} + ${Pe} * ${e} / ${Sb}) - ${Mnc} * (${Sbc} / ${Sb} - 1), ${Sbc} * ${fr})`;
  return s.step('M_min', 'kNm', label.least)`min(1.2 * ${Mcr}, 1.33 * ${Mu})`;
}

export function prestressedDuctility(sheet: Sheet, { c, de }: Record<'c' | 'de', Quantity>): Comparison {
  const provision = provisions.prestressedFlexure;
  const s = sheet.under(provision);
  return {
    provision,
    demand: s.step('c/d_e', '-', label.depthRatio)`${c} / ${de}`,
    capacity: s.constant('k_max', '-', label.depthLimit, 0.42),
  };
}

export function shearDepth(s: Sheet, dp: Quantity, h: Quantity): Quantity {
  return s.under(provisions.prestressedShear).step('d', 'mm', label.d)`max(${dp}, 0.8 * ${h})`;
}

export interface ShearState extends Readonly<Record<'Vu' | 'Mu' | 'Vd' | 'Mnc' | 'Msdl' | 'Sbc', Quantity>> {
  /** Stresses in the girder alone under prestress and `Mnc`, tension positive: at the soffit and at the composite centroid. */
  readonly soffit: Quantity;
  readonly centroid: Quantity;
  /** The part of the prestress that opposes the shear. */
  readonly Vp: Quantity;
}

/** In the form of SNI 03-2847-2002. */
export function prestressedConcreteShear(
  sheet: Sheet,
  { b, d, root }: Web,
  { Vu, Mu, Vd, Mnc, Msdl, Sbc, soffit, centroid, Vp }: ShearState,
): Quantity {
  const s = sheet.under(provisions.prestressedShear);
  const Vcw = s.step('V_cw', 'kN', label.Vcw)`max(0, 0.3 * (${root} - ${centroid}) * ${b} * ${d} + ${Vp})`;
  const Mcre = s.step('M_cre', 'kNm', label.Mcre)`max(0, ${Sbc} * (0.5 * ${root} - ${soffit}) - ${Msdl})`;
  const added = f`${Mu} - ${Mnc} - ${Msdl}`;
  const Vci = s.piecewise('V_ci', 'kN', label.Vci, [
    [
      f`${added} > 0`,
      f`max(${root} * ${b} * ${d} / 20 + ${Vd} + (${Vu} - ${Vd}) * ${Mcre} / ${added}, ${root} * ${b} * ${d} / 7)`,
    ],
    f`${Vcw}`,
  ]);
  return s.step('V_c', 'kN', label.Vc)`min(${Vci}, ${Vcw})`;
}

export type DeflectionClass = 'road' | 'urban-footways';

/** Under traffic, by the bridge's use; or under permanent load. */
export function deflectionLimit(sheet: Sheet, L: Quantity, use: Choice<DeflectionClass> | 'permanent'): Quantity {
  const s = sheet.under(provisions.deflection);
  const table = { title: label.deflection, rows: { road: 800, 'urban-footways': 1000, permanent: 300 } };
  return s.step(
    'delta_max',
    'mm',
    label.deflection,
  )`${L} / ${s.lookup('k', '-', label.divisor, namedRow<keyof typeof table.rows>(table, use))}`;
}

export type Elastic = Readonly<Record<'A' | 'I' | 'yb', Quantity>>;

/** In the girder alone at height `z`, tension positive. Without `z`, at the soffit. */
export function fibreStress(
  s: Sheet,
  symbol: string,
  title: Text,
  { A, I, yb }: Elastic,
  { P, e, M }: Record<'P' | 'e' | 'M', Operand>,
  z?: Operand,
): Quantity {
  const bending: Formula = f`${P} * ${e} - ${M}`;
  const step = s.step(symbol, 'MPa', title);
  return z ? step`-${P} / ${A} + ${bending} * (${z} - ${yb}) / ${I}` : step`-${P} / ${A} - ${bending} * ${yb} / ${I}`;
}
