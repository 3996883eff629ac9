import type { ElementSummary } from '@bentang/project';
import { fullTitleOf, type CheckSummary } from '@bentang/sheet';

// The rules of review, as pure functions. The browser imports this file too.

export const decisionKinds = ['approved', 'accepted', 'changes-requested'] as const;
export type DecisionKind = (typeof decisionKinds)[number];
export type ReviewState = 'open' | DecisionKind | 'outdated';

export interface CheckRef {
  readonly elementId: string;
  readonly checkId: string;
}

export const keyOfCheck = ({ elementId, checkId }: CheckRef): string => `${elementId}/${checkId}`;

export interface Decided extends CheckRef {
  readonly id: number;
  readonly userId: string;
  readonly author: string;
  readonly version: number;
  readonly fingerprint: string;
  readonly kind: DecisionKind | 'signed-off';
  readonly note: string;
  readonly withdrawn: boolean;
}

/** The last of each `key`, unless it was withdrawn: withdrawing a decision does not bring an earlier one back. */
export function lastWords<D extends Decided>(decisions: readonly D[], key: (decision: D) => string): D[] {
  return [...new Map(decisions.map((decision) => [key(decision), decision])).values()].filter(
    ({ withdrawn }) => !withdrawn,
  );
}

/** Each reviewer's last word on each form of each check, from decisions in the order made. */
export function standing<D extends Decided>(decisions: readonly D[]): D[] {
  return lastWords(decisions, (each) => `${each.userId}/${each.fingerprint}/${keyOfCheck(each)}`);
}

export interface CheckReview {
  readonly review: ReviewState;
  /** Approvals, or acceptances of a deviation, of this form of the check. */
  readonly approvals: number;
  /** What the person who asks has said of this form. */
  readonly mine?: DecisionKind;
  readonly deviations?: readonly { readonly author: string; readonly reason: string }[];
}

export interface Terms {
  /** Infinity for the live design. A decision on a later form of a check does not make a version's outdated. */
  readonly version: number;
  readonly approvals: number;
  readonly userId?: string;
}

/**
 * From the standing decisions on one check. Nothing stores it, so undoing an edit restores an approval.
 * One request for changes outweighs any approvals.
 */
export function reviewOf(decisions: readonly Decided[], fingerprint: string, terms: Terms): CheckReview {
  const onThis = decisions.filter((each) => each.fingerprint === fingerprint);
  const inFavour = onThis.filter(({ kind }) => kind !== 'changes-requested');
  const deviations = onThis
    .filter(({ kind }) => kind === 'accepted')
    .map(({ author, note }) => ({ author, reason: note }));
  const state = (): ReviewState => {
    if (inFavour.length < onThis.length) return 'changes-requested';
    if (inFavour.length >= terms.approvals) return deviations.length > 0 ? 'accepted' : 'approved';
    return onThis.length === 0 && decisions.some(({ version }) => version <= terms.version) ? 'outdated' : 'open';
  };
  return {
    review: state(),
    approvals: inFavour.length,
    mine: decisionKinds.find((kind) => onThis.some((each) => each.kind === kind && each.userId === terms.userId)),
    deviations: deviations.length > 0 ? deviations : undefined,
  };
}

/** The state of each check that has a standing decision, by `keyOfCheck`, with the fingerprint that it holds for. */
export type ReviewStates = Readonly<Record<string, CheckReview & { readonly fingerprint: string }>>;

export type ReviewedCheck = CheckSummary & CheckReview;

export interface ReviewedElement extends ElementSummary {
  readonly checks: readonly ReviewedCheck[];
}

/** An element's checks, to be named away from their sections. */
export function namedChecks(element: ElementSummary): CheckSummary[] {
  return element.checks.map((check) => ({ ...check, title: fullTitleOf(check, element) }));
}

/** Results and states arrive apart. A state that was worked out for another form of a check never approves this one. */
export function withReview(elements: readonly ElementSummary[], states: ReviewStates): ReviewedElement[] {
  return elements.map((element) => ({
    ...element,
    checks: namedChecks(element).map((check): ReviewedCheck => {
      const state = states[keyOfCheck({ elementId: element.id, checkId: check.id })];
      if (state?.fingerprint === check.fingerprint) return { ...check, ...state };
      return { ...check, review: state ? 'outdated' : 'open', approvals: 0 };
    }),
  }));
}

export function isApprovable({ verdict }: Pick<CheckSummary, 'verdict'>): boolean {
  return verdict === 'pass' || verdict === 'not-applicable';
}

export function isSettled({ review }: CheckReview): boolean {
  return review === 'approved' || review === 'accepted';
}

/** Whether the person who asked still has something to say of it. */
export function awaitsMe(check: CheckReview): boolean {
  return !check.mine && !isSettled(check);
}

export interface Panel {
  readonly contributors: readonly string[];
  readonly reviewers: readonly string[];
}

/** Why a reviewer may not approve, accept or sign off in a version. One who is only `not-named` may request changes. */
export function barOf({ contributors, reviewers }: Panel, userId: string): 'own-edits' | 'not-named' | undefined {
  if (contributors.includes(userId)) return 'own-edits';
  return reviewers.length > 0 && !reviewers.includes(userId) ? 'not-named' : undefined;
}

/** A, B, ... Z, AA, AB: the revision that follows `released` earlier ones. */
export function revisionName(released: number): string {
  return (released < 26 ? '' : revisionName(Math.floor(released / 26) - 1)) + String.fromCharCode(65 + (released % 26));
}
