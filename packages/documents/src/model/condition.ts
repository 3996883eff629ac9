import type { CheckSummary } from '@bentang/sheet';
import type { CheckReview } from '../source';
import type { Checker, Piece } from './assemble';

export type ReviewState = CheckReview['state'];
export type Reviewed = CheckSummary & { readonly review: ReviewState };

/** How a piece stands, from all the checks that hold for it. */
export interface Condition {
  /** The one whose checks govern, or else its own. */
  readonly element: string;
  /** `incomplete`: nothing fails, but a check could not be made. */
  readonly verdict: 'pass' | 'fail' | 'incomplete' | 'not-checked';
  readonly ratio?: number;
  /** The least advanced of them. */
  readonly review?: ReviewState;
}

const LEAST_ADVANCED: readonly ReviewState[] = ['changes-requested', 'outdated', 'open', 'accepted', 'approved'];

export const checksOf = <Check extends CheckSummary>({ section }: Checker, checks: readonly Check[]): Check[] =>
  checks.filter((check) => section === undefined || check.section === section);

/** A demand with no capacity is worse than any ratio. */
export const severityOf = ({ verdict, ratio }: Pick<CheckSummary, 'verdict' | 'ratio'>): number =>
  ratio ?? (verdict === 'fail' ? Infinity : -1);

export function conditionFinder(checksIn: (element: string) => readonly Reviewed[]): (piece: Piece) => Condition {
  const known = new Map<string, { worst: number; isIncomplete: boolean; states: Set<ReviewState> }>();
  return ({ element, checkers }) => {
    const found = checkers.map((checker) => {
      const key = `${checker.element}/${checker.section}`;
      const checks = known.has(key) ? [] : checksOf(checker, checksIn(checker.element));
      const summary = known.get(key) ?? {
        worst: Math.max(-1, ...checks.map(severityOf)),
        isIncomplete: checks.some(({ verdict }) => verdict === 'not-checked'),
        states: new Set(checks.map(({ review }) => review)),
      };
      known.set(key, summary);
      return { ...summary, element: checker.element, worst: checker.ratio ?? summary.worst };
    });
    const review = LEAST_ADVANCED.find((state) => found.some(({ states }) => states.has(state)));
    // The worst of a whole group says little of one member, which keeps its own ratio unless the group fails.
    const hasOwn = checkers.some(({ ratio }) => ratio !== undefined);
    const [{ element: governing, worst } = { element, worst: -1 }] = found
      .filter((each, i) => !hasOwn || checkers[i]?.ratio !== undefined || each.worst > 1)
      .sort((a, b) => b.worst - a.worst || 0);
    if (worst < 0) return { element, verdict: 'not-checked', review };
    return {
      element: governing,
      verdict: worst > 1 ? 'fail' : found.some(({ isIncomplete }) => isIncomplete) ? 'incomplete' : 'pass',
      ratio: Number.isFinite(worst) ? worst : undefined,
      review,
    };
  };
}
