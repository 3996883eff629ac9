import { text, type Comparison, type Quantity, type Sheet } from '@bentang/sheet';
import type { ISection } from '../steel/code';
import { provisions } from './provisions';

const label = {
  slabLimit: text('Limit on the stress in the slab', 'Batas tegangan pelat'),
  flanges: text(
    'Top flange over bottom flange, in lateral stiffness',
    'Kekakuan lateral sayap atas dibagi sayap bawah',
  ),
  imbalance: text('Stiffer flange over the other', 'Sayap yang lebih kaku dibagi sayap lainnya'),
  imbalanceLimit: text('Greatest imbalance', 'Ketidakseimbangan maksimum'),
  width: text(
    'Flange width that a row needs, with 25 mm clear at each edge',
    'Lebar sayap perlu untuk satu baris, dengan jarak bersih tepi 25 mm',
  ),
};

export function slabStressLimit(s: Sheet, fc: Quantity): Quantity {
  return s.under(provisions.slabStress).step('f_c,max', 'MPa', label.slabLimit)`0.6 * ${fc}`;
}

/** Beyond this the section acts as a tee, and the buckling rules for an I-section do not hold. */
export function flangeBalance(sheet: Sheet, { top, bottom }: Pick<ISection, 'top' | 'bottom'>): Comparison {
  const s = sheet.under(provisions.flangeBalance);
  const ratio = s.step('k_y', '-', label.flanges)`${top.t} * ${top.b}^3 / (${bottom.t} * ${bottom.b}^3)`;
  return {
    provision: provisions.flangeBalance,
    demand: s.step('k', '-', label.imbalance)`max(${ratio}, 1 / ${ratio})`,
    capacity: s.constant('k_max', '-', label.imbalanceLimit, 10),
  };
}

export function studEdgeDistance(
  s: Sheet,
  { d, perRow, gauge, bf }: Record<'d' | 'perRow' | 'gauge' | 'bf', Quantity>,
): Comparison {
  const provision = provisions.studEdge;
  return {
    provision,
    demand: s.under(provision).step('b_req', 'mm', label.width)`(${perRow} - 1) * ${gauge} + ${d} + 2 * 25[mm]`,
    capacity: bf,
  };
}
