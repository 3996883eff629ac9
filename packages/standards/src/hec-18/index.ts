import { namedRow, text, type Choice, type Quantity, type Sheet } from '@bentang/sheet';
import { standard } from '../declare';

export const provisions = { pier: standard('HEC-18', '2012')('7.2', 'unconfirmed') } as const;

const label = {
  K1: text('Factor for the shape of the nose', 'Faktor bentuk ujung pilar'),
  K2: text('Factor for the angle of the flow', 'Faktor sudut aliran'),
  Fr: text('Froude number', 'Bilangan Froude'),
  ys: text('Depth of local scour', 'Kedalaman gerusan lokal'),
};

export type Nose = 'round' | 'square';

/** At a pier `a` thick and `l` long, in a flow `y` deep over a plane bed. */
export function pierScour(
  sheet: Sheet,
  nose: Choice<Nose> | Nose,
  { a, l, y, V, angle }: Record<'a' | 'l' | 'y' | 'V' | 'angle', Quantity>,
): Quantity {
  const s = sheet.under(provisions.pier);
  const K1 = s.lookup('K_1', '-', label.K1, namedRow({ title: label.K1, rows: { round: 1, square: 1.1 } }, nose));
  const K2 = s.step('K_2', '-', label.K2)`max(1, cos(${angle}) + min(12, ${l} / ${a}) * sin(${angle}))^0.65`;
  const Fr = s.step('Fr', '-', label.Fr)`${V} / sqrt(9.81[m/s2] * ${y})`;
  return s.step('y_s', 'm', label.ys)`2 * ${K1} * ${K2} * 1.1 * ${a} * (${y} / ${a})^0.35 * ${Fr}^0.43`;
}
