import type { Material, Trade } from '@bentang/elements/physical';
import type { Estimator } from '@bentang/project';
import { quantitiesOf } from '.';
import { itemsOf } from './measure';
import { rateFor } from './prices';

/** Rupiah for one unit at a size, and the power of the size by which it grows. The size is the first in the grade. */
type DefaultPrice = readonly [price: number, size?: number, power?: number];

/** Only their proportions matter: they weigh one material against another, and are no estimate. */
const DEFAULT_PRICES: Readonly<Record<Trade, DefaultPrice>> = {
  concrete: [1_400_000, 30, 0.5],
  precast: [4_500_000, 50, 0.5],
  reinforcement: [18_000],
  strand: [45_000],
  duct: [90_000, 80, 1],
  anchorage: [2_500_000, 12, 0.8],
  steel: [35_000],
  decking: [200_000, 0.75, 1],
  bolt: [80_000, 24, 1.3],
  anchor: [250_000, 24, 2],
  stud: [30_000, 19, 1.5],
  weld: [60_000, 6, 1.5],
  pad: [250_000, 1e6, 1],
  bearing: [300_000, 1e6, 1],
  'driven-pile': [900_000, 600, 1.7],
  'bored-pile': [700_000, 800, 1.5],
  'sheet-pile': [1_500_000],
  drain: [12_000],
  'soil-column': [400_000],
  fill: [200_000],
  granular: [500_000],
  asphalt: [3_500_000],
  other: [1_000_000],
};

function defaultPrice({ trade, grade }: Material): number {
  const [price, size = 1, power = 0] = DEFAULT_PRICES[trade];
  // A bearing's grade is its three sides, whose product is its size.
  const sides = /\d[\d.x]*/.exec(grade)?.[0].split('x').map(Number);
  return price * ((sides?.reduce((all, side) => all * side, 1) ?? size) / size) ** power;
}

/** Costs designs for sizing, from the same quantities as the bill. */
export const estimator: Estimator = {
  measure: (results, ids) =>
    quantitiesOf({ elements: [] }, results).elements.flatMap(({ id, rows }) =>
      ids.includes(id) ? rows.map(({ trade, grade, amount }) => ({ trade, grade, amount })) : [],
    ),
  measurePart: itemsOf,
  price(item, rates) {
    const price = rateFor(item, rates)?.price;
    return { price: price ?? defaultPrice(item), isDefault: price === undefined };
  },
};
