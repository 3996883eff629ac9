import { text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { boltLabel, type Bolt } from './bolts';
import type { SteelCode } from './code';
import { baseMetal, filletStrength } from './weld';

// The force in a plate, and what its bolts and welds need to pass it on.

const label = {
  force: text('Force in the plate', 'Gaya pada pelat'),
  length: text('Length of fillet required', 'Panjang las sudut perlu'),
};

export function plateForce(s: Sheet, { stress, t, width }: Record<'stress' | 't' | 'width', Operand>): Quantity {
  return s.step('F', 'kN', label.force)`${stress} * ${t} * ${width}`;
}

/** 70% of the strength of the threaded part, which is a little under the tabulated pretension. */
export function calculatedPretension(s: Sheet, code: SteelCode, { fub, Ab }: Bolt): Quantity {
  return s.under(code.provisions.slip).step('T_b', 'kN', boltLabel.Tb)`0.7 * ${fub} * 0.75 * ${Ab}`;
}

/** Over all the runs together, where they lie on both faces of a plate `t` thick. */
export function filletLength(
  s: Sheet,
  code: SteelCode,
  weld: Record<'leg' | 'fuw' | 't' | 'fu', Quantity>,
  force: Quantity,
): Quantity {
  const [metal, base] = [filletStrength(s, code, weld), baseMetal(s, code, weld)];
  return s.under(code.provisions.weld).step('L_w', 'mm', label.length)`${force} / min(${metal}, ${base} / 2)`;
}
