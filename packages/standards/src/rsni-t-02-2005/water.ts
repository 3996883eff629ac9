import { f, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

const label = text('Weight of the water that moves with the pier', 'Berat air yang ikut bergerak bersama pilar');

/** `b` faces the motion, in water `h` deep. The force acts at half of that depth. A `wall` is wet on one face only. */
export function movingWater(sheet: Sheet, form: 'wall' | 'column', { b, h }: Record<'b' | 'h', Operand>): Quantity {
  const s = sheet.under(provisions.seismicWater);
  if (form === 'wall') return s.step('W_w', 'kN', label)`9.8[kN/m3] * 0.58 * ${b} * ${h}^2`;
  return s.piecewise('W_w', 'kN', label, [
    [f`${b} > 3.1 * ${h}`, f`9.8[kN/m3] * 1.17 * ${b} * ${h}^2`],
    [f`${b} > 2 * ${h}`, f`9.8[kN/m3] * 0.38 * ${b}^2 * ${h}`],
    f`9.8[kN/m3] * 0.75 * ${b}^2 * (${h} - ${b} / 4)`,
  ]);
}
