import { f, literal, sum, text, type Operand, type Quantity, type Sheet } from '@bentang/sheet';
import { surfacingPressure, type Position, type RoadLoads } from '../road-loads';
import type { Carried, Weights } from './carried';
import { roadTraffic, vehicleHeight, type RoadPattern, type RoadShares, type RoadSharing } from './road-traffic';

const label = {
  slab: text('Weight of the slab', 'Berat pelat'),
  MA: text('Superimposed dead load (MA), with the barriers', 'Beban mati tambahan (MA), termasuk penghalang'),
  lane: text('Width of lane load', 'Lebar beban lajur'),
  trucks: text('Number of trucks', 'Jumlah truk'),
  crowd: text('Pedestrian load', 'Beban pejalan kaki'),
  laneMoment: text('Width of lane load times its arm', 'Lebar beban lajur kali lengannya'),
  truckMoment: text('Number of trucks times their arm', 'Jumlah truk kali lengannya'),
  crowdMoment: text('Pedestrian load times its arm', 'Beban pejalan kaki kali lengannya'),
  area: text('Loaded area of one footway', 'Luas satu trotoar yang dibebani'),
  footway: text('Pedestrians on one footway', 'Pejalan kaki pada satu trotoar'),
  reach: text('Kerb to the second box', 'Kerb ke boks kedua'),
  single: text('Share of the fatigue truck', 'Bagian truk fatik'),
  unit: text('A length of deck', 'Satuan panjang lantai'),
  wind: text('Wind on the structure', 'Angin pada struktur'),
  depth: text('Depth exposed to the wind', 'Tinggi bidang yang terkena angin'),
};

const shares = (s: Sheet, lane: Operand, trucks: Operand, crowd: Operand): RoadShares => ({
  lane: s.step('b_D', 'm', label.lane)`${lane}`,
  trucks: s.step('n_T', '-', label.trucks)`${trucks}`,
  crowd: s.step('w_TP', 'kN/m', label.crowd)`${crowd}`,
});

const presence = (s: Sheet, { rules }: RoadLoads): Operand => rules.lonePresence?.(s) ?? f`1`;

/** Half of a `width` of road is loaded, and one footway at `arm`. Trucks stand against the edge, as many as do most. */
function oneSide(
  sheet: Sheet,
  loads: RoadLoads,
  width: Operand,
  footway: Quantity,
  arm: Operand,
): RoadPattern['oneSide'] {
  const s = sheet.scope('side');
  const lone = presence(s, loads);
  const some = shares(s, f`${width} / 2`, f`max(${lone}, ${width} / 5.5[m])`, footway);
  return {
    loads: some,
    moments: {
      lane: s.step('m_D', 'm2', label.laneMoment)`${width}^2 / 8`,
      trucks: s.step('m_T', 'm', label.truckMoment)`max(${lone} * (${width} - 2.75[m]) / 2, ${width}^2 / 22[m])`,
      crowd: s.step('m_TP', 'kNm/m', label.crowdMoment)`${footway} * ${arm}`,
    },
  };
}

interface WholeDeck {
  readonly weights: Weights;
  readonly pattern: RoadPattern;
  readonly footway: Quantity;
}

function wholeDeck(sheet: Sheet, loads: RoadLoads, shortest: Quantity): WholeDeck {
  const s = sheet.scope('deck');
  const { deck, rules, lanes } = loads;
  const { slab, barrier, surfacing, carriageway, footwayWidth, walkway } = deck;
  const area = s.step('A_TP', 'm2', label.area)`${walkway} * ${shortest}`;
  const footway = s.step(
    'w_f',
    'kN/m',
    label.footway,
  )`${rules.pedestrianPressure(s, { area, width: walkway })} * ${walkway}`;
  const edge = f`${deck.footway.thickness} * ${deck.footway.unitWeight} * ${footwayWidth} + ${barrier.weight} + ${barrier.services}`;
  const rain = f`${surfacing.water} * ${surfacing.waterWeight} * (${deck.width} - ${carriageway})`;
  return {
    footway,
    weights: {
      slab: s.step('w_slab', 'kN/m', label.slab)`${deck.width} * ${slab.thickness} * ${slab.unitWeight}`,
      MA: s.step('w_MA', 'kN/m', label.MA)`${surfacingPressure(deck)} * ${carriageway} + ${rain} + 2 * ${edge}`,
    },
    pattern: {
      ...shares(s, loads.loadedWidth, f`max(${lanes}, ${presence(s, loads)})`, f`2 * ${footway}`),
      oneSide: oneSide(s, loads, carriageway, footway, f`(${carriageway} + ${footwayWidth}) / 2`),
    },
  };
}

