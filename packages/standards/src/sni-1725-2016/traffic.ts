import type { Vehicle } from '@bentang/analysis';
import { f, interpolatedRow, namedRow, text, valueIn } from '@bentang/sheet';
import type { Choice, Formula, NumericTable, Quantity, Sheet } from '@bentang/sheet';
import * as edition2005 from '../rsni-t-02-2005/traffic';
import { provisions } from './provisions';

const label = {
  lanes: text('Design lanes', 'Jumlah lajur rencana'),
  m: text('Multiple presence factor', 'Faktor kepadatan lajur'),
  worstLength: text('Loaded length that gives the greatest effect', 'Panjang terbebani yang memberi pengaruh terbesar'),
  equivalent: text(
    'Uniform load on the whole length with the same effect',
    'Beban merata sepanjang bentang dengan pengaruh setara',
  ),
  scaled: text('Lane load D as the authority scales it', 'Beban lajur D setelah diskalakan'),
  width: text('Width of lane load D at full intensity', 'Lebar beban lajur D berintensitas penuh'),
  buried: text('Dynamic allowance below ground', 'Faktor beban dinamis di bawah tanah'),
  axles: text('Axle weight for braking', 'Berat gandar untuk gaya rem'),
  perLane: text('Braking force on one lane', 'Gaya rem pada satu lajur'),
  braking: text('Braking force on the span (TB)', 'Gaya rem pada bentang (TB)'),
  centrifugal: text('Centrifugal force over axle weight (TR)', 'Gaya sentrifugal dibagi berat gandar (TR)'),
  pedestrian: text('Pedestrian load (TP)', 'Beban pejalan kaki (TP)'),
  collision: text(
    'Collision by a vehicle, 1.2 m above the ground (TC)',
    'Tumbukan kendaraan, 1,2 m di atas tanah (TC)',
  ),
  daily: text('Daily trucks in one lane', 'Truk harian pada satu lajur'),
  twoTrucks: text('Reaction from two trucks in one lane', 'Reaksi akibat dua truk pada satu lajur'),
  placed: text(
    '15 m apart, with each axle over the pier in turn',
    'Berjarak 15 m, dengan tiap gandar bergiliran di atas pilar',
  ),
  oneLane: text('Share of the trucks in one lane', 'Bagian truk pada satu lajur'),
};

/** In kN and m. */
export const truck: Vehicle = edition2005.truck;
export const fatigueTruck: Vehicle = { axleLoads: truck.axleLoads, spacings: [5, 5] };

/** For hogging and inner piers: two trucks from 15 m to `farthest` apart. Some take them at 90%. */
export function twoTrucks(farthest: number, scale: 1 | 0.9 = 1): Vehicle {
  return {
    axleLoads: [...truck.axleLoads, ...truck.axleLoads].map((load) => scale * load),
    spacings: [5, 4, { min: 15, max: Math.max(15, farthest) }, 5, 4],
  };
}

/** The greatest reaction of `twoTrucks` in one lane on the pier between two simple spans, with no dynamic allowance. */
export function twoTrucksOnPier(s: Sheet, L1: Quantity, L2: Quantity): Quantity {
  const { axleLoads } = twoTrucks(15);
  // The influence line falls away from the pier, so the trucks close up and one axle stands over it.
  const places = [0, 5, 9, 24, 29, 33];
  const [a, b] = [valueIn(L1, 'm'), valueIn(L2, 'm')];
  const reactions = places.flatMap((over) =>
    [1, -1].map((way) =>
      places.reduce((total, place, i) => {
        const x = way * (place - over);
        return total + (axleLoads[i] ?? 0) * Math.max(0, x < 0 ? 1 + x / a : 1 - x / b);
      }, 0),
    ),
  );
  return s.under(provisions.twoTrucks).solved('R_2T', 'kN', label.twoTrucks, {
    method: 'two trucks over a pier',
    description: label.placed,
    inputs: [L1, L2],
    value: Math.max(...reactions),
  });
}

/** With a median, and in a gap of the table, each whole 2.75 m is a lane. */
export function designLanes(sheet: Sheet, w: Quantity, median?: Choice<'none' | 'median'>): Quantity {
  const s = sheet.under(provisions.lanes);
  if (median?.option === 'median')
    return s.given(median).step('n_l', '-', label.lanes)`max(1, min(6, floor(${w} / 2.75[m])))`;
  return s.piecewise('n_l', '-', label.lanes, [
    [f`${w} < 5.25[m]`, f`1`],
    [f`${w} < 7.5[m]`, f`2`],
    [f`${w} < 10[m]`, f`3`],
    [f`${w} < 12.5[m]`, f`4`],
    [f`${w} < 15.25[m]`, f`5`],
    f`6`,
  ]);
}

export function multiplePresence(sheet: Sheet, lanes?: Quantity): Quantity {
  return sheet
    .under(provisions.presence)
    .piecewise('m', '-', label.m, lanes ? [[f`${lanes} > 1`, f`1.0`], f`1.2`] : [f`1.2`]);
}

export interface LaneOptions {
  readonly loadedLength: Choice<'whole' | 'worst'>;
  readonly scale: Quantity;
  readonly across: Choice<'full' | 'reduced'>;
}

