import type { Item, Part, Prices } from '@bentang/elements/physical';
import type { ProjectContent } from '../project';
import type { ElementResult } from '../result';
import { Inputs, sizingOf } from './variables';

/** The bill of quantities lies above this package, so the caller brings it. */
export interface Estimator {
  /** What the named elements take, of all that `results` build. */
  measure(results: readonly ElementResult[], ids: readonly string[]): Item[];
  /** What one copy of a part takes. */
  measurePart(part: Part): Item[];
  /** In rupiah for one unit: the project's price, or else a default. */
  price(item: Item, rates: Prices['rates']): { readonly price: number; readonly isDefault: boolean };
}

export class Costs {
  readonly rates: Prices['rates'];

  constructor(
    private readonly estimator: Estimator,
    whole: readonly ElementResult[],
  ) {
    this.rates = whole.find(({ prices }) => prices)?.prices?.rates ?? [];
  }

  items(content: ProjectContent, results: readonly ElementResult[], ids: readonly string[]): Item[] {
    const unbuilt = content.elements.flatMap((element) =>
      ids.includes(element.id) ? (sizingOf(element)?.items?.(new Inputs(content, element)) ?? []) : [],
    );
    return [...this.estimator.measure(results, ids), ...unbuilt];
  }

  priceOf(item: Item): ReturnType<Estimator['price']> {
    return this.estimator.price(item, this.rates);
  }

  of(items: readonly Item[]): number {
    return items.reduce((all, item) => all + item.amount * this.priceOf(item).price, 0);
  }

  ofPart(part: Part): number {
    return (part.at?.length ?? 1) * this.of(this.estimator.measurePart(part));
  }
}
