import type { CheckSummary } from '@bentang/sheet';

// The browser imports this file too.

export type DecisionKind = 'approved' | 'changes-requested';
export type ReviewState = 'open' | DecisionKind | 'outdated';

export interface Decided {
  readonly userId: string;
  readonly version: number;
  readonly fingerprint: string;
  readonly kind: DecisionKind;
}

/**
 * The state of a check, from its decisions in the order made. Nothing stores it, so undoing an edit
 * restores an approval. Each reviewer's last word counts, and one request for changes outweighs any approvals.
 * In a version, a decision on some later form of the check does not make it outdated.
 */
export function reviewState(decisions: readonly Decided[], fingerprint: string, version = Infinity): ReviewState {
  const lastWords = new Map(
    decisions.filter((each) => each.fingerprint === fingerprint).map(({ userId, kind }) => [userId, kind]),
  );
  if (lastWords.size > 0)
    return [...lastWords.values()].includes('changes-requested') ? 'changes-requested' : 'approved';
  return decisions.some((each) => each.version <= version) ? 'outdated' : 'open';
}

export function isApprovable({ verdict }: Pick<CheckSummary, 'verdict'>): boolean {
  return verdict === 'pass' || verdict === 'not-applicable';
}
