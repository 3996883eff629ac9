import {
  f,
  greatest,
  sum,
  text,
  type Choice,
  type Formula,
  type Operand,
  type Quantity,
  type Sheet,
} from '@bentang/sheet';
import { concrete, railway, transit } from '@bentang/standards';
import type { Analysed } from '../continuous-girder/forces';
import type { RailLoads } from '../rail-loads';
import type { RoadLoads } from '../road-loads';
import type { DeckInputs } from './inputs';

const label = {
  E: text('Length of slab that carries one axle', 'Panjang pelat yang memikul satu gandar'),
  wheel: text('Wheel load, with impact', 'Beban roda, dengan kejut'),
  centre: text('Outer track from the axis of the box', 'Jalur terluar dari sumbu boks'),
  M: text('Sagging moment from the wheels', 'Momen positif akibat roda'),
  lateral: text('Moment from the lateral loads', 'Momen akibat beban lateral'),
  V: text('Shear from the wheels', 'Geser akibat roda'),
  hogging: text('Moment over a web from the wheels', 'Momen di atas badan akibat roda'),
  barrier: text('Moment from the barrier', 'Momen dari penghalang'),
  X: text('Outer wheel beyond the web', 'Roda terluar di luar badan'),
  side: text('Side of the wheel’s contact', 'Sisi bidang kontak roda'),
  none: text('Surfacing that spreads the load', 'Lapisan penyebar beban'),
  girders: text('Webs under the slab', 'Jumlah badan di bawah pelat'),
};

/** On a strip of width `b`, unfactored. */
export type WheelEffects = Readonly<Record<'sagging' | 'hogging' | 'shear' | 'wheel', Operand>>;

export interface Wheels {
  readonly traffic: WheelEffects;
  readonly derailed?: WheelEffects;
  readonly patch: concrete.Patch;
}

/** The strip spans `S` between the webs. */
export type Strip = Readonly<Record<'S' | 'b', Quantity>>;

export function stripLength(s: Sheet, S: Quantity, rule: Choice<'spread' | 'metre'>, axles?: Quantity): Quantity {
  const spread = rule.option === 'spread' ? f`0.66[m] + 0.55 * ${S}` : f`1[m]`;
  return s
    .given(rule)
    .under(transit.provisions.strip)
    .step('E', 'm', label.E)`${axles ? f`min(${spread}, ${axles})` : spread}`;
}

/** Wheels stand at `places` from the middle of the strip. Those on an overhang are not let relieve the span. */
export function saggingUnder(
  s: Sheet,
  { S, b }: Strip,
  wheel: Operand,
  E: Quantity,
  places: readonly Operand[],
): Quantity {
  const arm = (u: Operand, v: Operand): Formula =>
    f`max(0, ${S} / 2 + min(${u}, ${v})) * max(0, ${S} / 2 - max(${u}, ${v})) / ${S}`;
  const worst = greatest(places.map((u) => sum(places.map((v) => arm(u, v)))));
  return s.step('M_L', 'kNm', label.M)`${wheel} * ${b} / ${E} * ${worst}`;
}

/** The shear inside a web is taken with the outer wheel no farther out than that web. */
function effectsOf(
  s: Sheet,
  strip: Strip,
  wheel: Quantity,
  E: Quantity,
  inSpan: readonly Operand[],
  outward: readonly Operand[],
): WheelEffects {
  const { S, b } = strip;
  const X = s.step('X', 'm', label.X)`max(0, ${greatest(outward)} - ${S} / 2)`;
  const Eo = f`min(${E}, ${concrete.overhangStrip(s.scope('overhang'), X)})`;
  const inside = sum(outward.map((u) => f`max(0, 0.5 + (${u} - ${X}) / ${S})`));
  const outside = sum(outward.map((u) => f`min(1, max(0, ${u} - ${S} / 2) / 1[mm])`));
  return {
    wheel,
    sagging: saggingUnder(s, strip, wheel, E, inSpan),
    hogging: s.step(
      'M_o',
      'kNm',
      label.hogging,
    )`${wheel} * ${b} / ${Eo} * ${sum(outward.map((u) => f`max(0, ${u} - ${S} / 2)`))}`,
    shear: s.step('V_L', 'kN', label.V)`${wheel} * ${b} * max(${inside} / ${E}, ${outside} / ${Eo})`,
  };
}

