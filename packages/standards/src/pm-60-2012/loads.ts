import { f, namedRow, text, type Choice, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

const label = {
  impact: text('Impact factor', 'Faktor kejut'),
  braking: text('Braking or traction over the train’s weight', 'Gaya rem atau traksi dibagi berat kereta'),
  lateral: text('Lateral load over the axle load', 'Beban lateral dibagi beban gandar'),
  centrifugal: text('Centrifugal force over the axle load', 'Gaya sentrifugal dibagi beban gandar'),
  longRail: text('Long-rail force on one track', 'Gaya rel panjang pada satu jalur'),
  unloaded: text('Wind with no train', 'Angin tanpa kereta'),
  loaded: text('Wind on the bridge and a train', 'Angin pada jembatan dan kereta'),
  axle: text('Greatest axle load for the gauge', 'Beban gandar maksimum menurut lebar jalur'),
};

export type Track = 'ballast' | 'timber' | 'direct';
export type Stock = 'multiple-unit' | 'locomotive';

/** `L` is the span of the member being designed. */
export function impact(sheet: Sheet, track: Choice<Track>, L: Operand): Quantity {
  const s = sheet.given(track).under(track.option === 'direct' ? provisions.directImpact : provisions.impact);
  const [base, reach] = { ballast: [f`0.1`, f`22.5[m]`], timber: [f`0.2`, f`25[m]`], direct: [f`0.3`, f`25[m]`] }[
    track.option
  ] as [Operand, Operand];
  return s.step('i', '-', label.impact)`${base} + ${reach} / (50[m] + ${L})`;
}

export function brakingShare(s: Sheet): Quantity {
  return s.under(provisions.horizontal).constant('k_TB', '-', label.braking, 0.25);
}

export function lateralShare(s: Sheet, stock: Choice<Stock>): Quantity {
  const table = { title: label.lateral, rows: { 'multiple-unit': 0.2, locomotive: 0.15 } };
  return s.under(provisions.horizontal).lookup('k_LR', '-', label.lateral, namedRow(table, stock));
}

export function centrifugalShare(s: Sheet, V: Quantity, R: Quantity): Quantity {
  return s
    .under(provisions.horizontal)
    .empirical('alpha', '-', label.centrifugal, ['km/h', 'm'])`${V}^2 / (127 * ${R})`;
}

export function longRailForce(s: Sheet, L: Quantity): Quantity {
  return s.under(provisions.longRail).step('H_LR', 'kN', label.longRail)`min(10[kN/m] * ${L}, 2000[kN])`;
}

/** Per length, on sides of these heights. */
export function wind(sheet: Sheet, bridge: Operand, train: Quantity): Record<'unloaded' | 'loaded', Quantity> {
  const s = sheet.under(provisions.wind);
  return {
    unloaded: s.step('w_EWs', 'kN/m', label.unloaded)`3.0[kPa] * ${bridge}`,
    loaded: s.step('w_EWL', 'kN/m', label.loaded)`1.5[kPa] * (${bridge} + ${train})`,
  };
}

export function greatestAxle(s: Sheet, gauge: Quantity): Quantity {
  return s
    .under(provisions.axles)
    .piecewise('P_max', 't', label.axle, [[f`${gauge} < 1435[mm]`, f`18[t]`], f`22.5[t]`]);
}