function carriedOf(
  s: Sheet,
  loads: RoadLoads,
  own: Weights,
  bridge: Weights,
  sharing: RoadSharing,
  spacing: Quantity,
): Carried {
  const { deck, rules } = loads;
  return {
    ...{ road: loads, ...own, bridge, spacing, girders: sharing.girders, isJoined: true },
    ...{ construction: loads.construction, cycles: loads.cycles, temperature: loads.temperature },
    surface: deck.surfacing.asphalt,
    windHeight: vehicleHeight(s, loads),
    wind(s, below) {
      const L = s.constant('L_1', 'm', label.unit, 1);
      const depth = s.step('d_EW', 'm', label.depth)`${below} + ${deck.barrier.height}`;
      const force = rules.windOnStructure(s, { width: deck.width, depth, L });
      return { EWs: s.step('w_EWs', 'kN/m', label.wind)`${force} / ${L}`, EWL: loads.vehicleWind };
    },
    traffic: (s, beam) => roadTraffic(s, loads, sharing, beam),
  };
}

/** The outer box by the lever rule, and never less than the strip of road that an inner one has over it. */
function outerBox(
  s: Sheet,
  loads: RoadLoads,
  S: Quantity,
  footway: Quantity,
): Pick<RoadSharing, 'girder' | 'singleTruck'> {
  const { deck, lanes } = loads;
  const reach = s.step('y_r', 'm', label.reach)`max(0, 1.5 * ${S} - ${deck.kerb})`;
  const inLane = (i: number): Operand => f`max(0, ${reach} - ${literal(i + 0.5)} * 2.75[m]) / ${S}`;
  const singleTruck = s.step('g_1', '-', label.single)`max(${inLane(0)}, min(1, ${S} / 2.75[m]))`;
  const several = sum(Array.from({ length: lanes.base }, (_, i) => inLane(i)));
  return {
    singleTruck,
    girder: {
      ...shares(
        s,
        f`max(min(${S}, ${deck.carriageway}), ${reach}^2 / (2 * ${S}))`,
        f`max(${several}, ${presence(s, loads)} * ${singleTruck}, min(${lanes}, ${S} / 2.75[m]))`,
        f`1.5 * ${footway}`,
      ),
      oneSide: oneSide(s, loads, S, footway, f`${S} / 2`),
    },
  };
}

/** Boxes `S` apart under one slab share its permanent loads equally. */
export function roadOnBoxes(s: Sheet, loads: RoadLoads, boxes: Quantity, S: Quantity, shortest: Quantity): Carried {
  const { weights, pattern, footway } = wholeDeck(s, loads, shortest);
  const own = {
    slab: s.step('w_slab', 'kN/m', label.slab)`${weights.slab} / ${boxes}`,
    MA: s.step('w_MA', 'kN/m', label.MA)`${weights.MA} / ${boxes}`,
  };
  const traffic =
    boxes.base > 1 ? outerBox(s.given(boxes), loads, S, footway) : { girder: pattern, singleTruck: boxes };
  return carriedOf(s, loads, own, weights, { ...traffic, bridge: pattern, girders: boxes }, S);
}

/** One of the deck's girders, by the lever rule. */
export function roadOnGirder(s: Sheet, loads: RoadLoads, position: Position, shortest: Quantity): Carried {
  const { weights, pattern } = wholeDeck(s, loads, shortest);
  const { wSlab, wMA, wBarrier, wTP, laneWidth, truck, singleTruck } = loads[position];
  const { count, spacing } = loads.deck.girders;
  const own = { slab: wSlab, MA: s.step('w_MA', 'kN/m', label.MA)`${sum(wBarrier ? [wMA, wBarrier] : [wMA])}` };
  const sharing = { girder: shares(s, laneWidth, truck, wTP ?? f`0`), singleTruck, bridge: pattern, girders: count };
  return { ...carriedOf(s, loads, own, weights, sharing, spacing), windDown: loads.wEW };
}
