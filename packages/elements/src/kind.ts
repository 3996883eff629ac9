import type { Problem, Quantity, Sheet, Text } from '@bentang/sheet';
import type { Fields, InputsOf } from './fields';
import type { Drawing, Plot } from './figures';
import type { Measure, Physical, Prices } from './physical';
import type { Scene } from './scene';
import type { Sizing } from './sizing/types';

/** What forms, reports and `bentang kinds` know of a kind. Plain data. */
export interface KindDeclaration<F extends Fields = Fields> {
  readonly id: string;
  readonly title: Text;
  readonly description: Text;
  /** A project holds at most one. */
  readonly single?: boolean;
  readonly inputs: F;
  /** What an engineer might expect of this element that it does not check. */
  readonly notCovered: readonly Text[];
  /** Set by `declarationOf`, for a kind that declares inputs to vary. */
  readonly isSizable?: boolean;
}

export interface Calculated<Outputs> {
  /** What elements that link here receive. */
  readonly outputs: Outputs;
  /** The few values that sum the element up. */
  readonly highlights?: readonly Quantity[];
  readonly drawings?: readonly Drawing[];
  readonly plots?: readonly Plot[];
  readonly scene?: Scene;
  /** Its solids and quantities, if it is a thing that gets built. */
  readonly physical?: Physical;
  readonly prices?: Prices;
  readonly measures?: readonly Measure[];
}

export interface ElementKind<F extends Fields = Fields, Outputs = unknown> extends KindDeclaration<F> {
  /** Never set: it carries the type to `link`. */
  readonly outputs?: [Outputs];
  /** Inputs that are each in range but do not fit together. */
  validate?(inputs: InputsOf<F>): Problem[];
  calculate(s: Sheet, inputs: InputsOf<F>): Calculated<Outputs>;
  /** What can be shown of inputs that have no result, so that their fault can be seen. */
  sketch?(inputs: InputsOf<F>): Scene;
  /** What a search for a design that passes may vary. */
  readonly sizing?: Sizing;
}

export function defineKind<F extends Fields, Outputs>(kind: ElementKind<F, Outputs>): ElementKind<F, Outputs> {
  return kind;
}

export function declarationOf({
  id,
  title,
  description,
  single,
  inputs,
  notCovered,
  sizing,
}: ElementKind): KindDeclaration {
  return { id, title, description, single, inputs, notCovered, ...(sizing?.variables && { isSizable: true }) };
}
