import { f, sum, text, type Case, type Formula, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import { loads2016, truckShear, type DeckEffects, type DeckLoad, type Permanent } from '@bentang/standards';
import type { Position, RoadLoads } from './road-loads';

const label = {
  slab: text('Weight of the slab', 'Berat pelat'),
  barriers: text('Weight of the barriers', 'Berat penghalang'),
  MS: text('Self weight of one span (MS)', 'Berat sendiri satu bentang (MS)'),
  MA: text('Superimposed dead load of one span (MA)', 'Beban mati tambahan satu bentang (MA)'),
  weight: text('Weight of one span', 'Berat satu bentang'),
  steel: text('Reaction from steel', 'Reaksi akibat baja'),
  precast: text('Reaction from precast concrete', 'Reaksi akibat beton pracetak'),
  'cast-in-place': text('Reaction from cast-in-place concrete', 'Reaksi akibat beton cor di tempat'),
  reactionMA: text('Reaction from superimposed dead load', 'Reaksi akibat beban mati tambahan'),
  TD: text('Reaction from lane load D', 'Reaksi akibat beban lajur D'),
  TT: text('Reaction from a truck T in every lane', 'Reaksi akibat truk T pada tiap lajur'),
  area: text('Area of the footways', 'Luas trotoar'),
  TP: text('Reaction from pedestrians', 'Reaksi akibat pejalan kaki'),
  depth: text('Depth exposed to the wind', 'Tinggi bidang yang terkena angin'),
  EWL: text('Wind on the vehicles of one span', 'Angin pada kendaraan satu bentang'),
  uplift: text('Wind uplift on one span', 'Gaya angkat angin pada satu bentang'),
  dead: text('Permanent load on a bearing', 'Beban tetap pada satu perletakan'),
  live: text('Transient load on a bearing, in service', 'Beban transien pada satu perletakan, kondisi layan'),
  rotation: text('Rotation at a bearing under traffic', 'Rotasi di perletakan akibat lalu lintas'),
};

export const positionNames: Readonly<Record<Position, Text>> = {
  interior: text('Interior girder', 'Gelagar dalam'),
  exterior: text('Exterior girder', 'Gelagar tepi'),
};

/** What one span puts on its supports, over its whole width: unfactored, and one value for each load. */
export interface SpanReactions {
  /** Downward, at one end. Lane load and trucks are alternatives. */
  readonly permanent: Permanent;
  readonly TD: Quantity;
  readonly TT: Quantity;
  readonly TP: Quantity;
  /** On the whole span, for the supports to share: its weight, braking along it, wind across it and wind uplift. */
  readonly weight: Quantity;
  readonly TB: Quantity;
  readonly EWs: Quantity;
  readonly EWL: Quantity;
  readonly uplift?: Quantity;
  /** Of the whole length, between the extremes of temperature. */
  readonly movement: Quantity;
}

/** Service loads on the bearing under one girder. */
export interface GirderEnd extends Case, Readonly<Record<'dead' | 'live' | 'rotation', Quantity>> {}

/** What bearings and supports take by link from any kind of girder. */
export interface Superstructure {
  readonly loads: RoadLoads;
  /** From the soffit to the top of the slab. */
  readonly depth: Quantity;
  readonly soffitWidth: Quantity;
  readonly reactions: SpanReactions;
  /** One for each position that the element covers. */
  readonly ends: readonly GirderEnd[];
}

/** The weight in one span of something below the slab. */
export type Weight = readonly [load: Exclude<DeckLoad, 'MA'>, weight: Quantity];

/** `fc` is the girders' strength, where they are concrete. */
export function spanReactions(
  s: Sheet,
  loads: RoadLoads,
  below: readonly Weight[],
  depth: Quantity,
  fc?: Quantity,
): SpanReactions {
  const { deck, rules, lanes } = loads;
  const { span: L, width, slab, barrier, surfacing, footway } = deck;
  const own = s.under(rules.provisions.selfWeight);
  const isOwn = barrier.counted.option === 'self-weight';
  const weights: Weight[] = [
    ...below,
    [
      slab.construction.option,
      own.step('W_slab', 'kN', label.slab)`${slab.thickness} * ${width} * ${L} * ${slab.unitWeight}`,
    ],
  ];
  const barriers = own.step('W_barrier', 'kN', label.barriers)`2 * ${barrier.weight} * ${L}`;
  if (isOwn) weights.push(['cast-in-place', barriers]);
  const MS = own.step('W_MS', 'kN', label.MS)`${sum(weights.map(([, weight]) => weight))}`;
  const laid = f`(${surfacing.asphalt} * ${surfacing.asphaltWeight} * ${deck.carriageway} + ${surfacing.water} * ${surfacing.waterWeight} * ${width} + 2 * (${footway.thickness} * ${footway.unitWeight} * ${deck.footwayWidth} + ${barrier.services})) * ${L}`;
  const MA = s
    .under(rules.provisions.superimposed)
    .step('W_MA', 'kN', label.MA)`${sum(isOwn ? [laid] : [laid, barriers])}`;
  const weight = s.step('W_t', 'kN', label.weight)`${MS} + ${MA}`;

  const permanent: [DeckLoad, Quantity][] = [...new Set(weights.map(([load]) => load))].map((load) => {
    const parts = weights.filter(([each]) => each === load).map(([, part]) => part);
    return [load, s.step(`R_${load.charAt(0)}`, 'kN', label[load])`${sum(parts)} / 2`];
  });
  permanent.push(['MA', s.step('R_MA', 'kN', label.reactionMA)`${MA} / 2`]);

  const area = s.step('A_TP', 'm2', label.area)`2 * ${deck.walkway} * ${L}`;
  const lorries = rules.lonePresence ? f`max(${lanes}, ${rules.lonePresence(s)})` : lanes;
  const exposed = s.step('d_EW', 'm', label.depth)`${depth} + ${barrier.height}`;
  const thermal = s.under(rules.provisions.temperature);
  return {
    permanent,
    weight,
    TD: s
      .under(rules.provisions.laneSpread)
      .step(
        'R_TD',
        'kN',
        label.TD,
      )`(${loads.q} * ${L} / 2 + (1 + ${loads.laneAllowance}) * ${loads.p}) * ${loads.loadedWidth}`,
    TT: s
      .under(rules.provisions.truck)
      .step('R_TT', 'kN', label.TT)`${lorries} * (1 + ${loads.truckAllowance}) * ${truckShear(L)}`,
    TP: s.step('R_TP', 'kN', label.TP)`${rules.pedestrianPressure(s, { area, width: deck.walkway })} * ${area} / 2`,
    TB: loads.braking,
    EWs: rules.windOnStructure(s, { width, depth: exposed, L }),
    EWL: s.step('H_EWL', 'kN', label.EWL)`${loads.vehicleWind} * ${L}`,
    uplift: loads.uplift && s.step('U_EW', 'kN', label.uplift)`${loads.uplift} * ${L}`,
    movement: loads2016.thermalMovement(thermal, loads2016.thermalExpansion(thermal, fc), L, loads.temperature),
  };
}

/** `reaction` holds the effects at the end of one girder. Its traffic is a uniform load `w` and a knife edge `P`. */
export function girderEnd(
  s: Sheet,
  { deck: { span: L }, rules }: RoadLoads,
  position: Position,
  reaction: DeckEffects,
  { w, P, EI }: Record<'w' | 'P' | 'EI', Quantity | Formula>,
): GirderEnd {
  return {
    label: positionNames[position],
    dead: s.step('R_D', 'kN', label.dead)`${sum(reaction.permanent.map(([, effect]) => effect))}`,
    live: s
      .under(rules.provisions.combinations)
      .step('R_LL', 'kN', label.live)`${rules.serviceTransient(s, 'general', reaction)}`,
    rotation: s.step('theta_LL', 'rad', label.rotation)`(${w} * ${L}^3 / 24 + ${P} * ${L}^2 / 16) / ${EI}`,
  };
}
