import { text, type Comparison, type Quantity, type Sheet } from '@bentang/sheet';
import type { ISection, Panel, SteelCode, Stiffener } from './code';

export const stiffenerLabel = {
  outstand: text('Width over thickness of the plate', 'Rasio lebar terhadap tebal pelat'),
  outstandLimit: text('Greatest width over thickness', 'Rasio lebar terhadap tebal maksimum'),
  Is: text('Second moment of the stiffener', 'Momen inersia pengaku'),
  j: text('Stiffener rigidity factor', 'Faktor kekakuan pengaku'),
  IsBuckling: text('Second moment to hold the buckling web', 'Momen inersia untuk menahan tekuk badan'),
  IsRequired: text('Second moment required', 'Momen inersia perlu'),
  stopMin: text('Least gap to the flange weld', 'Celah minimum ke las sayap'),
  stopMax: text('Greatest gap to the flange weld', 'Celah maksimum ke las sayap'),
};
const label = stiffenerLabel;

/** The limit is the same for intermediate and bearing stiffeners. */
export function stiffenerOutstand(
  s: Sheet,
  { E, fy }: ISection,
  { bs, ts }: Stiffener,
): Pick<Comparison, 'demand' | 'capacity'> {
  return {
    demand: s.step('lambda_s', '-', label.outstand)`${bs} / ${ts}`,
    capacity: s.step('lambda_max', '-', label.outstandLimit)`0.56 * sqrt(${E} / ${fy})`,
  };
}

/** A pair bends about the middle of the web, a single plate about its face. */
export function stiffenerSecondMoment(s: Sheet, { tw }: ISection, { sides, bs, ts }: Stiffener): Quantity {
  const step = s.step('I_s', 'mm4', label.Is);
  return sides === 'pair'
    ? step`2 * (${ts} * ${bs}^3 / 12 + ${bs} * ${ts} * ((${bs} + ${tw}) / 2)^2)`
    : step`${ts} * ${bs}^3 / 3`;
}

export function rigidityFactor(s: Sheet, { alpha }: Panel): Quantity {
  return s.step('j', '-', label.j)`max(0.5, 2.5 / ${alpha}^2 - 2)`;
}

/** The stiffener's weld stops 4 to 6 web thicknesses short of the weld to the tension flange. */
export function weldStopLimit(
  s: Sheet,
  code: SteelCode,
  limit: 'min' | 'max',
  { tw }: ISection,
  gap: Quantity,
): Comparison {
  const provision = code.provisions.stiffener;
  return limit === 'min'
    ? { provision, demand: s.under(provision).step('c_min', 'mm', label.stopMin)`4 * ${tw}`, capacity: gap }
    : { provision, demand: gap, capacity: s.under(provision).step('c_max', 'mm', label.stopMax)`6 * ${tw}` };
}
