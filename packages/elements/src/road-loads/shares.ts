import { f, sum, text, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import { loads2005, type LoadRules } from '@bentang/standards';
import type { RoadDeck } from '../road-deck';

const label = {
  slab: text('Weight of the slab', 'Berat pelat'),
  barrier: text('Weight of the barriers', 'Berat penghalang'),
  presence: text('Share of a truck, with the factor for a lone one', 'Bagian truk, dengan faktor untuk truk tunggal'),
  superimposed: text('Superimposed dead load (MA)', 'Beban mati tambahan (MA)'),
  utilities: text('Utilities, within MA', 'Utilitas, bagian dari MA'),
  reach: text('Edge of the slab to the first interior girder', 'Tepi pelat ke gelagar dalam pertama'),
  slabWidth: text('Width of slab that the girder carries', 'Lebar pelat yang dipikul gelagar'),
  roadWidth: text('Width of carriageway that the girder carries', 'Lebar jalur yang dipikul gelagar'),
  footwayWidth: text('Width of footway that the girder carries', 'Lebar trotoar yang dipikul gelagar'),
  barrierShare: text('Share of the barrier', 'Bagian penghalang yang dipikul'),
  kerbReach: text('Kerb to the first interior girder', 'Kerb ke gelagar dalam pertama'),
  laneWidth: text(
    'Width of lane load, never less than for an interior girder',
    'Lebar beban lajur, tidak kurang dari gelagar dalam',
  ),
  truck: text(
    'Share of a truck, never less than for an interior girder',
    'Bagian truk, tidak kurang dari gelagar dalam',
  ),
  area: text('Loaded area of footway', 'Luas trotoar yang dibebani'),
  pedestrian: text('Pedestrian load on the girder (TP)', 'Beban pejalan kaki pada gelagar (TP)'),
};

export type Position = 'interior' | 'exterior';

export interface TrafficShare {
  /** The strip of lane load D, at full intensity. */
  readonly laneWidth: Quantity;
  readonly truck: Quantity;
  /** With a single truck on the deck, for fatigue. */
  readonly singleTruck: Quantity;
  readonly wTP?: Quantity;
}

/** What one girder takes of the deck, and of its traffic for moment. */
export interface GirderShare extends TrafficShare {
  readonly slabWidth: Quantity;
  readonly wSlab: Quantity;
  readonly wMA: Quantity;
  /** Where the barrier counts as self weight. */
  readonly wBarrier?: Quantity;
  /** The part of `wMA` from utilities, if there are any. */
  readonly wUtilities?: Quantity;
  readonly shear: TrafficShare;
}

export function slabWeight(s: Sheet, rules: LoadRules, { slab }: RoadDeck, width: Quantity): Quantity {
  return s
    .under(rules.provisions.selfWeight)
    .step('w_slab', 'kN/m', label.slab)`${slab.thickness} * ${width} * ${slab.unitWeight}`;
}

export function surfacingPressure({ surfacing }: RoadDeck): Formula {
  return f`${surfacing.asphalt} * ${surfacing.asphaltWeight} + ${surfacing.water} * ${surfacing.waterWeight}`;
}

/** The widths of carriageway and footway that a girder carries, and its share of one barrier. */
export type Carried = Readonly<Record<'road' | 'footway' | 'barrier', Quantity>>;

export function carriedLoads(
  s: Sheet,
  rules: LoadRules,
  deck: RoadDeck,
  carried: Carried,
): Pick<GirderShare, 'wMA' | 'wBarrier' | 'wUtilities'> {
  const { barrier, footway } = deck;
  const isOwn = barrier.counted.option === 'self-weight';
  const edge = sum(isOwn ? [barrier.services] : [barrier.weight, barrier.services]);
  const dead = s.given(barrier.counted).under(rules.provisions.superimposed).step('w_MA', 'kN/m', label.superimposed);
  return {
    wMA: dead`${surfacingPressure(deck)} * ${carried.road} + ${footway.thickness} * ${footway.unitWeight} * ${carried.footway} + ${edge} * ${carried.barrier}`,
    wUtilities:
      barrier.utilities.base > 0
        ? s.step('w_ut', 'kN/m', label.utilities)`${barrier.utilities} * ${carried.barrier}`
        : undefined,
    wBarrier: isOwn
      ? s
          .under(rules.provisions.selfWeight)
          .step('w_barrier', 'kN/m', label.barrier)`${barrier.weight} * ${carried.barrier}`
      : undefined,
  };
}

export function pedestrianLoad(s: Sheet, rules: LoadRules, deck: RoadDeck, width: Quantity): Quantity {
  const area = s.step('A_TP', 'm2', label.area)`min(${width}, ${deck.footwayWidth}) * ${deck.span}`;
  return s.step(
    'w_TP',
    'kN/m',
    label.pedestrian,
  )`${rules.pedestrianPressure(s, { area, width: deck.walkway })} * ${width}`;
}

/** One lane, loaded alone, may govern once it has the factor for a lone truck. */
function withPresence(s: Sheet, rules: LoadRules, several: Quantity, lone: Quantity): Quantity {
  return rules.lonePresence
    ? s.step('g_m', '-', label.presence)`max(${several}, ${rules.lonePresence(s)} * ${lone})`
    : several;
}

/** A girder under the carriageway, in the part of it that takes 100% of the lane load. */
export function interiorShare(s: Sheet, rules: LoadRules, deck: RoadDeck, lanes: Quantity): GirderShare {
  const { spacing } = deck.girders;
  const { truck: provision, superimposed } = rules.provisions;
  const several = loads2005.truckShare(s, spacing, lanes, provision);
  const singleTruck = loads2005.truckShare(s.scope('single'), spacing, undefined, provision);
  const traffic = { laneWidth: spacing, truck: withPresence(s, rules, several, singleTruck), singleTruck };
  return {
    slabWidth: spacing,
    wSlab: slabWeight(s, rules, deck, spacing),
    wMA: s.under(superimposed).step('w_MA', 'kN/m', label.superimposed)`${surfacingPressure(deck)} * ${spacing}`,
    ...traffic,
    shear: traffic,
  };
}

/** By the lever rule: the slab is taken as hinged over the first interior girder. */
export function exteriorShare(
  s: Sheet,
  rules: LoadRules,
  deck: RoadDeck,
  lanes: Quantity,
  interior: GirderShare,
): GirderShare {
  const {
    girders: { spacing, overhang },
    barrier,
    kerb,
  } = deck;
  const reach = s.step('y_1', 'm', label.reach)`${overhang} + ${spacing}`;
  const kerbReach = s.step('y_r', 'm', label.kerbReach)`max(0, ${reach} - ${kerb})`;
  const slabWidth = s.step('b_s', 'm', label.slabWidth)`${reach}^2 / (2 * ${spacing})`;
  const carried = {
    road: s.step('b_r', 'm', label.roadWidth)`${kerbReach}^2 / (2 * ${spacing})`,
    footway: s.step(
      'b_p',
      'm',
      label.footwayWidth,
    )`max(0, max(0, ${reach} - ${barrier.width})^2 - ${kerbReach}^2) / (2 * ${spacing})`,
    barrier: s.step('eta_b', '-', label.barrierShare)`max(0, ${reach} - ${barrier.width} / 2) / ${spacing}`,
  };
  const truck = (scoped: Sheet, least: Quantity, loadedLanes?: Quantity): Quantity =>
    scoped.step(
      'g',
      '-',
      label.truck,
    )`max(${least}, ${loads2005.truckShareByLever(scoped, kerbReach, spacing, loadedLanes, rules.provisions.truck)})`;
  const singleTruck = truck(s.scope('single'), interior.singleTruck);
  const traffic = {
    laneWidth: s.under(rules.provisions.laneSpread).step('b_D', 'm', label.laneWidth)`max(${spacing}, ${carried.road})`,
    truck: withPresence(s, rules, truck(s, interior.truck, lanes), singleTruck),
    singleTruck,
    wTP: pedestrianLoad(s, rules, deck, carried.footway),
  };
  return {
    slabWidth,
    wSlab: slabWeight(s, rules, deck, slabWidth),
    ...carriedLoads(s, rules, deck, carried),
    ...traffic,
    shear: traffic,
  };
}
