import { valueIn, type Quantity } from '@bentang/sheet';
import { expect } from 'vitest';
import { blankSheet } from './sheet';

/** A reference case's inputs as plain values, and a sheet with each of its numbers as a quantity. */
export function sheetFor(inputs) {
  const sheet = blankSheet();
  const entries = Object.entries<[number, string]>(inputs);
  // A strip's area for each metre is that of a strip 1 m wide.
  const unitOf = (unit: string) => ({ 'mm2/m': 'mm2', g: '-' })[unit] ?? unit;
  const numbers = entries.filter(([, [number]]) => typeof number === 'number');
  return {
    ...sheet,
    n: Object.fromEntries(entries.map(([name, [value]]) => [name, value as never])),
    q: Object.fromEntries(numbers.map(([name, [number, unit]]) => [name, sheet.given(number, unitOf(unit))])),
  };
}

/** Every expected value, within its own tolerance. A quantity is read in the unit of its step. */
export function expectCase(found: Record<string, number | string | Quantity>, expected) {
  for (const [name, { value, tol }] of Object.entries<{ value: number | string; tol: number }>(expected)) {
    const each = found[name];
    const actual = typeof each === 'object' ? valueIn(each) : each;
    if (typeof value === 'string') expect(actual, name).toBe(value);
    else
      expect(Math.abs(Number(actual) - value), `${name}: ${actual}, not ${value}`).toBeLessThanOrEqual(
        tol * Math.abs(value),
      );
  }
}
