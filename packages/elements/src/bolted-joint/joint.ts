import { CalculationProblem, f, text, type Case, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import { boltOf, type Bolt, type IShape, type Steel, type SteelCode } from '@bentang/standards';
import { jointMember, type JointMember } from '../truss/joint-member';
import type { JointInputs } from './inputs';

const label = {
  pipe: text(
    'A bolted joint holds the flanges of an H section. Join a pipe with a welded joint.',
    'Sambungan baut memegang sayap penampang H. Sambung pipa dengan sambungan las.',
  ),
  oversize: text('The holes are oversize', 'Lubang termasuk lubang besar'),
  mustNotSlip: text(
    'Oversize holes are only for joints that may not slip. Make the holes smaller, or check slip.',
    'Lubang besar hanya untuk sambungan tanpa slip. Perkecil lubang, atau periksa slip.',
  ),
  n: text('Bolts in one flange', 'Jumlah baut pada satu sayap'),
  Lj: text('Length of the joint', 'Panjang sambungan'),
  width: text('Width between the outer lines', 'Lebar antara jalur terluar'),
  planes: text('Shear planes', 'Jumlah bidang geser'),
  side: text('Side edge distance', 'Jarak tepi samping'),
  innerEdge: text('Edge distance beside the web', 'Jarak tepi di sisi badan'),
  innerWidth: text('Width of both inner plates', 'Lebar kedua pelat dalam'),
  flange: text('Flange', 'Sayap'),
  plate: text('Plate', 'Pelat'),
  outer: text('Outer plate', 'Pelat luar'),
  inner: text('Inner plates', 'Pelat dalam'),
  offFlange: text('The holes break through the edge of the flange.', 'Lubang menembus tepi sayap.'),
  offPlate: text('The holes break through the edge of the plate.', 'Lubang menembus tepi pelat.'),
  onWeb: text('The innermost holes cut into the web or its fillets.', 'Lubang terdalam memotong badan atau sudutnya.'),
  noRoom: text(
    'The inner plates have no room between the web and the holes.',
    'Pelat dalam tidak muat di antara badan dan lubang.',
  ),
};

/** A layer that the bolts pass through. The two inner plates count as one. */
export interface Ply extends Case, Steel, Readonly<Record<'b' | 't' | 'side', Quantity>> {
  readonly id: 'flange' | 'plate' | 'inner';
  /** The share of a flange's force that it carries. */
  readonly share: Formula | undefined;
}

export interface Joint extends Readonly<Record<'n' | 'Lj' | 'width' | 'planes' | 'w', Quantity>> {
  readonly inputs: JointInputs;
  readonly member: JointMember;
  readonly code: SteelCode;
  readonly shape: IShape;
  readonly bolt: Bolt;
  readonly flange: Ply;
  readonly plate: Ply;
  /** The outer plate, and any inner ones. */
  readonly plates: readonly Ply[];
}

function boltIn(s: Sheet, code: SteelCode, { bolts, slip }: JointInputs): Bolt {
  const standard = code.bolts.standardHole(s, bolts.d);
  if (slip.state.option === 'none') s.require(f`${bolts.dh} <= ${standard}`, bolts.dh, label.mustNotSlip);
  return s.branch<Bolt>('oversize', label.oversize, f`${bolts.dh} > ${standard}`, {
    yes: (s) => boltOf(s, code, { ...bolts, hole: 'oversize' }),
    no: (s) => boltOf(s, code, bolts),
  });
}

export function jointOf(sheet: Sheet, inputs: JointInputs): Joint {
  const member = jointMember(sheet.section('member', text('Member', 'Batang')), inputs.member);
  const { code, shape } = member;
  if (shape.type === 'pipe') throw new CalculationProblem({ path: member.path, message: label.pipe });
  const { layout, plate: given } = inputs;
  const { lines, rows, pitch, gauge, spacing } = layout;
  const s = sheet.section('joint', text('Joint', 'Sambungan'));
  const bolt = boltIn(s, code, inputs);
  const width = s.step('b_g', 'mm', label.width)`${gauge} + (${lines} - 2) * ${spacing}`;
  const root = f`${shape.tw} + ${shape.hw} - ${shape.h}`;
  s.require(f`${gauge} - ${bolt.dh} >= ${root}`, gauge, label.onWeb);
  s.require(f`${width} + ${bolt.dh} < ${shape.B}`, lines.base > 2 ? lines : gauge, label.offFlange);
  s.require(f`${width} + ${bolt.dh} < ${given.width}`, given.width, label.offPlate);

  const isDouble = given.type === 'splice' && given.inner.base > 0;
  const share = isDouble ? f`0.5` : undefined;
  const sideOf = (symbol: string, b: Quantity): Quantity => s.step(symbol, 'mm', label.side)`(${b} - ${width}) / 2`;
  const flange: Ply = {
    id: 'flange',
    label: label.flange,
    b: shape.B,
    t: shape.tf,
    fy: shape.fy,
    fu: shape.fu,
    side: sideOf('e_f', shape.B),
    share: undefined,
  };
  const { fy, fu } = given;
  const plate: Ply = {
    id: 'plate',
    label: isDouble ? label.outer : label.plate,
    b: given.width,
    t: given.thickness,
    fy,
    fu,
    side: sideOf('e_p', given.width),
    share,
  };
  const plates = [plate];
  if (isDouble) {
    // Each reaches the edge of the flange or of the outer plate, and stops 10 mm short of the web's root.
    const outward = f`min(${flange.side}, ${plate.side})`;
    const side = s.step('e_i', 'mm', label.innerEdge)`min(${outward}, (${gauge} - ${root}) / 2 - 10[mm])`;
    s.require(f`${side} > ${bolt.dh} / 2`, gauge, label.noRoom);
    const b = s.step('b_i', 'mm', label.innerWidth)`${width} - ${gauge} + 2 * (${outward} + ${side})`;
    plates.push({ id: 'inner', label: label.inner, b, t: given.inner, fy, fu, side, share });
  }
  return {
    ...{ inputs, member, code, shape, bolt, width, flange, plate, plates },
    n: s.step('n', '-', label.n)`${lines} * ${rows}`,
    Lj: s.step('L_j', 'mm', label.Lj)`(${rows} - 1) * ${pitch}`,
    planes: s.given(given.choice).constant('m', '-', label.planes, isDouble ? 2 : 1),
    w: code.bolts.holeWidth(s, bolt.dh),
  };
}
