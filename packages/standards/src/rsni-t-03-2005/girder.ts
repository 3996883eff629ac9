import { f, namedRow, text, type Choice, type NamedTable, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

const label = {
  be: text('Effective width of the slab', 'Lebar efektif pelat'),
  divisor: text('Span over the permissible deflection', 'Bentang dibagi lendutan izin'),
  limit: text('Permissible deflection', 'Lendutan izin'),
};

export type DeflectionClass = 'road' | 'urban-footways';

const divisors: NamedTable<DeflectionClass> = { title: label.limit, rows: { road: 800, 'urban-footways': 1000 } };

/** An edge girder, which has an `overhang`, takes half of each limit on either side. */
export function effectiveWidth(
  s: Sheet,
  { L, spacing, ts }: Record<'L' | 'spacing' | 'ts', Quantity>,
  overhang?: Quantity,
): Quantity {
  const step = s.under(provisions.effectiveWidth).step('b_e', 'mm', label.be);
  const interior = f`min(${L} / 5, ${spacing}, 12 * ${ts})`;
  return overhang ? step`${interior} / 2 + min(${L} / 10, ${overhang}, 6 * ${ts})` : step`${interior}`;
}

export function deflectionLimit(sheet: Sheet, L: Quantity, use: Choice<DeflectionClass>): Quantity {
  const s = sheet.under(provisions.deflection);
  return s.step('delta_max', 'mm', label.limit)`${L} / ${s.lookup('k', '-', label.divisor, namedRow(divisors, use))}`;
}
