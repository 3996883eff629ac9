import { f, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

const label = {
  open: text('Torsion constant of the open tub', 'Konstanta puntir bak terbuka'),
  h0: text('Height of the cell', 'Tinggi sel'),
  A0: text('Area within the cell', 'Luas di dalam sel'),
  J: text('Torsion constant of the cell', 'Konstanta puntir sel'),
  deck: text('Thickness of steel that equals the deck in shear', 'Tebal baja ekuivalen lantai terhadap geser'),
  d: text('Length of a diagonal', 'Panjang diagonal'),
  K: text('Flexibility of one panel', 'Fleksibilitas satu panel'),
  teq: text('Thickness of plate that equals the bracing', 'Tebal pelat ekuivalen ikatan'),
  q: text('Shear flow from torsion', 'Aliran geser akibat puntir'),
  force: text('Force in a diagonal', 'Gaya pada diagonal'),
  limit: text('Limit on the shear stress from torsion', 'Batas tegangan geser akibat puntir'),
  spacing: text('Greatest spacing of the cross-frames', 'Jarak rangka melintang maksimum'),
};

/** `a` and `bb` are between the webs, at the top and at the soffit. */
export type Tub = Readonly<Record<'a' | 'bb' | 'tb' | 'bt' | 'tt' | 'tw' | 'D' | 'Dw', Quantity>>;
export type Cell = Readonly<Record<'h0' | 'A0' | 'J', Quantity>>;
type Moduli = Readonly<Record<'E' | 'G', Quantity>>;

export function openTorsion(s: Sheet, { bb, tb, bt, tt, tw, Dw }: Tub): Quantity {
  return s.step('J_open', 'mm4', label.open)`(2 * ${bt} * ${tt}^3 + 2 * ${Dw} * ${tw}^3 + ${bb} * ${tb}^3) / 3`;
}

function cell(s: Sheet, { a, bb, tb, tw, D, Dw }: Tub, above: Operand, lid: Quantity): Cell {
  const h0 = s.step('h_0', 'mm', label.h0)`${tb} / 2 + ${D} + ${above}`;
  const A0 = s.step('A_0', 'mm2', label.A0)`(${a} + ${bb}) * ${h0} / 2`;
  const round = f`${bb} / ${tb} + 2 * ${Dw} * ${h0} / (${D} * ${tw}) + ${a} / ${lid}`;
  return { h0, A0, J: s.step('J', 'mm4', label.J)`4 * ${A0}^2 / ${round}` };
}

/** Closed by the deck. */
export function closedCell(sheet: Sheet, tub: Tub, { ts, Ec, G }: Record<'ts' | 'Ec' | 'G', Quantity>): Cell {
  const s = sheet.under(provisions.torsion);
  return cell(s, tub, f`${tub.tt} + ${ts} / 2`, s.step('t_eq', 'mm', label.deck)`${ts} * ${Ec} / (2.4 * ${G})`);
}

export interface TopBracing extends Readonly<Record<'panel' | 'area', Quantity>> {
  readonly pattern: 'warren' | 'x' | 'pratt';
  readonly strut: Quantity;
}

/** Closed by a truss between the top flanges. */
export function bracedCell(
  sheet: Sheet,
  tub: Tub,
  { pattern, panel, area, strut }: TopBracing,
  { E, G }: Moduli,
): Cell & Record<'d', Quantity> {
  const s = sheet.under(provisions.topBracing);
  const { a, bt, tt } = tub;
  const d = s.step('d', 'mm', label.d)`sqrt(${panel}^2 + ${a}^2)`;
  const chords = f`${panel}^3 / (${bt} * ${tt})`;
  const flexibility = {
    warren: f`${d}^3 / ${area} + 2 * ${chords} / 3`,
    x: f`${d}^3 / (2 * ${area}) + ${chords} / 6`,
    pratt: f`${d}^3 / ${area} + ${a}^3 / ${strut} + ${chords} / 6`,
  }[pattern];
  const K = s.step('K', 'mm', label.K)`${flexibility}`;
  return { d, ...cell(s, tub, f`${tt} / 2`, s.step('t_eq', 'mm', label.teq)`${E} / ${G} * ${panel} * ${a} / ${K}`) };
}

export function shearFlow(s: Sheet, T: Operand, A0: Quantity): Quantity {
  return s.under(provisions.torsion).step('q', 'kN/m', label.q)`${T} / (2 * ${A0})`;
}

export function diagonalForce(s: Sheet, { pattern }: TopBracing, q: Quantity, d: Quantity): Quantity {
  const step = s.under(provisions.topBracing).step('N_u', 'kN', label.force);
  return pattern === 'x' ? step`${q} * ${d} / 2` : step`${q} * ${d}`;
}

export function torsionStressLimit(s: Sheet, fy: Quantity, phi: Quantity): Quantity {
  return s.under(provisions.torsion).step('F_vr', 'MPa', label.limit)`0.75 * ${phi} * ${fy} / sqrt(3)`;
}

export function greatestCrossFrameSpacing(s: Sheet): Quantity {
  return s.under(provisions.crossFrames).constant('L_b,max', 'm', label.spacing, 12);
}
