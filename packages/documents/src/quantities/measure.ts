import { STEEL_DENSITY, trades, type BarSet, type Item, type Part } from '@bentang/elements/physical';
import { volumeOf } from '../model/geometry';

/** Bars come this long, in m, and are lapped by so many diameters. */
const [STOCK, LAP] = [12, 40];

/** Of one bar, with the laps of one that is longer than the stock. */
export function cutLength({ length, diameter, shape }: BarSet): number {
  const lap = (LAP * diameter) / 1000;
  return length <= STOCK || shape === 'spiral'
    ? length
    : length + lap * Math.ceil((length - STOCK) / (STOCK - lap) - 1e-9);
}

export const massOf = (set: BarSet): number =>
  set.count * cutLength(set) * ((Math.PI * set.diameter ** 2) / 4e6) * STEEL_DENSITY;

export const volumeOfPart = ({ body }: Part): number =>
  body?.solids.reduce((all, solid) => all + volumeOf(solid), 0) ?? 0;

/** All that one copy takes. */
export function itemsOf(part: Part): Item[] {
  const { body, bars = [], items = [] } = part;
  const density = body && trades[body.material.trade].unit === 'kg' ? STEEL_DENSITY : 1;
  return [
    ...(body && !body.isBought ? [{ ...body.material, amount: density * volumeOfPart(part) }] : []),
    ...bars.map((set): Item => ({
      trade: 'reinforcement',
      grade: `D${set.diameter} ${set.fy} MPa`,
      amount: massOf(set),
    })),
    ...items,
  ];
}

const ORDER = Object.keys(trades);

/** One for each trade and grade, in the order of a bill. */
export function summed(items: readonly Item[]): Item[] {
  const sums = new Map<string, Item>();
  for (const item of items) {
    const key = `${item.trade} ${item.grade}`;
    sums.set(key, { ...item, amount: item.amount + (sums.get(key)?.amount ?? 0) });
  }
  return [...sums.values()]
    .filter(({ amount }) => amount > 0)
    .sort(
      (a, b) =>
        ORDER.indexOf(a.trade) - ORDER.indexOf(b.trade) || a.grade.localeCompare(b.grade, 'en', { numeric: true }),
    );
}
