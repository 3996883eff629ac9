import type { Check } from './check';
import type { Quantity } from './quantity';
import type { Text } from './text';

export interface Override {
  readonly value: number;
  readonly reason: string;
}

/** Asks for the working of one case of one check in place of the governing case. */
export interface Focus {
  readonly check: string;
  readonly index: number;
}

export interface BookOptions {
  /** Overridden factors, by the factor's id. */
  readonly overrides?: ReadonlyMap<string, Override>;
  readonly focus?: Focus;
  /** Only verdicts and quantities will be read, as of the many designs that a search tries. */
  readonly isBrief?: boolean;
}

/** Everything that one element's calculation has written down, in order. */
export class Book {
  readonly steps = new Map<string, Quantity>();
  readonly checks = new Map<string, Check>();
  readonly sections = new Map<string, Text>();
  readonly overrides: Map<string, Override>;
  readonly focus: Focus | undefined;
  readonly isBrief: boolean;

  constructor(
    readonly element: string,
    options: BookOptions = {},
  ) {
    this.overrides = new Map(options.overrides);
    this.focus = options.focus;
    this.isBrief = options.isBrief ?? false;
  }

  addStep(step: Quantity): void {
    if (this.steps.has(step.id)) throw new Error(`Two steps are named ${step.id}`);
    this.steps.set(step.id, step);
  }

  addCheck(check: Check): void {
    if (this.checks.has(check.id)) throw new Error(`Two checks are named ${check.id}`);
    this.checks.set(check.id, check);
  }
}
