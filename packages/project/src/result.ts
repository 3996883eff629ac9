import type { Drawing, Physical, Plot, Prices, Scene } from '@bentang/elements';
import type { Measure } from '@bentang/elements/physical';
import { summarise, type CheckSummary, type Problem, type SheetRecord, type Text } from '@bentang/sheet';

/** Stored with every result. Raise it whenever a number or a fingerprint can change. */
export const ENGINE_VERSION = '0.1.0';

/** `invalid`: its own inputs give no result. `blocked`: an element that it links to has none. */
export type ElementStatus = 'ok' | 'invalid' | 'blocked';

/** Versions store this, so fields may be added but not changed. */
export interface ElementResult extends SheetRecord {
  readonly id: string;
  readonly kind: string;
  readonly status: ElementStatus;
  readonly problems: readonly Problem[];
  /** The invalid elements that a blocked one waits for. */
  readonly blockedBy: readonly string[];
  /** Step ids. */
  readonly highlights: readonly string[];
  readonly drawings: readonly Drawing[];
  readonly plots: readonly Plot[];
  /** An invalid element may have one too, without results. */
  readonly scene?: Scene;
  readonly physical?: Physical;
  readonly prices?: Prices;
  readonly measures?: readonly Measure[];
  readonly notCovered: readonly Text[];
}

/** What a tree and a list of checks need. `hash` names the whole result. */
export interface ElementSummary extends Pick<
  ElementResult,
  'id' | 'kind' | 'status' | 'problems' | 'blockedBy' | 'sections'
> {
  readonly hash: string;
  readonly checks: readonly CheckSummary[];
}

export function summaryOf(
  { id, kind, status, problems, blockedBy, sections, checks }: ElementResult,
  hash: string,
): ElementSummary {
  return { id, kind, status, problems, blockedBy, sections, hash, checks: checks.map(summarise) };
}

export interface Tally {
  readonly checks: number;
  readonly failing: number;
  readonly notChecked: number;
  /** Elements that are invalid or blocked, whose checks are missing from the other counts. */
  readonly withoutResult: number;
}

export function tallyOf(elements: readonly Pick<ElementSummary, 'status' | 'checks'>[]): Tally {
  const verdicts = elements.flatMap(({ checks }) => checks.map(({ verdict }) => verdict));
  return {
    checks: verdicts.length,
    failing: verdicts.filter((verdict) => verdict === 'fail').length,
    notChecked: verdicts.filter((verdict) => verdict === 'not-checked').length,
    withoutResult: elements.filter(({ status }) => status !== 'ok').length,
  };
}

/** The element that is being calculated, and how many of the project's have their result. */
export interface Progress {
  readonly element: string;
  readonly done: number;
  readonly total: number;
}
