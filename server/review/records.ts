import { and, eq, getTableColumns, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import type { Database } from '../../db/client';
import { decisions, users, withdrawals } from '../../db/schema';
import type { Calculation } from '../runs/results';
import { calculationAt, termsAt } from '../versions/versions';
import { checksOf } from './checks';
import { keyOfCheck, reviewOf, standing, type CheckRef, type Decided, type ReviewStates, type Terms } from './state';

/** What a sign-off is a decision on. */
export const WHOLE_VERSION: CheckRef = { elementId: '', checkId: '' };

export interface DecisionRecord extends Decided {
  readonly createdAt: Date;
  readonly withdrawnBy: string | null;
  readonly withdrawnAt: Date | null;
}

/** Of one check or of the whole project, in the order made, withdrawn ones included. */
export function decisionsOf(db: Database, projectId: string, check?: CheckRef): Promise<DecisionRecord[]> {
  const withdrawers = alias(users, 'withdrawers');
  return db
    .select({
      ...getTableColumns(decisions),
      author: users.name,
      withdrawn: sql<boolean>`${withdrawals.decisionId} is not null`,
      withdrawnBy: withdrawers.name,
      withdrawnAt: withdrawals.createdAt,
    })
    .from(decisions)
    .innerJoin(users, eq(users.id, decisions.userId))
    .leftJoin(withdrawals, eq(withdrawals.decisionId, decisions.id))
    .leftJoin(withdrawers, eq(withdrawers.id, withdrawals.userId))
    .where(
      and(
        eq(decisions.projectId, projectId),
        check && and(eq(decisions.elementId, check.elementId), eq(decisions.checkId, check.checkId)),
      ),
    )
    .orderBy(decisions.id);
}

export function statesFrom(all: readonly Decided[], calculation: Calculation | undefined, terms: Terms): ReviewStates {
  const byCheck = new Map<string, Decided[]>();
  for (const each of standing(all)) byCheck.set(keyOfCheck(each), [...(byCheck.get(keyOfCheck(each)) ?? []), each]);
  return Object.fromEntries(
    [...checksOf(calculation)].flatMap(([key, { fingerprint }]) => {
      const decided = byCheck.get(key);
      return decided ? [[key, { fingerprint, ...reviewOf(decided, fingerprint, terms) }]] : [];
    }),
  );
}

/** In a version, or without one in the live design. */
export async function statesAt(
  db: Database,
  projectId: string,
  version: number | undefined,
  userId: string,
): Promise<ReviewStates> {
  const all = await decisionsOf(db, projectId);
  // It is asked for at every edit. A version that does not exist is refused below.
  if (all.length === 0 && version === undefined) return {};
  const terms = { ...(await termsAt(db, projectId, version)), userId };
  return statesFrom(all, await calculationAt(db, projectId, version), terms);
}
