import { f, text, type Comparison, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { standard } from '../declare';
import type { IShape } from '../steel/shapes';

// The seismic provisions for steel and composite moment frames.

const clause = standard('SNI 7860:2020', '2020');

export const provisions = {
  slenderness: clause('D1.1', 'unconfirmed'),
  bracing: clause('D1.2', 'unconfirmed'),
  columnAxial: clause('D1.4a', 'unconfirmed'),
  confinement: clause('D1.4b', 'unconfirmed'),
  connection: clause('E3.6', 'unconfirmed'),
  strongColumn: clause('G3.4a', 'unconfirmed'),
} as const;

const label = {
  flange: text('Greatest flange slenderness for a hinge', 'Kelangsingan sayap maksimum untuk sendi plastis'),
  web: text('Greatest web slenderness for a hinge', 'Kelangsingan badan maksimum untuk sendi plastis'),
  Lb: text('Greatest distance between braces', 'Jarak pengaku lateral maksimum'),
  Mpr: text('Probable moment of the hinge', 'Momen mungkin sendi plastis'),
  Vu: text('Shear when both ends hinge', 'Geser saat kedua ujung membentuk sendi'),
  Ash: text('Area of ties required in one layer', 'Luas sengkang perlu dalam satu lapis'),
  sMax: text('Greatest spacing of hoops at the ends', 'Jarak sengkang maksimum di ujung kolom'),
};

/** Special frames have highly ductile members, and intermediate ones moderately ductile. */
export type Hinging = 'special' | 'intermediate';

/** `Ry` is the steel's expected yield strength over its specified one. */
export interface Hinge {
  readonly shape: IShape;
  readonly Ry: Quantity;
  readonly hinging: Hinging;
}

export function flangeLimit(s: Sheet, { shape: { E, fy, lambdaF }, Ry, hinging }: Hinge): Comparison {
  const provision = provisions.slenderness;
  const k = hinging === 'special' ? f`0.32` : f`0.40`;
  return {
    provision,
    demand: lambdaF,
    capacity: s.under(provision).step('lambda_hd', '-', label.flange)`${k} * sqrt(${E} / (${Ry} * ${fy}))`,
  };
}

/** Of a beam, which has no axial force. */
export function webLimit(s: Sheet, { shape: { E, fy, lambda }, Ry, hinging }: Hinge): Comparison {
  const provision = provisions.slenderness;
  const k = hinging === 'special' ? f`2.57` : f`3.96`;
  return {
    provision,
    demand: lambda,
    capacity: s.under(provision).step('lambda_hd', '-', label.web)`${k} * sqrt(${E} / (${Ry} * ${fy}))`,
  };
}

export function bracingLimit(s: Sheet, { shape: { E, fy, ry }, Ry, hinging }: Hinge, Lb: Quantity): Comparison {
  const provision = provisions.bracing;
  const k = hinging === 'special' ? f`0.095` : f`0.19`;
  return {
    provision,
    demand: Lb,
    capacity: s.under(provision).step('L_b,max', 'mm', label.Lb)`${k} * ${ry} * ${E} / (${Ry} * ${fy})`,
  };
}

export function probableMoment(s: Sheet, { fy, Zx }: Pick<IShape, 'fy' | 'Zx'>, Ry: Quantity): Quantity {
  return s.under(provisions.connection).step('M_pr', 'kNm', label.Mpr)`1.1 * ${Ry} * ${fy} * ${Zx}`;
}

/** `Lh` is between the hinges, and `Vg` the shear of the gravity loads that go with the earthquake. */
export function hingeShear(s: Sheet, { Mpr, Lh, Vg }: Record<'Mpr' | 'Lh' | 'Vg', Operand>): Quantity {
  return s.under(provisions.connection).step('V_u', 'kN', label.Vu)`${Vg} + 2 * ${Mpr} / ${Lh}`;
}

/** `hcc` is the confined core's side, and `Pn` the column's nominal strength. */
export function encasementHoops(
  s: Sheet,
  { hcc, spacing, fy, As, Pn, fc, fyt }: Record<'hcc' | 'spacing' | 'fy' | 'As' | 'Pn' | 'fc' | 'fyt', Operand>,
): Quantity {
  return s
    .under(provisions.confinement)
    .step('A_sh', 'mm2', label.Ash)`0.09 * ${hcc} * ${spacing} * max(0, 1 - ${fy} * ${As} / ${Pn}) * ${fc} / ${fyt}`;
}

export function encasementHoopSpacing(
  s: Sheet,
  hinging: Hinging,
  spacing: Quantity,
  { side, bar, tie }: Record<'side' | 'bar' | 'tie', Operand>,
): Comparison {
  const provision = provisions.confinement;
  const limit =
    hinging === 'special'
      ? f`min(${side} / 4, 6 * ${bar}, 100[mm])`
      : f`min(${side} / 2, 8 * ${bar}, 24 * ${tie}, 300[mm])`;
  return { provision, demand: spacing, capacity: s.under(provision).step('s_max', 'mm', label.sMax)`${limit}` };
}
