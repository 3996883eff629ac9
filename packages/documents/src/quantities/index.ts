import { trades, type BarShape, type Item, type Part, type TradeUnit } from '@bentang/elements/physical';
import { nameOf } from '@bentang/project/document';
import { text, type Text } from '@bentang/sheet';
import { assemble, type Described, type Omission } from '../model';
import { cutLength, itemsOf, massOf, summed } from './measure';
import { rateFor } from './prices';

/** Money is in rupiah. A row with no price has no cost. */
export interface QuantityRow extends Item {
  readonly name: Text;
  readonly unit: TradeUnit;
  readonly price?: number;
  readonly cost?: number;
}

export interface ElementQuantities {
  readonly id: string;
  readonly name: string;
  readonly rows: readonly QuantityRow[];
  /** Of the rows that have a price. */
  readonly cost: number;
  readonly notes: readonly Text[];
}

export interface ScheduleRow {
  readonly element: string;
  readonly elementName: string;
  /** From 1 in each element. */
  readonly mark: number;
  readonly part: Text;
  readonly name: Text;
  readonly shape: Text;
  /** In mm and MPa. */
  readonly diameter: number;
  readonly fy: number;
  /** In the whole structure. */
  readonly count: number;
  /** Of one bar, in m, with its hooks and laps. */
  readonly length: number;
  /** Of them all, in kg. */
  readonly mass: number;
}

export interface Cost extends Readonly<Record<'direct' | 'overhead' | 'tax' | 'total', number>> {
  /** The number of rows that the sums lack. */
  readonly unpriced: number;
  /** Prices for a grade that nothing has, which may be mistyped. */
  readonly unused: readonly { readonly name: Text; readonly grade: string }[];
}

export interface Quantities {
  /** By trade and grade, over the whole project. */
  readonly rows: readonly QuantityRow[];
  readonly elements: readonly ElementQuantities[];
  readonly bars: readonly ScheduleRow[];
  /** Absent until the project has a price. */
  readonly cost?: Cost;
  /** Elements whose quantities are not in the sums. */
  readonly omitted: readonly (Omission & { readonly name: string })[];
}

export const unitNames: Readonly<Record<TradeUnit, Text>> = {
  m3: text('m³'),
  m2: text('m²'),
  m: text('m'),
  kg: text('kg'),
  pcs: text('pcs', 'buah'),
};

const shapeNames: Readonly<Record<BarShape, Text>> = {
  straight: text('Straight', 'Lurus'),
  hooked: text('Hooked ends', 'Berkait'),
  link: text('Closed link', 'Sengkang tertutup'),
  tie: text('Tie', 'Pengikat'),
  spiral: text('Spiral'),
};

const costOf = (rows: readonly QuantityRow[]): number => rows.reduce((all, { cost = 0 }) => all + cost, 0);

/** Bars that are alike share a mark. */
function scheduleOf(element: string, elementName: string, copies: ReadonlyMap<Part, number>): ScheduleRow[] {
  const rows = new Map<string, ScheduleRow>();
  for (const [{ name: part, bars = [] }, times] of copies)
    for (const set of bars) {
      const { name, diameter, fy } = set;
      const key = [part.en, name.en, set.shape, diameter, fy, set.length].join();
      const { mark = rows.size + 1, count = 0, mass = 0 } = rows.get(key) ?? {};
      rows.set(key, {
        ...{
          element,
          elementName,
          mark,
          part,
          name,
          diameter,
          fy,
          shape: shapeNames[set.shape],
          length: cutLength(set),
        },
        count: count + times * set.count,
        mass: mass + times * massOf(set),
      });
    }
  return [...rows.values()];
}

/** Measures the same pieces as the 3D view and the IFC file show. */
export function quantitiesOf(
  project: { readonly elements: readonly { readonly id: string; readonly name: string }[] },
  results: readonly Described[],
): Quantities {
  const { pieces, omitted } = assemble(results);
  const { rates = [], overhead = 0, tax = 0 } = results.find(({ prices }) => prices)?.prices ?? {};
  const priced = (items: readonly Item[]): QuantityRow[] =>
    summed(items).map((item) => {
      const price = rateFor(item, rates)?.price;
      return { ...item, ...trades[item.trade], ...(price !== undefined && { price, cost: price * item.amount }) };
    });

  const copies = new Map(results.map(({ id }) => [id, new Map<Part, number>()]));
  for (const { element, part } of pieces) copies.get(element)?.set(part, (copies.get(element)?.get(part) ?? 0) + 1);
  const elements = results.flatMap(({ id, physical }): ElementQuantities[] => {
    const rows = priced(
      [...(copies.get(id) ?? [])].flatMap(([part, times]) =>
        itemsOf(part).map((item) => ({ ...item, amount: times * item.amount })),
      ),
    );
    const notes = omitted.some(({ element }) => element === id) ? [] : (physical?.notes ?? []);
    return rows.length + notes.length > 0 ? [{ id, name: nameOf(project, id), rows, cost: costOf(rows), notes }] : [];
  });

  const rows = priced(
    elements.flatMap((each) => each.rows.map(({ trade, grade, amount }) => ({ trade, grade, amount }))),
  );
  const direct = costOf(rows);
  const used = new Set(rows.map((row) => rateFor(row, rates)));
  const cost = {
    direct,
    overhead: overhead * direct,
    tax: tax * (1 + overhead) * direct,
    total: (1 + tax) * (1 + overhead) * direct,
    unpriced: rows.filter(({ price }) => price === undefined).length,
    unused: rates
      .filter((rate) => rate.grade && !used.has(rate))
      .map(({ trade, grade }) => ({ name: trades[trade].name, grade })),
  };
  return {
    rows,
    elements,
    bars: [...copies].flatMap(([id, parts]) => scheduleOf(id, nameOf(project, id), parts)),
    ...(rates.length > 0 && { cost }),
    omitted: omitted.map((each) => ({ ...each, name: nameOf(project, each.element) })),
  };
}
