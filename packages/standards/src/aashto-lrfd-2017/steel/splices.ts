import { f, namedRow, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { bearingWithTearOut, boltLabel, type Bolt, type Ply } from '../../steel/bolts';
import { phi, provisions } from './provisions';

const label = {
  ...boltLabel,
  threads: text('Shear strength over tensile strength', 'Kuat geser dibagi kuat tarik'),
  long: text('Factor for a long joint', 'Faktor sambungan panjang'),
  filler: text('Factor for a filler', 'Faktor pelat pengisi'),
  each: text('Design resistance of one bolt', 'Kuat rencana satu baut'),
  An: text('Net area of the flange', 'Luas neto sayap'),
  Ae: text('Effective area of the flange', 'Luas efektif sayap'),
  force: text('Design yield force of the flange', 'Gaya leleh rencana sayap'),
  stress: text('Greatest tension on a flange with holes', 'Tegangan tarik maksimum sayap berlubang'),
};

export interface SplicedPly {
  readonly planes: Quantity;
  /** From the first bolt to the last, in a flange. */
  readonly length?: Quantity;
  /** The thickness of a filler, over that of the plate that it makes up. */
  readonly filler?: Quantity;
  readonly ply: Ply;
}

/** The least of shear, bearing and tear-out. Every bolt is given that of the worst placed. */
export function spliceBolt(sheet: Sheet, bolt: Bolt, { planes, length, filler, ply }: SplicedPly): Quantity {
  const s = sheet.under(provisions.bolts);
  const factor = s.factor(phi.bolts);
  const table = { title: label.threads, rows: { included: 0.45, excluded: 0.56 } };
  let Rn = f`${s.lookup('k_v', '-', label.threads, namedRow(table, bolt.threads))} * ${bolt.Ab} * ${bolt.fub} * ${planes}`;
  if (length) Rn = f`${Rn} * ${s.piecewise('k_L', '-', label.long, [[f`${length} > 965[mm]`, f`0.83`], f`1`])}`;
  if (filler)
    Rn = f`${Rn} * ${s.under(provisions.fillers).step('R_f', '-', label.filler)`(1 + ${filler}) / (1 + 2 * ${filler})`}`;
  const shear = s.step('phi R_v', 'kN', label.phiShear)`${factor} * ${Rn}`;
  const { end, inner } = bearingWithTearOut(s, factor, bolt, ply);
  return s.step('phi R_b', 'kN', label.each)`min(${shear}, ${end}, ${inner})`;
}

/** `holes` lie in one line across the flange. */
export type HoledFlange = Readonly<Record<'b' | 't' | 'holes' | 'dh' | 'fy' | 'fu', Quantity>>;

const netArea = (s: Sheet, { b, t, holes, dh }: HoledFlange): Quantity =>
  s.step('A_n', 'mm2', label.An)`max(0, ${b} - ${holes} * ${dh}) * ${t}`;

/** A splice develops the flange, whatever the stress there. */
export function flangeDesignForce(sheet: Sheet, flange: HoledFlange): Quantity {
  const s = sheet.under(provisions.splice);
  const { b, t, fy, fu } = flange;
  const Ae = s.step('A_e', 'mm2', label.Ae)`min(${b} * ${t}, 0.80 * ${fu} * ${netArea(s, flange)} / (0.95 * ${fy}))`;
  return s.step('P_fy', 'kN', label.force)`${fy} * ${Ae}`;
}

export function holedFlangeStress(sheet: Sheet, flange: HoledFlange): Quantity {
  const s = sheet.under(provisions.netSection);
  const { b, t, fy, fu } = flange;
  return s.step('F_t', 'MPa', label.stress)`min(${fy}, 0.84 * ${fu} * ${netArea(s, flange)} / (${b} * ${t}))`;
}

/** What the flanges leave of the moment, as a force in the webs at the lever `arm`. */
export function webRemainder(s: Sheet, { M, flanges, arm }: Record<'M' | 'flanges' | 'arm', Operand>): Quantity {
  return s
    .under(provisions.splice)
    .step(
      'H_w',
      'kN',
      text('Horizontal force left to the webs', 'Gaya horizontal yang tersisa untuk badan'),
    )`max(0, ${M} - ${flanges}) / ${arm}`;
}
