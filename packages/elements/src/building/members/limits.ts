import { text, type Comparison, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { buildingSteel } from '@bentang/standards';
import { number, type NumberField } from '../../fields';

// SNI 1729 sets no limit on deflection, so a project chooses its own.

export function spanOver(symbol: string, title: Text, initial: number): NumberField {
  return number(symbol, '-', title, {
    min: 150,
    max: 2000,
    initial,
    optional: true,
    help: text('The span over the deflection.', 'Bentang dibagi lendutan.'),
  });
}

export function deflectionLimit(s: Sheet, demand: Quantity, L: Quantity, ratio: Quantity): Comparison {
  const provision = buildingSteel.provisions.serviceability;
  return {
    provision,
    demand,
    capacity: s.step('delta_max', 'mm', text('Greatest deflection', 'Lendutan maksimum'))`${L} / ${ratio}`,
  };
}
