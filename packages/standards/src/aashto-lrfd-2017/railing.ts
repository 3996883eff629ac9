import { f, namedRow, text, type Choice, type Operand, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { provisions } from './provisions';

const label = {
  post: text('Pedestrian load on a post, at the top rail', 'Beban pejalan kaki pada tiang, di rel teratas'),
  height: text('Least height of a pedestrian railing', 'Tinggi minimum sandaran pejalan kaki'),
  Ft: text('Transverse impact', 'Gaya tumbukan melintang'),
  Fl: text('Longitudinal impact', 'Gaya tumbukan memanjang'),
  Lt: text('Length that the impact loads', 'Panjang bidang tumbukan'),
  He: text('Least effective height', 'Tinggi efektif minimum'),
  Lc: text('Length of the yield-line pattern', 'Panjang pola garis leleh'),
  T: text('Pull on the deck as the wall yields', 'Tarikan pada lantai saat dinding leleh'),
  a: text('Depth of the stress block', 'Tinggi blok tegangan'),
  Mn: text('Nominal moment under that pull', 'Momen nominal dengan tarikan tersebut'),
  Rw: text('Resistance of the wall beside a joint', 'Tahanan dinding di dekat sambungan'),
};

/** On a length of railing that one post, or one strip of wall, holds. */
export function pedestrianThrust(s: Sheet, length: Operand): Quantity {
  return s.under(provisions.pedestrianRailing).step('H', 'kN', label.post)`0.89[kN] + 0.73[kN/m] * ${length}`;
}

export function leastRailingHeight(s: Sheet): Quantity {
  return s.under(provisions.pedestrianRailing).constant('h_min', 'm', label.height, 1.07);
}

export type TestLevel = '1' | '2' | '3' | '4' | '5' | '6';

export function barrierImpact(sheet: Sheet, level: Choice<TestLevel>): Record<'Ft' | 'Fl' | 'Lt' | 'He', Quantity> {
  const s = sheet.under(provisions.trafficRailing);
  const read = (
    symbol: string,
    unit: string,
    title: Text,
    [a, b, c, d, e, g]: readonly [number, number, number, number, number, number],
  ): Quantity =>
    s.lookup(symbol, unit, title, namedRow({ title, rows: { 1: a, 2: b, 3: c, 4: d, 5: e, 6: g } }, level));
  return {
    Ft: read('F_t', 'kN', label.Ft, [60, 120, 240, 240, 550, 780]),
    Fl: read('F_l', 'kN', label.Fl, [20, 40, 80, 80, 183, 260]),
    Lt: read('L_t', 'm', label.Lt, [1.22, 1.22, 1.22, 1.07, 2.44, 2.44]),
    He: read('H_e', 'm', label.He, [0.46, 0.51, 0.61, 0.81, 1.07, 1.42]),
  };
}

/** `Mw` is the whole wall's resistance about an upright axis, and `Mc` that of its foot, per length. An end governs. */
export function yieldLineResistance(
  sheet: Sheet,
  { Lt, H, Mw, Mc }: Record<'Lt' | 'H' | 'Mw' | 'Mc', Quantity>,
): Record<'Rw' | 'T', Quantity> {
  const s = sheet.under(provisions.trafficRailing);
  const half = f`${Lt} / 2`;
  const Lc = s.step('L_c', 'm', label.Lc)`${half} + sqrt(${half}^2 + ${H} * ${Mw} / ${Mc})`;
  const Rw = s.step('R_w', 'kN', label.Rw)`2 * (${Mw} + ${Mc} * ${Lc}^2 / ${H}) / (2 * ${Lc} - ${Lt})`;
  // Beside a joint the pull spreads into the deck on one side only.
  return { Rw, T: s.step('T', 'kN/m', label.T)`${Rw} / (${Lc} + ${H})` };
}

/** The nominal moment, about its middle, of a slab `h` thick that its tension bars also carry a pull `N` for. */
export function momentWithPull(
  sheet: Sheet,
  { b, h, d, As, fc, fy }: Record<'b' | 'h' | 'd' | 'As' | 'fc' | 'fy', Quantity>,
  N: Quantity,
): Quantity {
  const s = sheet.under(provisions.trafficRailing);
  const a = s.step('a', 'mm', label.a)`max(0, ${As} * ${fy} - ${N}) / (0.85 * ${fc} * ${b})`;
  return s.piecewise('M_n', 'kNm', label.Mn, [
    [f`${N} >= ${As} * ${fy}`, f`0[kNm]`],
    f`${As} * ${fy} * (${d} - ${a} / 2) - ${N} * (${h} - ${a}) / 2`,
  ]);
}
