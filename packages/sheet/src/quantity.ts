import type { Text } from './text';
import { assertDimension, fromBase, unitOf, type Unit } from './units';

/** `corroborated`: agrees with a public source. `unconfirmed`: some part of it is from memory. */
export type Evidence = 'corroborated' | 'unconfirmed';

export interface Provision {
  /** The standard with its edition, as it is cited: `SNI 1729:2020`. */
  readonly standard: string;
  readonly edition: string;
  readonly clause: string;
  readonly evidence: Evidence;
}

export function cite({ standard, clause }: Provision): string {
  return `${standard} ${clause}`;
}

/** A load or resistance factor, which a project may override. */
export interface Factor {
  readonly id: string;
  readonly symbol: string;
  readonly label: Text;
  readonly value: number;
  readonly provision: Provision;
  /** The values that an override may take. */
  readonly range: readonly [min: number, max: number];
}

/** An expression with its operands. `Ref` is a quantity while calculating and a step's id once stored. */
export interface Formula<Ref = Quantity> {
  readonly source: string;
  readonly operands: readonly Ref[];
}

export interface Test<Ref = Quantity> extends Formula<Ref> {
  readonly held: boolean;
}

/** Where a value came from. */
export type Origin<Ref = Quantity> =
  | { readonly kind: 'input'; readonly path: string }
  | { readonly kind: 'choice'; readonly path: string; readonly option: string; readonly optionLabel: Text }
  | { readonly kind: 'constant' }
  | { readonly kind: 'factor'; readonly factor: string; readonly override?: OverrideNote }
  | {
      readonly kind: 'formula';
      readonly formula: Formula<Ref>;
      /** The conditions tried before this formula was picked. */
      readonly tests?: readonly Test<Ref>[];
      /** An empirical formula reads each operand as a plain number in this unit. */
      readonly units?: readonly string[];
    }
  | { readonly kind: 'condition'; readonly test: Test<Ref> }
  | { readonly kind: 'lookup'; readonly table: Text; readonly row: Text; readonly keys: readonly Ref[] }
  | {
      readonly kind: 'solver';
      readonly method: string;
      readonly description: Text;
      readonly inputs: readonly Ref[];
      /** The id of the plot that shows the full result. */
      readonly see?: string;
    };

export interface OverrideNote {
  readonly standardValue: number;
  readonly reason: string;
}

/** A value with its dimension and everything that it rests on. */
export interface Quantity {
  /** The element that made it, and its id there. */
  readonly element: string;
  readonly id: string;
  readonly section: string;
  readonly symbol: string;
  readonly label: Text;
  readonly unit: Unit;
  /** In N, mm, s and K. */
  readonly base: number;
  readonly origin: Origin;
  readonly provision?: Provision;
  /** The branches and choices under which it was calculated. */
  readonly given: readonly Quantity[];
  /** Kept here once they are worked out. Read them through `fingerprintOf` and `publish`. */
  fingerprint?: string;
  caveats?: readonly Caveat[];
}

/** What a reader must be told of all that a value rests on: an unconfirmed provision as cited, or an overridden factor. */
export type Caveat =
  string | (OverrideNote & { readonly factor: string; readonly label: Text; readonly value: number });

/** An input picked from a list. */
export interface Choice<Option extends string = string> extends Quantity {
  readonly option: Option;
}

/** The plain number, for a solver or a drawing. */
export function valueIn(quantity: Quantity, unitName: string = quantity.unit.name): number {
  const unit = unitOf(unitName);
  assertDimension(quantity.unit.dimension, unit.dimension, quantity.id);
  return fromBase(quantity.base, unit);
}

export function referencesOf<Ref>(origin: Origin<Ref>): readonly Ref[] {
  switch (origin.kind) {
    case 'formula':
      return origin.tests
        ? [...origin.tests, origin.formula].flatMap(({ operands }) => operands)
        : origin.formula.operands;
    case 'condition':
      return origin.test.operands;
    case 'lookup':
      return origin.keys;
    case 'solver':
      return origin.inputs;
    default:
      return [];
  }
}

export function mapReferences<From, To>(origin: Origin<From>, map: (reference: From) => To): Origin<To> {
  const mapped = ({ source, operands }: Formula<From>): Formula<To> => ({ source, operands: operands.map(map) });
  const test = ({ source, operands, held }: Test<From>): Test<To> => ({ source, operands: operands.map(map), held });
  switch (origin.kind) {
    case 'formula':
      return { kind: 'formula', formula: mapped(origin.formula), tests: origin.tests?.map(test), units: origin.units };
    case 'condition':
      return { kind: 'condition', test: test(origin.test) };
    case 'lookup':
      return { ...origin, keys: origin.keys.map(map) };
    case 'solver':
      return { ...origin, inputs: origin.inputs.map(map) };
    default:
      return origin;
  }
}

/** The given quantities and all that they rest on, across elements. */
export function ancestry(roots: readonly Quantity[]): Set<Quantity> {
  const found = new Set(roots);
  for (const quantity of found) {
    for (const parent of [...quantity.given, ...referencesOf(quantity.origin)]) found.add(parent);
  }
  return found;
}
