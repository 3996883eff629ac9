import { text, type Quantity, type Sheet } from '@bentang/sheet';
import { standard } from '../declare';
import type { SteelCode } from './code';
import { memberLabel } from './members';
import type { Material } from './shapes';

export const provisions = {
  freeEdge: standard('AASHTO LRFD 2017', '2017')('6.14.2.8', 'unconfirmed'),
} as const;

const label = {
  ...memberLabel,
  whitmore: text('Whitmore width', 'Lebar Whitmore'),
  freeEdge: text('Longest free edge without a stiffener', 'Tepi bebas terpanjang tanpa pengaku'),
};

/** The force spreads at 30° from the first row of bolts to the last, as far as the `plate` reaches. */
export function whitmoreWidth(
  s: Sheet,
  code: SteelCode,
  { width, Lj, plate }: Record<'width' | 'Lj' | 'plate', Quantity>,
): Quantity {
  return s
    .under(code.provisions.plate)
    .step('b_w', 'mm', label.whitmore)`min(${plate}, ${width} + 2 * ${Lj} * tan(30[deg]))`;
}

/** A strip of plate as a column. */
export function plateBuckling(
  sheet: Sheet,
  code: SteelCode,
  { E, fy, b, t, K, L }: Pick<Material, 'E' | 'fy'> & Record<'b' | 't' | 'K' | 'L', Quantity>,
): Quantity {
  const s = sheet.under(code.provisions.column);
  const slenderness = s.step('KL/r', '-', label.slenderness)`${K} * ${L} * sqrt(12) / ${t}`;
  const lambdaC = s.step('lambda_c', '-', label.lambdaC)`${slenderness} / pi * sqrt(${fy} / ${E})`;
  const fcr = code.columnStress(s, { slenderness, lambdaC, fy });
  return s.step('phi N_n', 'kN', label.phiNn)`${s.factor(code.phi.column)} * ${b} * ${t} * ${fcr}`;
}

export function gussetFreeEdge(s: Sheet, { E, fy }: Pick<Material, 'E' | 'fy'>, t: Quantity): Quantity {
  return s.under(provisions.freeEdge).step('l_max', 'mm', label.freeEdge)`2.06 * ${t} * sqrt(${E} / ${fy})`;
}
