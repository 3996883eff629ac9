import type { Text } from '@bentang/sheet';
import type { Item } from '../physical';

export type StockValue = number | string;

/** Values that can be bought or built, smallest first. */
export interface Stock {
  readonly values: readonly StockValue[];
  /** The way along them in which the cost never falls. Leave it out unless that is certain: it prunes a full search. */
  readonly dearer?: 'up' | 'down';
}

/** An input that a search may vary. One that does not apply, such as that of an option not chosen, is passed over. */
export interface Freedom {
  /** A `*` stands for every row of a table. */
  readonly path: string;
  readonly stock: Stock;
  /** The paths of the links that lead to the element that holds the input, if it is another. */
  readonly via?: readonly string[];
  /** It shapes the structure or names a material, so it is varied only on request, or if nothing else passes. */
  readonly isReserve?: boolean;
  /** Something that is not checked may need what it has now, so it goes only the dearer way. */
  readonly growsOnly?: boolean;
  /** It acts on the members of this part, and little on others, so that all parts can be tried at once. */
  readonly part?: string;
  /** The least that the sized element's other inputs allow, once the variables before it have their values. */
  least?(given: Given): number;
  /** Other inputs of its element that must change with it, by path. */
  follows?(value: StockValue): Readonly<Record<string, StockValue>>;
}

/** An element's inputs as they are in the file, once they are known to be valid. */
export interface Given {
  /** Zero, or empty, where the input does not apply. */
  number(path: string): number;
  word(path: string): string;
  /** The path of each row of a table. */
  rows(path: string): string[];
  linked(path: string): Given | undefined;
}

export interface Sizing {
  variables?(given: Given): readonly Freedom[];
  /** How many designs a search may calculate, for a kind that is slow. */
  trials?(given: Given): number;
  /** The ids of its rules of detailing, besides those that all kinds share. They need only pass, whatever the target. */
  readonly detailing?: RegExp;
  /** The ids of checks that rightly cease to apply to some designs. That is allowed only if no other design passes. */
  readonly mayLapse?: RegExp;
  /** What it takes that is not in its own quantities, and would otherwise seem to cost nothing. */
  items?(given: Given): Item[];
  /** The member and the part that the case of a check stands for. */
  memberOf?(label: Text): { readonly mark: string; readonly part: string } | undefined;
  /** What the designer must still see to. */
  note?(given: Given): Text | undefined;
}
