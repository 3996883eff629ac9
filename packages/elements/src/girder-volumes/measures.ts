import { text, valueIn, type Quantity, type Text } from '@bentang/sheet';
import type { Measure } from '../physical';

export const volumeLabels = {
  volumes: text('Volumes', 'Volume'),
  length: text('Length of the bridge', 'Panjang jembatan'),
  concreteVolume: text('Volume of concrete', 'Volume beton'),
  concreteWeight: text('Weight of concrete', 'Berat beton'),
};

const measure = (name: Text, quantity: Quantity): Measure => ({
  name,
  label: quantity.label,
  value: valueIn(quantity),
  unit: quantity.unit.name,
});

/** Named alike whatever the girders are made of, so that alternatives show them in one row. */
export const girderMeasures = (volume: Quantity, weight: Quantity): Measure[] => [
  measure(text('Volume of the main girders', 'Volume gelagar utama'), volume),
  measure(text('Weight of the main girders', 'Berat gelagar utama'), weight),
];
