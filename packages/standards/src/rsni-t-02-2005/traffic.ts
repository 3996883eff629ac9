import type { Vehicle } from '@bentang/analysis';
import { bandRow, f, sum, text } from '@bentang/sheet';
import type { Formula, NumericTable, Provision, Quantity, Sheet } from '@bentang/sheet';
import { provisions } from './provisions';

// SNI 1725:2016 keeps the lane load and the truck. Where a function takes a provision, that edition cites its own.

const label = {
  lanes: text('Design lanes', 'Jumlah lajur rencana'),
  q: text('Uniform lane load (BTR)', 'Beban terbagi rata (BTR)'),
  p: text('Knife-edge load (BGT)', 'Beban garis terpusat (BGT)'),
  laneAllowance: text('Dynamic allowance on the knife edge', 'Faktor beban dinamis untuk BGT'),
  truckAllowance: text('Dynamic allowance on the truck', 'Faktor beban dinamis untuk truk'),
  share: text('Share of a whole truck on the girder', 'Bagian satu truk penuh pada gelagar'),
  leverShare: text('Share of the trucks by the lever rule', 'Bagian truk menurut aturan tuas'),
  heavyAxle: text('Heaviest axle', 'Gandar terberat'),
  truckEffect: text('Truck T on the girder', 'Truk T pada gelagar'),
  truckReaction: text(
    'Truck T, with at least half of the axle over the support',
    'Truk T, dengan sedikitnya setengah gandar di atas tumpuan',
  ),
  braking: text('Braking force', 'Gaya rem'),
  brakingArm: text('Height of the braking force above the centroid', 'Tinggi gaya rem di atas titik berat'),
  pedestrian: text('Pedestrian load', 'Beban pejalan kaki'),
  kerb: text('Ultimate thrust on the kerb', 'Gaya dorong ultimit pada kerb'),
  tooWide: text(
    'The truck distribution factors hold for girders up to 4.3 m apart.',
    'Faktor distribusi truk berlaku untuk jarak gelagar hingga 4,3 m.',
  ),
};

export const HEAVY_AXLE = 225;

/** Truck T in kN and m. */
export const truck: Vehicle = { axleLoads: [50, HEAVY_AXLE, HEAVY_AXLE], spacings: [5, { min: 4, max: 9 }] };

/** A width in a gap of the standard's table takes the row above. */
const laneTable: NumericTable = {
  title: text('Design lanes by carriageway width', 'Lajur rencana menurut lebar jalur'),
  keyUnit: 'm',
  rows: [
    [5, 1],
    [8.25, 2],
    [11.25, 3],
    [15, 4],
    [18.75, 5],
    [22.5, 6],
  ],
};

export function designLanes(s: Sheet, carriageway: Quantity): Quantity {
  return s.under(provisions.lanes).lookup('n_l', '-', label.lanes, bandRow(laneTable, carriageway));
}

export function laneIntensity(
  s: Sheet,
  loadedLength: Quantity | Formula,
  provision: Provision = provisions.laneLoad,
): Quantity {
  return s
    .under(provision)
    .piecewise('q', 'kPa', label.q, [
      [f`${loadedLength} <= 30[m]`, f`9[kPa]`],
      f`9[kPa] * (0.5 + 15[m] / ${loadedLength})`,
    ]);
}

export function knifeEdge(s: Sheet, provision: Provision = provisions.laneLoad): Quantity {
  return s.under(provision).constant('p', 'kN/m', label.p, 49);
}

/** For a continuous girder, L is the root of the mean span times the longest. */
export function laneAllowance(s: Sheet, L: Quantity, provision: Provision = provisions.dynamicAllowance): Quantity {
  return s
    .under(provision)
    .piecewise('DLA', '-', label.laneAllowance, [
      [f`${L} <= 50[m]`, f`0.40`],
      [f`${L} < 90[m]`, f`0.40 - 0.10 * (${L} - 50[m]) / 40[m]`],
      f`0.30`,
    ]);
}

