import { f, text, type Choice, type Quantity, type Sheet } from '@bentang/sheet';
import type { Stock } from './loads';
import { provisions } from './provisions';

const label = {
  divisor: text('Span over the permissible deflection', 'Bentang dibagi lendutan izin'),
  limit: text('Permissible deflection', 'Lendutan izin'),
  fast: text(
    'The deflection limits of PM 60/2012 end at 160 km/h.',
    'Batas lendutan PM 60/2012 hanya sampai 160 km/jam.',
  ),
};

/** Of a steel girder, under the train without impact. */
export function deflectionLimit(sheet: Sheet, L: Quantity, stock: Choice<Stock>, V: Quantity): Quantity {
  const s = sheet.under(provisions.deflection).given(stock);
  s.require(f`${V} <= 160[km/h]`, V, label.fast);
  const isShort = f`${L} < 50[m]`;
  const k = s.piecewise(
    'k',
    '-',
    label.divisor,
    stock.option === 'locomotive'
      ? [[isShort, f`800`], f`700`]
      : [
          [f`${V} > 130[km/h] and ${isShort}`, f`1100`],
          [f`${V} > 130[km/h]`, f`900`],
          [f`${V} > 100[km/h] and ${isShort}`, f`800`],
          f`700`,
        ],
  );
  return s.step('delta_PM', 'mm', label.limit)`${L} / ${k}`;
}
