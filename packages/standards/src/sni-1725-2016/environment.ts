import { f, interpolatedRow, namedRow, text } from '@bentang/sheet';
import type { Choice, Operand, Provision, Quantity, Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

const label = {
  V0: text('Friction velocity', 'Kecepatan gesekan angin'),
  Z0: text('Friction length', 'Panjang gesekan'),
  VDZ: text('Design wind speed at the deck', 'Kecepatan angin rencana pada elevasi lantai'),
  PB: text('Base wind pressure', 'Tekanan angin dasar'),
  PD: text('Design wind pressure', 'Tekanan angin rencana'),
  least: text('Least wind load', 'Beban angin minimum'),
  EWs: text('Wind on the side of one span (EWs)', 'Angin pada sisi satu bentang (EWs)'),
  EWL: text('Wind on vehicles (EWL)', 'Angin pada kendaraan (EWL)'),
  moment: text('Moment of the wind on vehicles', 'Momen angin pada kendaraan'),
  wheels: text('Wheel load from wind on vehicles', 'Beban roda akibat angin pada kendaraan'),
  across: text('Skewed wind, across the bridge', 'Angin miring, melintang jembatan'),
  along: text('Skewed wind, along the bridge', 'Angin miring, memanjang jembatan'),
  uplift: text('Wind uplift, at the windward quarter point', 'Gaya angkat angin, di seperempat lebar sisi datang'),
  Tmax: text('Highest mean temperature', 'Temperatur rata-rata maksimum'),
  Tmin: text('Lowest mean temperature', 'Temperatur rata-rata minimum'),
  alpha: text('Coefficient of thermal expansion', 'Koefisien muai panas'),
  movement: text('Thermal movement over the whole length', 'Pergerakan temperatur sepanjang bentang'),
  T1: text('Gradient at the top of the deck', 'Gradien pada permukaan lantai'),
  T2: text('Gradient 100 mm down', 'Gradien pada kedalaman 100 mm'),
  friction: text('Bearing friction (BF)', 'Gesekan perletakan (BF)'),
};

export type Terrain = 'open' | 'suburban' | 'city';

export interface WindSite extends Readonly<Record<'V10' | 'VB' | 'Z', Quantity>> {
  readonly terrain: Choice<Terrain>;
}

export type Wind = Readonly<Record<'VDZ' | 'VB', Quantity>>;

/** Just above 10 m the profile gives less than V10 over rough ground. The speed is not let fall with height. */
export function designWind(sheet: Sheet, { V10, VB, Z, terrain }: WindSite): Wind {
  const s = sheet.under(provisions.wind);
  const V0 = s.lookup(
    'V_0',
    'km/h',
    label.V0,
    namedRow({ title: label.V0, rows: { open: 13.2, suburban: 17.6, city: 19.3 } }, terrain),
  );
  const Z0 = s.lookup(
    'Z_0',
    'm',
    label.Z0,
    namedRow({ title: label.Z0, rows: { open: 0.07, suburban: 1, city: 2.5 } }, terrain),
  );
  const VDZ = s
    .under(provisions.lowWind)
    .piecewise('V_DZ', 'km/h', label.VDZ, [
      [f`${Z} <= 10[m]`, f`${V10}`],
      f`max(${V10}, 2.5 * ${V0} * (${V10} / ${VB}) * ln(${Z} / ${Z0}))`,
    ]);
  return { VDZ, VB };
}

/** A truss's figures serve columns and arches too, and a flat surface's serve the substructure. */
export type Surface = 'girder' | 'truss' | 'truss-leeward' | 'flat';

export function windPressure(sheet: Sheet, { VDZ, VB }: Wind, surface: Surface): Quantity {
  const s = sheet.under(provisions.wind);
  const PB = s.lookup(
    'P_B',
    'kPa',
    label.PB,
    namedRow({ title: label.PB, rows: { girder: 2.4, truss: 2.4, 'truss-leeward': 1.2, flat: 1.9 } }, surface),
  );
  return s.step('P_D', 'kPa', label.PD)`${PB} * (${VDZ} / ${VB})^2`;
}

export function windOnStructure(
  sheet: Sheet,
  wind: Wind,
  area: Operand,
  L: Quantity,
  surface: Exclude<Surface, 'flat'> = 'girder',
): Quantity {
  const s = sheet.under(provisions.wind);
  const PD = windPressure(s, wind, surface);
  const least = s.lookup(
    'w_min',
    'kN/m',
    label.least,
    namedRow({ title: label.least, rows: { girder: 4.4, truss: 4.4, 'truss-leeward': 2.2 } }, surface),
  );
  return s.step('H_EWs', 'kN', label.EWs)`max(${PD} * ${area}, ${least} * ${L})`;
}

/** 1.8 m above the road, and so a line load on the leeward wheels. */
export function windOnVehicles(sheet: Sheet): Record<'horizontal' | 'vertical', Quantity> {
  const s = sheet.under(provisions.windOnVehicles);
  const horizontal = s.constant('T_EWL', 'kN/m', label.EWL, 1.46);
  return { horizontal, vertical: s.step('w_EW', 'kN/m', label.wheels)`${horizontal} * 1.8[m] / 1.75[m]` };
}

export function vehicleWindMoment(s: Sheet, horizontal: Quantity, arm: Operand): Quantity {
  return s.under(provisions.windOnVehicles).step('m_EWL', 'kNm/m', label.moment)`${horizontal} * ${arm}`;
}

/** At 0°, 15°, 30°, 45° and 60° from the normal. */
const SKEWED = {
  truss: { unit: 'kPa', across: [3.6, 3.4, 3.1, 2.3, 1.1], along: [0, 0.6, 1.3, 2, 2.4] },
  girder: { unit: 'kPa', across: [2.4, 2.1, 2, 1.6, 0.8], along: [0, 0.3, 0.6, 0.8, 0.9] },
  vehicles: { unit: 'kN/m', across: [1.46, 1.28, 1.2, 0.96, 0.5], along: [0, 0.18, 0.35, 0.47, 0.55] },
} as const;

export function skewedWind(
  sheet: Sheet,
  angle: Quantity,
  on: keyof typeof SKEWED,
): Record<'across' | 'along', Quantity> {
  const s = sheet.under(provisions.skewWind);
  const part = (way: 'across' | 'along', symbol: string): Quantity => {
    const rows = SKEWED[on][way].map((value, i) => [15 * i, value] as const);
    return s.lookup(
      symbol,
      SKEWED[on].unit,
      label[way],
      interpolatedRow({ title: label[way], keyUnit: 'deg', rows }, angle),
    );
  };
  return { across: part('across', 'P_y'), along: part('along', 'P_x') };
}

/** In Kuat III and Daya layan IV only. */
export function windUplift(s: Sheet, width: Quantity): Quantity {
  return s.under(provisions.uplift).step('w_up', 'kN/m', label.uplift)`0.96[kPa] * ${width}`;
}

export type TemperatureRange = Readonly<Record<'Tmax' | 'Tmin', Quantity>>;

export function temperatureRange(
  sheet: Sheet,
  altitude: Quantity,
  deck: 'concrete' | 'steel',
  provision: Provision = provisions.temperature,
): TemperatureRange {
  const s = sheet.under(provision);
  return {
    Tmax: s.constant('T_max', 'degC', label.Tmax, deck === 'steel' ? 45 : 40),
    Tmin: s.piecewise('T_min', 'degC', label.Tmin, [[f`${altitude} > 500[m]`, f`10[degC]`], f`15[degC]`]),
  };
}

/** Of concrete of strength `fc`, or else of steel. */
export function thermalExpansion(s: Sheet, fc?: Quantity): Quantity {
  return s.piecewise(
    'alpha',
    '1/degC',
    label.alpha,
    fc ? [[f`${fc} < 30[MPa]`, f`0.000010[1/degC]`], f`0.000011[1/degC]`] : [f`0.000012[1/degC]`],
  );
}

export function thermalMovement(s: Sheet, alpha: Quantity, L: Quantity, { Tmax, Tmin }: TemperatureRange): Quantity {
  return s.step('Delta_T', 'mm', label.movement)`${alpha} * ${L} * (${Tmax} - ${Tmin})`;
}

/** It falls from T2 to nothing 400 mm below the top, and rises over the lowest 200 mm to T3 at the soffit. */
export type Gradient = Readonly<Record<'T1' | 'T2', Quantity>> & { readonly T3?: Quantity };

export function temperatureGradient(sheet: Sheet, altitude: Quantity, T3?: Quantity): Gradient {
  const s = sheet.under(provisions.gradient);
  const high = f`${altitude} > 500[m]`;
  return {
    T1: s.piecewise('T_1', 'degC', label.T1, [[high, f`17[degC]`], f`12[degC]`]),
    T2: s.piecewise('T_2', 'degC', label.T2, [[high, f`11[degC]`], f`8[degC]`]),
    T3,
  };
}

export function bearingFriction(s: Sheet, mu: Quantity, permanentReaction: Operand): Quantity {
  return s.under(provisions.friction).step('T_BF', 'kN', label.friction)`${mu} * ${permanentReaction}`;
}
