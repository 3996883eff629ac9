import { rolledSections } from '@bentang/standards';
import type { Freedom, Stock, StockValue } from './types';

// What can be bought and built. A list is cut to the range of its field.

export function steps(from: number, to: number, by: number): number[] {
  return Array.from({ length: Math.floor((to - from) / by + 1e-9) + 1 }, (_, i) => Number((from + i * by).toFixed(6)));
}

/** More of it costs more. */
export const rising = (...values: (StockValue | StockValue[])[]): Stock => ({ values: values.flat(), dearer: 'up' });
/** More of it costs less, as of a spacing. */
export const falling = (...values: (number | number[])[]): Stock => ({ values: values.flat(), dearer: 'down' });
/** Its cost may go either way, or is not counted. */
export const unranked = (...values: (StockValue | StockValue[])[]): Stock => ({ values: values.flat() });

const THICKNESSES = [8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, ...steps(40, 80, 5), 90, 100];

export const PLATES = rising(6, THICKNESSES);
/** No plate of a bridge is thinner than 8 mm. */
export const BRIDGE_PLATES = rising(THICKNESSES);
export const FLANGE_WIDTHS = rising(steps(100, 600, 25), steps(650, 2000, 50));
export const FLAT_WIDTHS = rising(steps(60, 300, 10), steps(325, 600, 25));
export const DEPTHS = rising(steps(200, 1500, 50), steps(1600, 6000, 100));
export const FILLETS = rising(3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25);
export const BOLTS = rising(16, 20, 22, 24, 27, 30, 36);
export const BOLT_DISTANCES = unranked(steps(25, 100, 5), steps(110, 200, 10), steps(225, 500, 25));
export const STUDS = rising(13, 16, 19, 22, 25);
export const STUD_PITCHES = falling(steps(75, 300, 25), steps(350, 600, 50));
/** The deformed bars of SNI 2052:2017. */
export const BARS = rising(10, 13, 16, 19, 22, 25, 29, 32, 36, 40);
export const LINK_BARS = rising(10, 13, 16, 19, 22, 25);
export const BAR_SPACINGS = falling(steps(75, 300, 25));
export const CONCRETES = rising(steps(25, 70, 5));
/** In m. */
export const CONCRETE_THICKNESSES = rising(steps(0.2, 1, 0.05), steps(1.1, 4, 0.1));
export const PLAN_LENGTHS = rising(steps(0.2, 4, 0.1), steps(4.25, 12, 0.25), steps(12.5, 30, 0.5));
export const PROFILES = rising(
  (Object.keys(rolledSections.names) as rolledSections.Profile[]).sort(
    (a, b) => rolledSections.areaOf(a) - rolledSections.areaOf(b),
  ),
);

export const upTo = (most: number, from = 1, by = 1): Stock => rising(steps(from, most, by));

export const free = (path: string, stock: Stock, options?: Omit<Freedom, 'path' | 'stock'>): Freedom => ({
  path,
  stock,
  ...options,
});

export const reserve = (...freedoms: Freedom[]): Freedom[] => freedoms.map((each) => ({ ...each, isReserve: true }));

export const growing = (...freedoms: Freedom[]): Freedom[] => freedoms.map((each) => ({ ...each, growsOnly: true }));

/** Inputs of the element at the end of these links. */
export const through = (via: readonly string[], ...freedoms: Freedom[]): Freedom[] =>
  freedoms.map((each) => ({ ...each, via }));