function railWheels(
  s: Sheet,
  rail: RailLoads,
  { carried, spec }: Analysed,
  { loads }: DeckInputs,
  strip: Strip,
): Wheels {
  const { track, trains, traffic, derailment } = rail;
  const hasBoth = track.count.base > carried.girders.base;
  const E = stripLength(s, strip.S, loads.strip, trains.closest);
  const i = railway.impact(s, track.type, strip.S);
  const wheel = s.step('P_w', 'kN', label.wheel)`(1 + ${i}) * ${trains.axle} / 2`;
  const centre = s.step(
    'y_t',
    'm',
    label.centre,
  )`${hasBoth ? f`${track.spacing} / 2 + ${track.offset}` : track.offset}`;
  const pair = (at: Operand): Operand[] => [f`${at} + ${track.gauge} / 2`, f`${at} - ${track.gauge} / 2`];
  const other = hasBoth ? pair(f`${centre} - ${track.spacing}`) : [];
  // Two equal wheels bend a span most when their centre is a quarter of the gauge from its middle.
  const nearest = (shift: Operand): Operand => f`max(${centre} - ${shift}, min(${centre}, ${track.gauge} / 4))`;
  const inSpan = [...pair(track.offset.base > 0 ? nearest(f`2 * ${track.offset}`) : centre), ...other];
  const running = effectsOf(s, strip, wheel, E, inSpan, [...pair(centre), ...other]);
  const lateral = s.step(
    'M_H',
    'kNm',
    label.lateral,
  )`${trains.axle} * (${rail.across} * ${track.height} + ${rail.arm}) * ${strip.b} / ${E}`;
  const isOutside = centre.base + track.gauge.base / 2 > strip.S.base / 2;

  const off = s.scope('derailed').under(transit.provisions.derailment);
  const thrown = off.step('P_w', 'kN', label.wheel)`${derailment.axle} / 2`;
  const inward = f`max(${centre} - ${traffic.derailment}, ${track.gauge} / 4)`;
  const fallen = effectsOf(off, strip, thrown, E, pair(inward), pair(f`${centre} + ${traffic.derailment}`));
  const struck = off.step(
    'M_b',
    'kNm',
    label.barrier,
  )`${derailment.barrierLoad} * ${strip.b} * (${rail.barrierHeight} + ${spec.slab.ts} / 2)`;
  return {
    traffic: {
      ...running,
      sagging: f`${running.sagging} + ${lateral} / 2`,
      hogging: isOutside ? f`${running.hogging} + ${lateral}` : running.hogging,
    },
    derailed: { ...fallen, hogging: f`${fallen.hogging} + ${struck}` },
    patch: { long: loads.seat, short: loads.seat, surfacing: s.constant('t_a', 'mm', label.none, 0) },
  };
}

function roadWheels(
  s: Sheet,
  { wheel, deck, rules }: RoadLoads,
  { spec, carried }: Analysed,
  { loads }: DeckInputs,
  strip: Strip,
): Wheels {
  const { S, b } = strip;
  const k = concrete.continuityFactor(s, s.step('n_w', '-', label.girders)`2 * ${carried.girders}`);
  const sagging = concrete.wheelMoment(s, { k, S, P: wheel, b });
  const X = s.step('X', 'm', label.X)`max(0, ${spec.slab.overhang ?? f`0`} - ${deck.kerb} - 0.3[m])`;
  const overhang = f`${wheel} * ${b} * (${X} + max(0, ${X} - 1.75[m])) / ${concrete.overhangStrip(s.scope('overhang'), X)}`;
  const side = (symbol: string, size: number): Quantity =>
    s.under(rules.provisions.truck).constant(symbol, 'mm', label.side, size);
  return {
    traffic: {
      wheel,
      sagging,
      hogging: s.step(
        'M_o',
        'kNm',
        label.hogging,
      )`${carried.girders.base > 1 ? f`max(${overhang}, ${sagging})` : overhang}`,
      shear: s.step(
        'V_L',
        'kN',
        label.V,
      )`${wheel} * ${b} / ${stripLength(s, S, loads.strip)} * (1 + max(0, 1 - 1.75[m] / ${S}) + max(0, 1 - 2.75[m] / ${S}))`,
    },
    patch: {
      long: side('a_w', rules.wheelPatch.across),
      short: side('b_w', rules.wheelPatch.along),
      surfacing: s.constant('t_a', 'mm', label.none, 0),
    },
  };
}

export function wheelsOf(s: Sheet, given: DeckInputs, strip: Strip): Wheels {
  const { girder } = given.girder;
  const { rail, road } = girder.carried;
  if (rail) return railWheels(s, rail, girder, given, strip);
  if (road) return roadWheels(s, road, girder, given, strip);
  throw new RangeError('A girder carries a railway or a road');
}
