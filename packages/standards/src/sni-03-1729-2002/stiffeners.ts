import {
  f,
  namedRow,
  notApplicable,
  text,
  type NamedTable,
  type Outcome,
  type Quantity,
  type Sheet,
} from '@bentang/sheet';
import type { SteelCode, StiffenedPanel, Stiffener } from '../steel/code';
import { rigidityFactor, stiffenerLabel } from '../steel/stiffeners';
import { columnStressLabel } from '../steel/support';
import { provisions } from './provisions';

const label = {
  ...stiffenerLabel,
  IsLeast: text('Least second moment', 'Momen inersia minimum'),
  D: text('Stiffener arrangement factor', 'Faktor susunan pengaku'),
  As: text('Area of the stiffener', 'Luas pengaku'),
  AsRequired: text('Area to anchor the tension field', 'Luas untuk menahan medan tarik'),
  noField: text('No panel relies on a tension field.', 'Tidak ada panel yang mengandalkan medan tarik.'),
  omega: text('Buckling factor', 'Faktor tekuk'),
};

const arrangement: NamedTable<Stiffener['sides']> = { title: label.D, rows: { pair: 1, single: 2.4 } };

/** The standard's own minimum, and the j a tw³ that practice adds to it. */
export function stiffenerInertia(sheet: Sheet, { section: { h, tw }, panel }: StiffenedPanel): Quantity {
  const s = sheet.under(provisions.stiffener);
  const { a, alpha } = panel;
  const least = s.piecewise('I_s,min', 'mm4', label.IsLeast, [
    [f`${alpha} <= sqrt(2)`, f`0.75 * ${h} * ${tw}^3`],
    f`1.5 * ${h}^3 * ${tw}^3 / ${a}^2`,
  ]);
  const buckling = s.step('I_s,j', 'mm4', label.IsBuckling)`${rigidityFactor(s, panel)} * ${a} * ${tw}^3`;
  return s.step('I_s,req', 'mm4', label.IsRequired)`max(${least}, ${buckling})`;
}

export function stiffenerArea(
  sheet: Sheet,
  { panel: { alpha }, shear }: StiffenedPanel,
  { sides, bs, ts }: Stiffener,
): Outcome {
  const provision = provisions.stiffener;
  if (!shear.tensionField) return notApplicable(provision, label.noField, shear.phiVn);
  const s = sheet.under(provision);
  const D = s.lookup('D', '-', label.D, namedRow(arrangement, sides));
  return {
    provision,
    demand: s.step(
      'A_s,req',
      'mm2',
      label.AsRequired,
    )`0.5 * ${D} * ${shear.Aw} * (1 - ${shear.Cv}) * (${alpha} - ${alpha}^2 / sqrt(1 + ${alpha}^2))`,
    capacity: s.step('A_s', 'mm2', label.As)`${sides === 'pair' ? f`2 * ${bs}` : bs} * ${ts}`,
  };
}

export const columnStress: SteelCode['columnStress'] = (s, { lambdaC, fy }) => {
  const omega = s.piecewise('omega', '-', label.omega, [
    [f`${lambdaC} <= 0.25`, f`1`],
    [f`${lambdaC} < 1.2`, f`1.43 / (1.6 - 0.67 * ${lambdaC})`],
    f`1.25 * ${lambdaC}^2`,
  ]);
  return s.step('f_cr', 'MPa', columnStressLabel)`${fy} / ${omega}`;
};
