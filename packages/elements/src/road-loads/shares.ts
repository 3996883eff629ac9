import { f, text, type Formula, type Quantity, type Sheet } from '@bentang/sheet';
import { loads2005 } from '@bentang/standards';
import type { RoadDeck } from '../road-deck';

const label = {
  slab: text('Weight of the slab', 'Berat pelat'),
  superimposed: text('Superimposed dead load (MA)', 'Beban mati tambahan (MA)'),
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

/** What one girder takes of the deck and its traffic. */
export interface GirderShare {
  readonly slabWidth: Quantity;
  readonly wSlab: Quantity;
  readonly wMA: Quantity;
  /** The strip of lane load D, at full intensity. */
  readonly laneWidth: Quantity;
  readonly truck: Quantity;
  /** With a single truck on the deck, for fatigue. */
  readonly singleTruck: Quantity;
  readonly wTP?: Quantity;
}

function slabWeight(s: Sheet, { slab }: RoadDeck, width: Quantity): Quantity {
  return s
    .under(loads2005.provisions.selfWeight)
    .step('w_slab', 'kN/m', label.slab)`${slab.thickness} * ${width} * ${slab.unitWeight}`;
}

function surfacingPressure({ surfacing }: RoadDeck): Formula {
  return f`${surfacing.asphalt} * ${surfacing.asphaltWeight} + ${surfacing.water} * ${surfacing.waterWeight}`;
}

/** A girder under the carriageway, in the part of it that takes 100% of the lane load. */
export function interiorShare(s: Sheet, deck: RoadDeck, lanes: Quantity): GirderShare {
  const { spacing } = deck.girders;
  return {
    slabWidth: spacing,
    wSlab: slabWeight(s, deck, spacing),
    wMA: s
      .under(loads2005.provisions.superimposed)
      .step('w_MA', 'kN/m', label.superimposed)`${surfacingPressure(deck)} * ${spacing}`,
    laneWidth: spacing,
    truck: loads2005.truckShare(s, spacing, lanes),
    singleTruck: loads2005.truckShare(s.scope('single'), spacing),
  };
}

/** By the lever rule: the slab is taken as hinged over the first interior girder. */
export function exteriorShare(s: Sheet, deck: RoadDeck, lanes: Quantity, interior: GirderShare): GirderShare {
  const {
    girders: { spacing, overhang },
    barrier,
    footway,
    kerb,
    span,
  } = deck;
  const reach = s.step('y_1', 'm', label.reach)`${overhang} + ${spacing}`;
  const kerbReach = s.step('y_r', 'm', label.kerbReach)`max(0, ${reach} - ${kerb})`;
  const slabWidth = s.step('b_s', 'm', label.slabWidth)`${reach}^2 / (2 * ${spacing})`;
  const roadWidth = s.step('b_r', 'm', label.roadWidth)`${kerbReach}^2 / (2 * ${spacing})`;
  const footwayWidth = s.step(
    'b_p',
    'm',
    label.footwayWidth,
  )`max(0, max(0, ${reach} - ${barrier.width})^2 - ${kerbReach}^2) / (2 * ${spacing})`;
  const barrierShare = s.step('eta_b', '-', label.barrierShare)`max(0, ${reach} - ${barrier.width} / 2) / ${spacing}`;
  const dead = s.under(loads2005.provisions.superimposed).step('w_MA', 'kN/m', label.superimposed);
  const truck = (scoped: Sheet, least: Quantity, loadedLanes?: Quantity): Quantity =>
    scoped.step(
      'g',
      '-',
      label.truck,
    )`max(${least}, ${loads2005.truckShareByLever(scoped, kerbReach, spacing, loadedLanes)})`;
  const area = s.step('A_TP', 'm2', label.area)`min(${footwayWidth}, max(0, ${kerb} - ${barrier.width})) * ${span}`;
  return {
    slabWidth,
    wSlab: slabWeight(s, deck, slabWidth),
    wMA: dead`${surfacingPressure(deck)} * ${roadWidth} + ${footway.thickness} * ${footway.unitWeight} * ${footwayWidth} + ${barrier.weight} * ${barrierShare}`,
    laneWidth: s
      .under(loads2005.provisions.laneSpread)
      .step('b_D', 'm', label.laneWidth)`max(${spacing}, ${roadWidth})`,
    truck: truck(s, interior.truck, lanes),
    singleTruck: truck(s.scope('single'), interior.singleTruck),
    wTP: s.step('w_TP', 'kN/m', label.pedestrian)`${loads2005.pedestrianPressure(s, area)} * ${footwayWidth}`,
  };
}
