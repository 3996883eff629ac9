import { and, eq } from 'drizzle-orm';
import type { CheckSummary } from '@bentang/sheet';
import type { Database } from '../../db/client';
import { decisions, withdrawals } from '../../db/schema';
import { record } from '../audit/log';
import { announce } from '../events';
import { notify } from '../inbox/inbox';
import { acting, membershipOf, type Actor } from '../projects/members';
import { may } from '../projects/roles';
import { Refusal } from '../refusal';
import { mentionedIn } from '../threads/threads';
import { findVersion } from '../versions/versions';
import { checksOf } from './checks';
import { decisionsOf } from './records';
import { barOf, isApprovable, keyOfCheck, standing, type CheckRef, type DecisionKind } from './state';

/** A statement takes at most 65,535 values. */
const ROWS_AT_ONCE = 2000;

export interface Decision {
  readonly version: number;
  readonly kind: DecisionKind;
  readonly note: string;
  /** Each with the fingerprint that the reviewer saw. */
  readonly checks: readonly (CheckRef & { readonly fingerprint: string })[];
}

function requireFit(kind: DecisionKind, check: CheckSummary | undefined, seen: string): asserts check {
  if (!check) throw new Refusal('no-check');
  if (check.fingerprint !== seen) throw new Refusal('other-fingerprint');
  if (kind === 'approved' && !isApprovable(check)) throw new Refusal('not-approvable');
  if (kind === 'accepted' && isApprovable(check)) throw new Refusal('not-a-deviation');
}

/** Records one decision for each check: all of them, or none. */
export async function decide(db: Database, actor: Actor, { version, kind, note, checks }: Decision): Promise<void> {
  const { projectId, userId } = actor;
  const frozen = await findVersion(db, projectId, version);
  const bar = barOf(frozen, userId);
  if (bar === 'own-edits' || (bar && kind !== 'changes-requested')) throw new Refusal(bar);
  if (kind !== 'approved' && note === '') throw new Refusal(kind === 'accepted' ? 'reason-required' : 'note-required');
  const inVersion = checksOf(frozen);
  const decided = checks.map((seen) => {
    const check = inVersion.get(keyOfCheck(seen));
    requireFit(kind, check, seen.fingerprint);
    return { ...seen, title: check.title };
  });

  await acting(db, actor, 'decide', async (tx) => {
    const rows = checks.map((check) => ({ ...check, projectId, version, userId, kind, note }));
    for (let at = 0; at < rows.length; at += ROWS_AT_ONCE)
      await tx.insert(decisions).values(rows.slice(at, at + ROWS_AT_ONCE));
    const news = { version, excerpt: note, elementId: checks[0]?.elementId, checkId: checks[0]?.checkId };
    const told = kind === 'changes-requested' ? [frozen.authorId] : [];
    const mentioned = (await mentionedIn(tx, projectId, note)).filter((id) => !told.includes(id));
    await notify(tx, actor, told, { kind: 'changes-requested', ...news });
    await notify(tx, actor, mentioned, { kind: 'mentioned', ...news });
    await record(tx, actor, { action: 'decided', version, kind, note, checks: decided });
    await announce(tx, { topic: 'review', projectId });
  });
}

/**
 * The decision stays on record, and counts no more. Its maker may withdraw it, even once they are a designer.
 * A request for changes from someone who has stopped being a reviewer may be withdrawn by any reviewer.
 */
export function withdraw(db: Database, actor: Actor, decisionId: number): Promise<void> {
  const { projectId, userId } = actor;
  return acting(db, actor, 'comment', async (tx) => {
    const [decision] = await tx
      .select()
      .from(decisions)
      .where(and(eq(decisions.id, decisionId), eq(decisions.projectId, projectId)));
    if (!decision || !standing(await decisionsOf(tx, projectId, decision)).some(({ id }) => id === decisionId))
      throw new Refusal('no-decision');
    const { version, kind, note, elementId, checkId, fingerprint } = decision;
    const frozen = await findVersion(tx, projectId, version);
    if (decision.userId !== userId) {
      const orphaned = kind === 'changes-requested' && !may(await membershipOf(tx, decision), 'decide');
      if (!orphaned || !may(await membershipOf(tx, actor), 'decide')) throw new Refusal('not-yours');
      if (barOf(frozen, userId) === 'own-edits') throw new Refusal('own-edits');
    }
    await tx.insert(withdrawals).values({ decisionId, userId });
    const title = checksOf(frozen).get(keyOfCheck(decision))?.title;
    const checks = kind === 'signed-off' ? [] : [{ elementId, checkId, fingerprint, title }];
    await record(tx, actor, { action: 'withdrew', version, kind, note, checks });
    await announce(tx, { topic: 'review', projectId });
  });
}
