import { PanelDeck, worstPattern, type FallingLoad, type Ordinates } from '@bentang/analysis';
import { remembered, text, valueIn, type Quantity, type Sheet } from '@bentang/sheet';
import { loads2016 } from '@bentang/standards';
import type { RoadLoads } from '../road-loads';
import type { Layout } from './layout';

const label = {
  length: text('Loaded length', 'Panjang terbebani'),
  area: text('Loaded area of footway', 'Luas trotoar yang dibebani'),
  equivalent: text('Equivalent span for the dynamic allowance', 'Bentang ekuivalen untuk faktor beban dinamis'),
};

export const LANE_WIDTH = 2.75;

/** The influence of a unit load spread over the left half of the carriageway, and over the right half. */
export type Lines = readonly [left: Ordinates, right: Ordinates];

/** Magnitudes, with the dynamic allowances. */
export type Adverse = Readonly<Record<'TD' | 'TT' | 'TP', number>>;

export interface TrafficEffect {
  readonly max: Adverse;
  readonly min: Adverse;
  /** From one truck in an outer lane. */
  readonly range: number;
  readonly lines?: Lines;
}

const NONE: Adverse = { TD: 0, TT: 0, TP: 0 };
export const NO_TRAFFIC: TrafficEffect = { max: NONE, min: NONE, range: 0 };

/** No less than the effect at a share of the way between two others. */
export function between(a: TrafficEffect, b: TrafficEffect, share: number): TrafficEffect {
  if (share === 0 || share === 1) return share === 0 ? a : b;
  const mixed = (p: number, q: number): number => p + share * (q - p);
  const both = (p: Adverse, q: Adverse): Adverse => ({
    TD: mixed(p.TD, q.TD),
    TT: mixed(p.TT, q.TT),
    TP: mixed(p.TP, q.TP),
  });
  return { max: both(a.max, b.max), min: both(a.min, b.min), range: mixed(a.range, b.range) };
}

/** Asks the clause once for each length. Lengths are rounded down to 0.1 m, which never lightens the load. */
function tabulated(clause: (length: number) => Quantity, longest: number): FallingLoad {
  const known = new Map<number, number>();
  const intensity = (length: number): number =>
    remembered(known, Math.max(1, Math.floor(10 * length + 1e-6)), (tenths) => valueIn(clause(tenths / 10), 'kPa'));
  let [plateau, beyond] = [0, Math.ceil(10 * longest)];
  while (beyond - plateau > 1) {
    const middle = (plateau + beyond) >> 1;
    if (intensity(middle / 10) < intensity(0)) beyond = middle;
    else plateau = middle;
  }
  return { intensity, plateau: plateau / 10 };
}

/** Places the traffic for each effect: along the bridge by its influence lines, and across it towards the worse side. */
export class Traffic {
  readonly laneAllowance: Quantity;
  readonly lane: FallingLoad;
  readonly crowd: FallingLoad;
  /** The widths of lane load on the worse half and on the other, which have its total and its centroid. */
  readonly widths: readonly [heavy: number, light: number];
  /** For one truck up to one in every lane, packed to one side: their number with its factor, and their centroid. */
  readonly convoys: readonly { readonly count: number; readonly trucks: number; readonly offset: number }[];
  private readonly deck: PanelDeck;
  private readonly truck: (line: Ordinates, sign: number) => number;
  private readonly given: Readonly<Record<'knife' | 'dynamic' | 'walkway' | 'carriageway' | 'outerLane', number>>;
  private readonly outerLines: Lines;

