import { text, type Comparison, type Sheet } from '@bentang/sheet';
import type { ISection, SteelCode } from './code';
import { webToFlangeRatio } from './flexure';

const limitLabel = text('Greatest web area over flange area', 'Rasio luas badan terhadap sayap maksimum');

/** Past this the flexure formulas do not hold. */
export function webAreaLimit(sheet: Sheet, code: SteelCode, section: ISection): Comparison {
  const provision = code.provisions.proportions;
  const s = sheet.under(provision);
  return { provision, demand: webToFlangeRatio(s, section), capacity: s.constant('a_r,max', '-', limitLabel, 10) };
}