export function truckAllowance(s: Sheet, provision: Provision = provisions.dynamicAllowance): Quantity {
  return s.under(provision).constant('DLA_T', '-', label.truckAllowance, 0.3);
}

/** Whole trucks, not wheel lines, for I-girders under a concrete deck. Without `lanes`, one truck is on the deck. */
export function truckShare(
  sheet: Sheet,
  spacing: Quantity,
  lanes?: Quantity,
  provision: Provision = provisions.truck,
): Quantity {
  const s = sheet.under(provision);
  s.require(f`${spacing} <= 4.3[m]`, spacing, label.tooWide);
  const alone = f`${spacing} / 4.2[m]`;
  return s.piecewise('g', '-', label.share, lanes ? [[f`${lanes} > 1`, f`${spacing} / 3.4[m]`], alone] : [alone]);
}

/**
 * Trucks centred in the 2.75 m lanes nearest the kerb, on a slab hinged over the next girder.
 * `reach` runs from the kerb to that girder.
 */
export function truckShareByLever(
  s: Sheet,
  reach: Quantity,
  spacing: Quantity,
  lanes?: Quantity,
  provision: Provision = provisions.truck,
): Quantity {
  const first = [f`0.5[m]`, f`2.25[m]`];
  const second = [f`3.25[m]`, f`5.0[m]`];
  const share = (wheels: Formula[]): Formula =>
    f`${sum(wheels.map((y) => f`max(0, ${reach} - ${y})`))} / (2 * ${spacing})`;
  const alone = share(first);
  return s
    .under(provision)
    .piecewise(
      'g_lever',
      '-',
      label.leverShare,
      lanes ? [[f`${lanes} > 1`, share([...first, ...second])], alone] : [alone],
    );
}

export interface TruckOnGirder {
  readonly share: Quantity;
  readonly allowance: Quantity;
  readonly provision: Provision;
}

export function truckEffect(
  s: Sheet,
  symbol: string,
  whole: Quantity,
  { share, allowance, provision }: TruckOnGirder,
): Quantity {
  return s.under(provision).step(symbol, whole.unit.name, label.truckEffect)`(1 + ${allowance}) * ${share} * ${whole}`;
}

/** The slab cannot spread an axle that stands on the support. */
export function truckReaction(
  sheet: Sheet,
  endShear: Quantity,
  { share, allowance, provision }: TruckOnGirder,
): Quantity {
  const s = sheet.under(provision);
  const P = s.constant('P_T', 'kN', label.heavyAxle, HEAVY_AXLE);
  return s.step('R_TT', 'kN', label.truckReaction)`${endShear} + (1 + ${allowance}) * max(0, 0.5 - ${share}) * ${P}`;
}

/** 5% of lane load D on a strip, at full intensity for any length and with no dynamic allowance. */
export function brakingForce(s: Sheet, { width, L, p }: Record<'width' | 'L' | 'p', Quantity>): Quantity {
  return s.under(provisions.braking).step('T_TB', 'kN', label.braking)`0.05 * (9[kPa] * ${L} + ${p}) * ${width}`;
}

export function brakingArm(
  s: Sheet,
  asphalt: Quantity,
  slabTopToCentroid: Quantity,
  provision: Provision = provisions.braking,
): Quantity {
  return s.under(provision).step('e_TB', 'm', label.brakingArm)`1.8[m] + ${asphalt} + ${slabTopToCentroid}`;
}

export function pedestrianPressure(s: Sheet, area: Quantity): Quantity {
  return s
    .under(provisions.pedestrian)
    .piecewise('q_TP', 'kPa', label.pedestrian, [
      [f`${area} <= 10[m2]`, f`5[kPa]`],
      [f`${area} < 100[m2]`, f`5[kPa] - 3[kPa] * (${area} - 10[m2]) / 90[m2]`],
      f`2[kPa]`,
    ]);
}

/** Already factored. It exceeds the older rule of 1.8 times 500 kgf/m, and SNI 1725:2016 gives no other. */
export function kerbThrust(s: Sheet): Quantity {
  return s.under(provisions.kerb).constant('H_k', 'kN/m', label.kerb, 15);
}
