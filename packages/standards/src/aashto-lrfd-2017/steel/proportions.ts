import { text, type Comparison, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

const label = {
  slope: text('Slope of the web', 'Kemiringan badan'),
  web: text('Web slenderness', 'Kelangsingan badan'),
  flange: text('Flange slenderness', 'Kelangsingan sayap'),
  limit: text('Limit', 'Batas'),
  width: text('Least flange width', 'Lebar sayap minimum'),
  thickness: text('Least flange thickness', 'Tebal sayap minimum'),
  bars: text('Least area of bars along a slab in tension', 'Luas tulangan memanjang minimum pada pelat tertarik'),
};

const provision = provisions.proportions;

const atMost = (s: Sheet, demand: Quantity, limit: number): Comparison => ({
  provision,
  demand,
  capacity: s.under(provision).constant('limit', '-', label.limit, limit),
});

export function webSlope(s: Sheet, { a, bb, D }: Record<'a' | 'bb' | 'D', Quantity>): Comparison {
  return atMost(s, s.step('m', '-', label.slope)`abs(${a} - ${bb}) / (2 * ${D})`, 0.25);
}

export function webSlenderness(s: Sheet, Dw: Quantity, tw: Quantity, isStiffenedAlong: boolean): Comparison {
  return atMost(s, s.step('lambda_w', '-', label.web)`${Dw} / ${tw}`, isStiffenedAlong ? 300 : 150);
}

export function flangeSlenderness(s: Sheet, b: Quantity, t: Quantity): Comparison {
  return atMost(s, s.step('lambda_f', '-', label.flange)`${b} / (2 * ${t})`, 12);
}

export function flangeWidth(s: Sheet, b: Quantity, Dw: Quantity): Comparison {
  return { provision, demand: s.under(provision).step('b_min', 'mm', label.width)`${Dw} / 6`, capacity: b };
}

export function flangeThickness(s: Sheet, t: Quantity, tw: Quantity): Comparison {
  return { provision, demand: s.under(provision).step('t_min', 'mm', label.thickness)`1.1 * ${tw}`, capacity: t };
}

export function leastSlabBars(s: Sheet, slabArea: Operand, Ar: Quantity): Comparison {
  const demand = s.under(provisions.slabBars).step('A_r,min', 'mm2', label.bars)`0.01 * ${slabArea}`;
  return { provision: provisions.slabBars, demand, capacity: Ar };
}
