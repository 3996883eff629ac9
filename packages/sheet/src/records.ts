import type { JudgedCase, Judgement } from './check';
import { referencesOf, type Origin, type OverrideNote, type Provision } from './quantity';
import { fill, text, type Text } from './text';

// The stored form of a calculation. Versions hold it, so fields may be added but not changed.

/** A value taken from a linked element, where its working is. */
export interface LinkOrigin {
  readonly kind: 'link';
  readonly element: string;
  readonly step: string;
  /** Set when the value is an input of that element. */
  readonly path?: string;
  readonly optionLabel?: Text;
}

export interface StepRecord {
  readonly id: string;
  readonly section: string;
  readonly symbol: string;
  readonly label: Text;
  readonly value: number;
  readonly unit: string;
  readonly origin: Origin<string> | LinkOrigin;
  readonly provision?: Provision;
  readonly given?: readonly string[];
}

export interface OverrideRecord extends OverrideNote {
  readonly factor: string;
  readonly label: Text;
  readonly value: number;
}

/** What a list of checks shows. */
export interface CheckSummary extends Judgement {
  readonly id: string;
  readonly section: string;
  readonly title: Text;
  readonly provision: Provision;
  readonly demand: number | null;
  readonly capacity: number | null;
  readonly unit: string;
  readonly fingerprint: string;
  readonly reason?: Text;
  /** The case that is traced. */
  readonly location?: Text;
  readonly overrides: readonly OverrideRecord[];
}

export interface CheckRecord extends CheckSummary {
  /** Step ids. `roots` are all the steps that the verdict rests on directly. */
  readonly steps: {
    readonly demand?: string;
    readonly capacity?: string;
    readonly roots: readonly string[];
    readonly advice: readonly string[];
  };
  readonly cases?: { readonly all: readonly JudgedCase[]; readonly traced: number };
  /** Every unconfirmed provision that the check rests on, across elements. */
  readonly unconfirmed: readonly string[];
}

export interface SheetRecord {
  readonly sections: readonly { readonly id: string; readonly title: Text }[];
  readonly steps: readonly StepRecord[];
  readonly checks: readonly CheckRecord[];
}

export function summarise({
  steps: _steps,
  cases: _cases,
  unconfirmed: _unconfirmed,
  ...summary
}: CheckRecord): CheckSummary {
  return summary;
}

/** The steps of its own element that a step rests on directly. */
export function parentsOf({ origin, given = [] }: StepRecord): string[] {
  return [...given, ...(origin.kind === 'link' ? [] : referencesOf(origin))];
}

/** The steps of one element that lead to `roots`, in the order of calculation. */
export function workingOf(steps: readonly StepRecord[], roots: readonly string[]): StepRecord[] {
  const needed = new Set(roots);
  // A step rests only on earlier ones, so one pass from the end finds them all.
  for (const step of [...steps].reverse()) {
    if (needed.has(step.id)) for (const parent of parentsOf(step)) needed.add(parent);
  }
  return steps.filter(({ id }) => needed.has(id));
}

/** An input or another element's value, as opposed to what is worked out here. */
export const isGiven = ({ origin }: StepRecord): boolean => origin.kind === 'link' || 'path' in origin;

/** A check's title away from its section, which is added if another check of the sheet has the same title. */
export function fullTitleOf(
  check: CheckSummary,
  { checks, sections }: Pick<SheetRecord, 'sections'> & { readonly checks: readonly CheckSummary[] },
): Text {
  const { id, title } = check;
  const isShared = checks.some((other) => other.id !== id && other.title.en === title.en);
  const section = isShared && sections.find((each) => each.id === check.section)?.title;
  return section ? fill(text('{section}: {title}'), { section, title }) : title;
}