function scaled(s: Sheet, symbol: string, load: Quantity, { scale }: LaneOptions): Quantity {
  return scale.base === 1
    ? load
    : s.under(provisions.laneScale).step(symbol, load.unit.name, label.scaled)`${scale} * ${load}`;
}

/**
 * For a triangular influence line of length a. Loading a part l of it, around its peak, covers 1 − (1 − l/a)² of its
 * area, and the product with q is greatest at l = a − 15 m.
 */
export function laneIntensity(sheet: Sheet, a: Quantity | Formula, options: LaneOptions): Quantity {
  if (options.loadedLength.option === 'whole')
    return scaled(sheet, 'q_D', edition2005.laneIntensity(sheet, a, provisions.laneLoad), options);
  const s = sheet.given(options.loadedLength).under(provisions.laneLoad);
  const l = s.step('L_q', 'm', label.worstLength)`min(${a}, max(30[m], ${a} - 15[m]))`;
  const q = edition2005.laneIntensity(s, l, provisions.laneLoad);
  return scaled(s, 'q_D', s.step('q_eq', 'kPa', label.equivalent)`${q} * (1 - (1 - ${l} / ${a})^2)`, options);
}

export function knifeEdge(s: Sheet, options: LaneOptions): Quantity {
  return scaled(s, 'p_D', edition2005.knifeEdge(s, provisions.laneLoad), options);
}

export function loadedWidth(s: Sheet, w: Quantity, { across }: LaneOptions): Quantity {
  const step = s.given(across).under(provisions.laneSpread).step('b_D', 'm', label.width);
  return across.option === 'full' ? step`${w}` : step`(${w} + min(${w}, 5.5[m])) / 2`;
}

/** On a part that lies `depth` below the ground, or on a buried structure under that much cover. */
export function buriedAllowance(s: Sheet, depth: Quantity, atSurface?: Quantity): Quantity {
  const step = s.under(provisions.buriedAllowance).step('DLA_z', '-', label.buried);
  return atSurface ? step`${atSurface} * max(0, 1 - ${depth} / 2[m])` : step`0.40 - 0.30 * min(1, ${depth} / 2[m])`;
}

export interface BrakingOptions {
  readonly brakingAxles: Choice<'truck' | 'axle'>;
  readonly brakingLane: Choice<'unreduced' | 'reduced'>;
}

/** `lanes` are all that may ever carry traffic in one direction. */
export function braking(
  sheet: Sheet,
  { L, lanes }: Record<'L' | 'lanes', Quantity>,
  { brakingAxles, brakingLane }: BrakingOptions,
): Quantity {
  const s = sheet.under(provisions.braking);
  const axles = s.lookup(
    'W_TB',
    'kN',
    label.axles,
    namedRow({ title: label.axles, rows: { truck: 500, axle: 225 } }, brakingAxles),
  );
  const q =
    brakingLane.option === 'reduced'
      ? edition2005.laneIntensity(s.scope('braking'), L, provisions.laneLoad)
      : f`9[kPa]`;
  const perLane = s
    .given(brakingLane)
    .step('T_TB,1', 'kN', label.perLane)`max(0.25 * ${axles}, 0.05 * (500[kN] + ${q} * 2.75[m] * ${L}))`;
  return s.step('T_TB', 'kN', label.braking)`${multiplePresence(s.scope('braking'), lanes)} * ${lanes} * ${perLane}`;
}

/** Radial, 1.8 m above the road, and to be taken with the multiple presence factor. */
export function centrifugalFactor(
  s: Sheet,
  { v, R }: Record<'v' | 'R', Quantity>,
  state: 'strength' | 'fatigue' = 'strength',
): Quantity {
  return s
    .under(provisions.centrifugal)
    .step('C_TR', '-', label.centrifugal)`${state === 'fatigue' ? f`1.0` : f`4 / 3`} * ${v}^2 / (9.81[m/s2] * ${R})`;
}

export function pedestrianPressure(sheet: Sheet, width: Quantity, footways: Choice<'all' | 'wide'>): Quantity {
  const s = sheet.given(footways).under(footways.option === 'all' ? provisions.pedestrian : provisions.narrowFootway);
  // The tolerance keeps a footway of exactly 0.6 m on one side of the limit.
  return s.piecewise(
    'q_TP',
    'kPa',
    label.pedestrian,
    footways.option === 'all' ? [f`5[kPa]`] : [[f`${width} > 0.6001[m]`, f`5[kPa]`], f`0[kPa]`],
  );
}

/** On a support without protection, within 9 m of a road's edge or 15 m of a track's centre. */
export function collisionForce(s: Sheet): Quantity {
  return s.under(provisions.collision).constant('T_TC', 'kN', label.collision, 1800);
}

const oneLaneTable: NumericTable = {
  title: label.oneLane,
  keyUnit: '-',
  rows: [
    [1, 1],
    [2, 0.85],
    [3, 0.8],
  ],
};

export function singleLaneTrucks(sheet: Sheet, { daily, lanes }: Record<'daily' | 'lanes', Quantity>): Quantity {
  const s = sheet.under(provisions.fatigue);
  return s.step(
    'ADTT_SL',
    '-',
    label.daily,
  )`${s.lookup('p_t', '-', label.oneLane, interpolatedRow(oneLaneTable, lanes))} * ${daily}`;
}