  constructor(s: Sheet, loads: RoadLoads, { plane, length }: Layout, L: Quantity) {
    const { rules, deck } = loads;
    const { panel, supports } = plane;
    const spans = supports.length - 1;
    const equivalent =
      spans === 1
        ? L
        : s
            .under(rules.provisions.laneSpread)
            .step('L_E', 'm', label.equivalent)`sqrt(${L} / 3 * max(${deck.span}, (${L} - ${deck.span}) / 2))`;
    this.laneAllowance = rules.laneAllowance(s, equivalent);
    this.deck = new PanelDeck(panel, plane.deck.length - 1, supports.slice(1, -1));
    this.truck = this.deck.vehicle(loads2016.truck);
    this.outerLines = [new Float64Array(plane.deck.length), new Float64Array(plane.deck.length)];

    const quiet = s.untraced();
    const [carriageway, walkway] = [valueIn(deck.carriageway, 'm'), valueIn(deck.walkway, 'm')];
    this.lane = tabulated(
      (loaded) => rules.laneIntensity(quiet, quiet.constant('L', 'm', label.length, loaded)),
      length,
    );
    this.crowd = tabulated(
      (loaded) =>
        rules.pedestrianPressure(quiet, {
          area: quiet.constant('A', 'm2', label.area, loaded * walkway),
          width: deck.walkway,
        }),
      length,
    );
    const loaded = valueIn(loads.loadedWidth, 'm');
    const full = 2 * loaded - carriageway;
    const shift = (full * (carriageway - full)) / (2 * carriageway);
    this.widths = [loaded / 2 + shift, loaded / 2 - shift];

    const lanes = loads.lanes.base;
    const laneWidth = Math.min(LANE_WIDTH, carriageway / lanes);
    const lone = rules.lonePresence?.(quiet).base ?? 1;
    this.convoys = Array.from({ length: lanes }, (_, i) => ({
      count: i + 1,
      trucks: i === 0 ? lone : i + 1,
      offset: (carriageway - (i + 1) * laneWidth) / 2,
    }));
    this.given = {
      knife: (1 + this.laneAllowance.base) * valueIn(loads.p, 'kN/m'),
      dynamic: 1 + loads.truckAllowance.base,
      outerLane: (carriageway - laneWidth) / 2,
      carriageway,
      walkway,
    };
  }

  /** Where the lane load stands on the worse half. */
  pattern(lines: Lines, sign: number): ReturnType<typeof worstPattern> {
    const [left, right] = lines.map((line) => worstPattern(this.deck.lobes(line, sign), this.lane));
    return (right && left && right.effect > left.effect ? right : left) ?? worstPattern([], this.lane);
  }

  effectOf(lines: Lines): TrafficEffect {
    const [left, right] = lines;
    const { dynamic, outerLane, carriageway } = this.given;
    const [leftLane, rightLane] = this.outerLines;
    const reach = (2 * outerLane) / carriageway;
    let largest = 0;
    for (let i = 0; i < left.length; i++) {
      const a = left[i] ?? 0;
      const b = right[i] ?? 0;
      leftLane[i] = (a + b) / 2 + reach * (a - b);
      rightLane[i] = (a + b) / 2 - reach * (a - b);
      largest = Math.max(largest, Math.abs(a), Math.abs(b));
    }
    if (largest < 1e-9) return NO_TRAFFIC;
    const [leftMax, rightMax] = [this.truck(leftLane, 1), this.truck(rightLane, 1)];
    const [leftMin, rightMin] = [this.truck(leftLane, -1), this.truck(rightLane, -1)];
    return {
      max: this.adverse(lines, 1, leftMax, rightMax),
      min: this.adverse(lines, -1, leftMin, rightMin),
      range: dynamic * Math.max(leftMax + leftMin, rightMax + rightMin),
      lines,
    };
  }

  private adverse(lines: Lines, sign: number, leftTruck: number, rightTruck: number): Adverse {
    const { knife, dynamic, walkway, outerLane } = this.given;
    let [worse, other, crowd] = [0, 0, 0];
    for (const line of lines) {
      const lobes = this.deck.lobes(line, sign);
      // Where two spans that meet are both adverse, as for hogging over a pier, each takes a knife edge.
      const peaks = this.deck.peaks(line, sign);
      const edges = peaks.reduce((most, peak, span) => Math.max(most, peak + (peaks[span + 1] ?? 0)), 0);
      const effect = worstPattern(lobes, this.lane).effect + knife * edges;
      other = Math.min(worse, effect);
      worse = Math.max(worse, effect);
      if (walkway > 0) crowd += walkway * worstPattern(lobes, this.crowd).effect;
    }
    let TT = 0;
    for (const { trucks, offset } of this.convoys) {
      const lean = outerLane > 1e-9 ? (Math.abs(leftTruck - rightTruck) * offset) / outerLane : 0;
      TT = Math.max(TT, (dynamic * trucks * (leftTruck + rightTruck + lean)) / 2);
    }
    return { TD: this.widths[0] * worse + this.widths[1] * other, TT, TP: crowd };
  }
}
