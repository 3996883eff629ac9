import { text, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

const label = {
  Pp: text('Force in the slab at the greatest sagging moment', 'Gaya pada pelat di momen positif terbesar'),
  Pn: text('Force in the slab over an inner support', 'Gaya pada pelat di atas tumpuan dalam'),
  P: text('Force for the studs to pass on', 'Gaya yang disalurkan paku geser'),
};

/** Between the greatest sagging moment and a support. */
export function studForce(
  sheet: Sheet,
  { be, ts, fc, A, fy }: Record<'be' | 'ts' | 'fc' | 'A' | 'fy', Quantity>,
  toInnerSupport: boolean,
): Quantity {
  const s = sheet.under(provisions.studs);
  const Pp = s.step('P_p', 'kN', label.Pp)`min(0.85 * ${fc} * ${be} * ${ts}, ${A} * ${fy})`;
  if (!toInnerSupport) return Pp;
  const Pn = s.step('P_n', 'kN', label.Pn)`min(0.45 * ${fc} * ${be} * ${ts}, ${A} * ${fy})`;
  return s.step('P', 'kN', label.P)`${Pp} + ${Pn}`;
}
