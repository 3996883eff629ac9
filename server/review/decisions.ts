import type { Database } from '../../db/client';
import { decisions } from '../../db/schema';
import { announce } from '../events';
import type { Actor } from '../projects/members';
import { Refusal } from '../refusal';
import { findVersion } from '../versions/versions';
import { findCheck, type CheckRef } from './check-ref';
import { isApprovable, type DecisionKind } from './state';

export interface Decision {
  readonly version: number;
  readonly kind: DecisionKind;
  readonly note: string;
  /** Each with the fingerprint that the reviewer saw. */
  readonly checks: readonly (CheckRef & { readonly fingerprint: string })[];
}

/** Records one decision for each check: all of them, or none. */
export async function decide(
  db: Database,
  { projectId, userId }: Actor,
  { version, kind, note, checks }: Decision,
): Promise<void> {
  const frozen = await findVersion(db, projectId, version);
  if (frozen.contributors.includes(userId)) throw new Refusal('own-edits');
  if (kind === 'changes-requested' && note === '') throw new Refusal('note-required');
  for (const seen of checks) {
    const check = findCheck(frozen, seen);
    if (!check) throw new Refusal('no-check');
    if (check.fingerprint !== seen.fingerprint) throw new Refusal('other-fingerprint');
    if (kind === 'approved' && !isApprovable(check)) throw new Refusal('not-approvable');
  }
  await db.transaction(async (tx) => {
    await tx.insert(decisions).values(checks.map((check) => ({ ...check, projectId, version, userId, kind, note })));
    await announce(tx, { topic: 'review', projectId });
  });
}
