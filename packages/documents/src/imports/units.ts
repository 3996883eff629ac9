/** Powers of force and length. */
const MEASURES = { length: [0, 1], force: [1, 0], moment: [1, 1], pressure: [1, -2] } as const;
export type Measure = keyof typeof MEASURES;

const KGF = 9.80665e-3;
const POUND = 4.4482216152605e-3;

// In kN and m. SAP2000's Ton is the metric one, and on a sondir sheet kg is a force.
const forces = { kn: 1, n: 1e-3, mn: 1e3, kgf: KGF, kg: KGF, lb: POUND, kip: 1e3 * POUND };
const tonnes = ['tonf', 'ton', 'tf', 't'].map((name) => [name, 1e3 * KGF] as const);
const lengths = { m: 1, meter: 1, metre: 1, cm: 0.01, mm: 1e-3, in: 0.0254, ft: 0.3048 };

const units = new Map<string, { measure: Measure; factor: number }>();
for (const [name, factor] of Object.entries({ pa: 1e-3, kpa: 1, mpa: 1e3, bar: 100 }))
  units.set(name, { measure: 'pressure', factor });
for (const [length, metres] of Object.entries(lengths)) {
  units.set(length, { measure: 'length', factor: metres });
  for (const [force, kN] of [...Object.entries(forces), ...tonnes]) {
    units.set(force, { measure: 'force', factor: kN });
    units.set(force + length, { measure: 'moment', factor: kN * metres });
    units.set(`${force}/${length}2`, { measure: 'pressure', factor: kN / metres ** 2 });
  }
}

const spelling = (name: string): string => name.toLowerCase().replace(/[-\s.·*^()[\]]/g, '');

export const isUnit = (name: string): boolean => units.has(spelling(name));

/** How many kN and m one of the unit is, if it measures that. */
export function factorOf(name: string, measure: Measure): number | undefined {
  const unit = units.get(spelling(name));
  return unit?.measure === measure ? unit.factor : undefined;
}

/** The systems of units that SAP2000 and ETABS offer. */
export const SYSTEMS = [
  ...['kN', 'kgf', 'tonf', 'N'].flatMap((force) => ['m', 'cm', 'mm'].map((length) => `${force}-${length}`)),
  ...['kip-in', 'kip-ft', 'lb-in', 'lb-ft'],
];

/** Of a system such as "KN, m, C": the factor of a quantity with the given powers of force and length. */
export function systemOf(name: string): ((force: number, length: number) => number) | undefined {
  const [first = '', second = ''] = name.split(/[-,;\s]+/);
  const [kN, m] = [factorOf(first, 'force'), factorOf(second, 'length')];
  return kN && m ? (force, length) => kN ** force * m ** length : undefined;
}

export const powersOf = (measure: Measure): readonly [number, number] => MEASURES[measure];

/** Without the binary noise of a conversion, or a negative zero. */
export const rounded = (value: number): number => Number(value.toPrecision(12)) || 0;
