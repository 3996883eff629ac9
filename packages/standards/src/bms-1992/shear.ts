import { text, type Quantity, type Sheet } from '@bentang/sheet';
import { standard } from '../declare';

export const provisions = { shear: standard('BMS 1992 Bridge Design Code', '1992')('6.5.2', 'corroborated') } as const;

const label = {
  beta: text('Factor for the depth', 'Faktor tinggi penampang'),
  Vuc: text(
    'Shear carried by the concrete under BMS 1992, for comparison',
    'Kuat geser beton menurut BMS 1992, sebagai pembanding',
  ),
};

/** The older rule, which counts the tension bars. No check rests on it. */
export function concreteShear(sheet: Sheet, { b, d, As, fc }: Record<'b' | 'd' | 'As' | 'fc', Quantity>): Quantity {
  const s = sheet.under(provisions.shear);
  const beta = s.step('beta_1', '-', label.beta)`max(1.4 - ${d} / 2000[mm], 1.1)`;
  return s.empirical('V_uc', 'N', label.Vuc, [
    'MPa',
    'mm',
    'mm2',
  ])`${beta} * ${b} * ${d} * (${As} * ${fc} / (${b} * ${d}))^(1 / 3)`;
}
