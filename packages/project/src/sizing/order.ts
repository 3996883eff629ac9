import type { StockValue } from '@bentang/elements';
import { CalculationProblem, fill, text, type Text } from '@bentang/sheet';
import type { FreeVariable } from './variables';

export const LEAST_TARGET = 0.1;
/** How long the command and the server let a search go on. */
export const SIZING_SECONDS = 150;

export interface FreeRange {
  readonly id: string;
  /** For a choice, two of its values. */
  readonly from?: StockValue;
  readonly to?: StockValue;
}

export interface SizingOrder {
  readonly elementId: string;
  /** The greatest ratio allowed, from `LEAST_TARGET` to 1. */
  readonly target?: number;
  /** Without it the usual variables are free, and if nothing passes, all the element's own. */
  readonly free?: readonly FreeRange[];
  /** Takes the cheapest design even if it makes a check of another element fail. */
  readonly ignoreLinked?: boolean;
}

const messages = {
  noVariable: text('"{id}" cannot be varied here.', '"{id}" tidak dapat divariasikan di sini.'),
  noValue: text(
    '{id} has no buildable value in that range. Its values are {values}.',
    '{id} tidak memiliki nilai yang dapat dibangun dalam rentang itu. Nilai yang ada: {values}.',
  ),
};

export function refuse(message: Text, values: Parameters<typeof fill>[1]): never {
  throw new CalculationProblem({ path: '', message: fill(message, values) });
}

function valuesWithin({ values, current }: FreeVariable, { from, to }: FreeRange): readonly StockValue[] {
  if (typeof current === 'number')
    return values.filter(
      (value) => Number(from ?? -Infinity) <= Number(value) && Number(value) <= Number(to ?? Infinity),
    );
  const first = from === undefined ? 0 : values.indexOf(String(from));
  return first < 0 ? [] : values.slice(first, to === undefined ? undefined : values.indexOf(String(to)) + 1);
}

/** In the order of the declaration. Of two ranges for one variable, the later holds. */
export function freedBy(ranges: readonly FreeRange[], offered: readonly FreeVariable[]): FreeVariable[] {
  for (const { id } of ranges) if (!offered.some((each) => each.id === id)) refuse(messages.noVariable, { id });
  return offered.flatMap((variable) => {
    const range = ranges.findLast(({ id }) => id === variable.id);
    if (!range) return [];
    const values = valuesWithin(variable, range);
    if (values.length === 0) refuse(messages.noValue, { id: variable.id, values: variable.values.join('; ') });
    return [{ ...variable, values }];
  });
}
