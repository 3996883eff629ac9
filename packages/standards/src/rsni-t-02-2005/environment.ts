import { interpolatedRow, sum, text, type NumericTable, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

const label = {
  vehicleDrag: text('Drag coefficient of vehicles', 'Koefisien seret kendaraan'),
  onVehicles: text('Wind on vehicles', 'Angin pada kendaraan'),
  onWheels: text('Wheel load from wind on vehicles', 'Beban roda akibat angin pada kendaraan'),
  proportion: text('Width over depth of the superstructure', 'Lebar dibagi tinggi bangunan atas'),
  drag: text('Drag coefficient', 'Koefisien seret'),
  onStructure: text('Wind on the side of one span', 'Angin pada sisi satu bentang'),
  earthquake: text('Vertical earthquake load', 'Beban gempa vertikal'),
};

const dragTable: NumericTable = {
  title: text('Drag coefficient of a solid superstructure', 'Koefisien seret bangunan atas masif'),
  keyUnit: '-',
  rows: [
    [1, 2.1],
    [2, 1.5],
    [6, 1.25],
  ],
};

/** Wind on a vehicle's side, and the line load that it puts on the leeward wheels. */
export function windOnVehicles(
  sheet: Sheet,
  { Vw, height, track }: Record<'Vw' | 'height' | 'track', Quantity>,
): Record<'horizontal' | 'vertical', Quantity> {
  const s = sheet.under(provisions.windOnVehicles);
  const Cw = s.constant('C_w', '-', label.vehicleDrag, 1.2);
  const T = s.empirical('T_EW', 'kN/m', label.onVehicles, ['m/s'])`0.0012 * ${Cw} * ${Vw}^2`;
  return { horizontal: T, vertical: s.step('w_EW', 'kN/m', label.onWheels)`${T} * ${height} / (2 * ${track})` };
}

export function windOnStructure(
  sheet: Sheet,
  { Vw, width, depth, L }: Record<'Vw' | 'width' | 'depth' | 'L', Quantity>,
): Quantity {
  const s = sheet.under(provisions.windOnStructure);
  const proportion = s.step('b/d', '-', label.proportion)`${width} / ${depth}`;
  const Cw = s.lookup('C_w', '-', label.drag, interpolatedRow(dragTable, proportion));
  return s.empirical('H_EW', 'kN', label.onStructure, ['m/s', 'm'])`0.0006 * ${Cw} * ${Vw}^2 * ${depth} * ${L}`;
}

/** A fraction of the permanent load, in place of a dynamic analysis. */
export function verticalEarthquake(s: Sheet, kv: Quantity, permanent: readonly Quantity[]): Quantity {
  return s.under(provisions.earthquake).step('w_EQ', 'kN/m', label.earthquake)`${kv} * ${sum(permanent)}`;
}
