import { f, sum, text, type Formula, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import type { SteelCode } from './code';

// Tension and tearing, of members and of the plates that join them.

export const plateLabel = {
  Ag: text('Gross area', 'Luas bruto'),
  An: text('Net area', 'Luas neto'),
  cap: text('Most that a joining plate may count', 'Luas terbesar yang boleh dihitung pada pelat penyambung'),
  Ae: text('Effective net area', 'Luas neto efektif'),
  Ty: text('Nominal resistance to yielding', 'Kuat leleh nominal'),
  yield: text('Design resistance to yielding', 'Kuat leleh rencana'),
  fracture: text('Design resistance to fracture', 'Kuat fraktur rencana'),
  phiTn: text('Design tensile resistance', 'Kuat tarik rencana'),
  phiVn: text('Design shear resistance', 'Kuat geser rencana'),
  Agv: text('Gross area in shear', 'Luas bruto geser'),
  Anv: text('Net area in shear', 'Luas neto geser'),
  Agt: text('Gross area in tension', 'Luas bruto tarik'),
  Ant: text('Net area in tension', 'Luas neto tarik'),
  block: text('Nominal resistance to block shear', 'Kuat geser blok nominal'),
  phiBlock: text('Design resistance to block shear', 'Kuat geser blok rencana'),
};
const label = plateLabel;

export type Steel = Readonly<Record<'fy' | 'fu', Quantity>>;

/** `w` is the edition's width of a hole. A path that zigzags gives each of its diagonal legs. */
export interface Holes {
  readonly holes: Operand;
  readonly w: Quantity;
  readonly t: Quantity;
  readonly staggers?: readonly Readonly<Record<'s' | 'g', Quantity>>[];
}

export function netArea(s: Sheet, Ag: Quantity, { holes, w, t, staggers = [] }: Holes): Quantity {
  const regained = staggers.map((leg) => f`${leg.s}^2 * ${t} / (4 * ${leg.g})`);
  const net = sum([f`${Ag} - ${holes} * ${w} * ${t}`, ...regained]);
  return s.step('A_n', 'mm2', label.An)`max(0, ${staggers.length > 0 ? f`min(${Ag}, ${net})` : net})`;
}

export function tensionYield(sheet: Sheet, code: SteelCode, Ag: Quantity, fy: Quantity): Quantity {
  const s = sheet.under(code.provisions.tension);
  const Tn = s.step('T_n,y', 'kN', label.Ty)`${Ag} * ${fy}`;
  return s.step('phi T_n,y', 'kN', label.yield)`${s.factor(code.phi.yield)} * ${Tn}`;
}

export function tensionFracture(sheet: Sheet, code: SteelCode, Ae: Quantity, fu: Quantity): Quantity {
  const s = sheet.under(code.provisions.tension);
  return s.step('phi T_n,u', 'kN', label.fracture)`${s.factor(code.phi.fracture)} * ${Ae} * ${fu}`;
}

/** A splice plate or a gusset of width `b`, with `holes` across it. */
export function plateTension(
  sheet: Sheet,
  code: SteelCode,
  plate: Steel & Holes & { readonly b: Quantity },
): Record<'yielding' | 'fracture' | 'phiTn', Quantity> {
  const s = sheet.under(code.provisions.tension);
  const Ag = s.step('A_g', 'mm2', label.Ag)`${plate.b} * ${plate.t}`;
  const An = netArea(s, Ag, plate);
  const cap = s.under(code.provisions.plate).step('A_e,max', 'mm2', label.cap)`0.85 * ${Ag}`;
  const yielding = tensionYield(s, code, Ag, plate.fy);
  const fracture = tensionFracture(s, code, s.step('A_e', 'mm2', label.Ae)`min(${An}, ${cap})`, plate.fu);
  return { yielding, fracture, phiTn: s.step('phi T_n', 'kN', label.phiTn)`min(${yielding}, ${fracture})` };
}

/** Along a straight cut of this `length`, through its holes. */
export function plateShear(
  sheet: Sheet,
  code: SteelCode,
  cut: Steel & Holes & { readonly length: Quantity },
): Quantity {
  const s = sheet.under(code.provisions.plate);
  const Agv = s.step('A_gv', 'mm2', label.Agv)`${cut.length} * ${cut.t}`;
  const Anv = s.step('A_nv', 'mm2', label.Anv)`max(0, ${Agv} - ${cut.holes} * ${cut.w} * ${cut.t})`;
  const yielding = s.step('phi V_n,y', 'kN', label.yield)`${s.factor(code.phi.shearYield)} * 0.6 * ${cut.fy} * ${Agv}`;
  const fracture = s.step('phi V_n,u', 'kN', label.fracture)`${s.factor(code.phi.fracture)} * 0.6 * ${cut.fu} * ${Anv}`;
  return s.step('phi V_n', 'kN', label.phiVn)`min(${yielding}, ${fracture})`;
}

/** Each of the `planes` in shear runs from the end of the plate to the centre of the last of its `rows` holes. */
export interface BlockPath extends Readonly<
  Record<'planes' | 'shearLength' | 'rows' | 'tensionLength' | 'tensionHoles', Operand>
> {
  readonly t: Quantity;
  readonly w: Quantity;
}

export interface Block extends Readonly<Record<'Agv' | 'Anv' | 'Agt' | 'Ant', Quantity>> {
  /** Where the tension is not uniform, as at a coped beam with two lines of bolts. */
  readonly uneven?: boolean;
}

export function blockOf(s: Sheet, path: BlockPath): Block {
  const { planes, shearLength, rows, tensionLength, tensionHoles, t, w } = path;
  const Agv = s.step('A_gv', 'mm2', label.Agv)`${planes} * ${shearLength} * ${t}`;
  const Anv = s.step('A_nv', 'mm2', label.Anv)`max(0, ${Agv} - ${planes} * (${rows} - 0.5) * ${w} * ${t})`;
  const Agt = s.step('A_gt', 'mm2', label.Agt)`${tensionLength} * ${t}`;
  const Ant = s.step('A_nt', 'mm2', label.Ant)`max(0, ${Agt} - ${tensionHoles} * ${w} * ${t})`;
  return { Agv, Anv, Agt, Ant };
}

export const tensionFace = ({ Ant, uneven }: Block, fu: Quantity): Formula =>
  uneven ? f`0.5 * ${fu} * ${Ant}` : f`${fu} * ${Ant}`;

export function blockShear(sheet: Sheet, code: SteelCode, block: Block, steel: Steel): Quantity {
  const s = sheet.under(code.provisions.blockShear);
  const Rn = code.blockStrength(s, block, steel);
  return s.step('phi R_n', 'kN', label.phiBlock)`${s.factor(code.phi.fracture)} * ${Rn}`;
}
