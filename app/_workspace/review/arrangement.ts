import { isWorse, type Verdict } from '@bentang/sheet';
import { awaitsMe, keyOfCheck, type ReviewState } from '@/server/review/state';
import type { ListedCheck } from './selection';

export type ChangeKind = 'added' | 'changed' | 'unchanged';

/** In the order in which they need attention. */
export const STATES: readonly ReviewState[] = ['changes-requested', 'outdated', 'open', 'accepted', 'approved'];
export const VERDICTS: readonly Verdict[] = ['fail', 'not-checked', 'pass', 'not-applicable'];
export const CHANGES: readonly ChangeKind[] = ['added', 'changed', 'unchanged'];
export const SORTS = ['element', 'ratio', 'state', 'verdict', 'change'] as const;

/** An empty filter lets everything through. */
export interface Arrangement {
  readonly state: ReviewState | 'mine' | '';
  readonly verdict: Verdict | '';
  /** The least. */
  readonly ratio: number;
  readonly element: string;
  readonly change: ChangeKind | '';
  readonly sort: (typeof SORTS)[number];
}

export const EVERYTHING: Arrangement = { state: '', verdict: '', ratio: 0, element: '', change: '', sort: 'element' };

/** Against the version before, by `keyOfCheck`. */
export type ChangeMap = ReadonlyMap<string, { readonly kind: ChangeKind; readonly ratioMoved: number }>;

export const changeOf = (changes: ChangeMap, check: ListedCheck): ChangeKind =>
  changes.get(keyOfCheck(check))?.kind ?? 'unchanged';

export function matches(
  check: ListedCheck,
  { state, verdict, ratio, element, change }: Arrangement,
  changes: ChangeMap,
): boolean {
  return (
    (state === '' || (state === 'mine' ? awaitsMe(check) : check.review === state)) &&
    (verdict === '' || check.verdict === verdict) &&
    // A demand with no capacity has no ratio, and is over any.
    (check.ratio ?? (check.verdict === 'fail' ? Infinity : 0)) >= ratio &&
    (element === '' || check.elementId === element) &&
    (change === '' || changeOf(changes, check) === change)
  );
}

/** Checks that tie stay in the order of calculation. */
export function sorted(checks: readonly ListedCheck[], sort: Arrangement['sort'], changes: ChangeMap): ListedCheck[] {
  const moved = (check: ListedCheck): number => changes.get(keyOfCheck(check))?.ratioMoved ?? 0;
  const orders: Record<typeof sort, (a: ListedCheck, b: ListedCheck) => number> = {
    element: () => 0,
    ratio: (a, b) => Number(isWorse(b, a)) - Number(isWorse(a, b)),
    state: (a, b) => STATES.indexOf(a.review) - STATES.indexOf(b.review),
    verdict: (a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict),
    change: (a, b) =>
      CHANGES.indexOf(changeOf(changes, a)) - CHANGES.indexOf(changeOf(changes, b)) || moved(b) - moved(a),
  };
  return checks.toSorted(orders[sort]);
}
