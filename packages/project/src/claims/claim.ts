import type { CheckRecord, DecimalMark, SheetRecord, StepRecord, Text } from '@bentang/sheet';
import { fill, text } from '@bentang/sheet';

export const MAX_CLAIMS = 2000;
export const CLAIM_LENGTHS = { id: 200, printed: 60, note: 300 } as const;

/** A step, or one of the three numbers of a check. */
export const claimables = ['step', 'demand', 'capacity', 'ratio'] as const;
export type Claimable = (typeof claimables)[number];

export interface ClaimSubject {
  readonly element: string;
  readonly on: Claimable;
  /** Of the step or the check. */
  readonly id: string;
}

/** A value that someone else's report gives. No calculation reads it. Files store this: add fields, change none. */
export interface Claim extends ClaimSubject {
  /** As the report has it, since its digits say how closely it can agree. Without a unit, it is in its subject's. */
  readonly printed: string;
  /** Which way to read `1.250`. Without one, a point. */
  readonly mark?: DecimalMark;
  readonly note?: string;
}

/** A subject has one claim. */
export const keyOfClaim = ({ element, on, id }: ClaimSubject): string => `${element}/${on}/${id}`;

/** What Bentang has for a subject. */
export interface Counterpart extends ClaimSubject {
  readonly label: Text;
  readonly sectionTitle?: Text;
  readonly symbol: string;
  /** Null for a check that compares nothing, and for the ratio of one with no capacity. */
  readonly value: number | null;
  readonly unit: string;
  /** The step that it is, or else those that it rests on. */
  readonly step?: string;
  readonly restsOn: readonly string[];
}

const ofCheck: Readonly<Record<Exclude<Claimable, 'step'>, Text>> = {
  demand: text('{title}: demand', '{title}: beban'),
  capacity: text('{title}: capacity', '{title}: kapasitas'),
  ratio: text('{title}: ratio', '{title}: rasio'),
};

const isNumber = ({ origin }: StepRecord): boolean => !['choice', 'condition', 'link'].includes(origin.kind);

type Sections = SheetRecord['sections'];
const titleIn = (sections: Sections, section: string): Text | undefined =>
  sections.find(({ id }) => id === section)?.title;

export function stepCounterparts(
  element: string,
  steps: readonly StepRecord[],
  sections: Sections = [],
): Counterpart[] {
  return steps.filter(isNumber).map(({ id, label, section, symbol, value, unit }) => ({
    ...{ element, id, label, symbol, value, unit },
    on: 'step',
    sectionTitle: titleIn(sections, section),
    step: id,
    restsOn: [],
  }));
}

export function checkCounterparts(
  element: string,
  checks: readonly CheckRecord[],
  sections: Sections = [],
): Counterpart[] {
  return checks.flatMap((check) =>
    (['demand', 'capacity', 'ratio'] as const).map((on) => ({
      ...{ element, on, id: check.id, symbol: '', value: check[on] },
      label: fill(ofCheck[on], { title: check.title }),
      sectionTitle: titleIn(sections, check.section),
      unit: on === 'ratio' ? '-' : check.unit,
      step: on === 'ratio' ? undefined : check.steps[on],
      restsOn: on === 'ratio' ? check.steps.roots : [],
    })),
  );
}

/** Everything in an element's result that can be claimed. */
export function counterpartsOf(element: string, { steps, checks, sections }: SheetRecord): Counterpart[] {
  return [...stepCounterparts(element, steps, sections), ...checkCounterparts(element, checks, sections)];
}
