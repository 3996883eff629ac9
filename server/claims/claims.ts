import { and, eq, sql, type SQL } from 'drizzle-orm';
import { keyOfClaim, MAX_CLAIMS, type Claim, type ClaimSubject } from '@bentang/project/claims';
import type { Database } from '../../db/client';
import { claims, users } from '../../db/schema';
import type { ClaimChange } from '../audit/events';
import { record } from '../audit/log';
import { announce } from '../events';
import { acting, type Actor } from '../projects/members';
import { Refusal } from '../refusal';

export interface EnteredClaim extends Required<Claim> {
  readonly by: string;
}

export function claimsOf(db: Database, projectId: string): Promise<EnteredClaim[]> {
  const { element, on, id, printed, mark, note } = claims;
  return db
    .select({ element, on, id, printed, mark, note, by: users.name })
    .from(claims)
    .innerJoin(users, eq(users.id, claims.userId))
    .where(eq(claims.projectId, projectId))
    .orderBy(element, id, on);
}

/** Replaces any claim that is on the same subject. */
export async function storeClaims(tx: Database, actor: Actor, entered: readonly Claim[]): Promise<void> {
  if (entered.length === 0) return;
  const fresh = (column: string): SQL => sql`excluded.${sql.identifier(column)}`;
  await tx
    .insert(claims)
    .values(entered.map(({ mark = '.', note = '', ...claim }) => ({ ...claim, mark, note, ...actor })))
    .onConflictDoUpdate({
      target: [claims.projectId, claims.element, claims.on, claims.id],
      set: { printed: fresh('printed'), mark: fresh('mark'), note: fresh('note'), userId: actor.userId },
    });
}

function changing(
  db: Database,
  actor: Actor,
  change: (tx: Database, standing: ReadonlyMap<string, Claim>) => Promise<ClaimChange[]>,
): Promise<void> {
  const { projectId } = actor;
  return acting(db, actor, 'comment', async (tx) => {
    const standing = new Map((await claimsOf(tx, projectId)).map((claim) => [keyOfClaim(claim), claim]));
    const changes = await change(tx, standing);
    if (changes.length === 0) return;
    await record(tx, actor, { action: 'claimed', claims: changes });
    await announce(tx, { topic: 'claims', projectId });
  });
}

export function enterClaims(db: Database, actor: Actor, entered: readonly Claim[]): Promise<void> {
  return changing(db, actor, async (tx, standing) => {
    if (new Set([...standing.keys(), ...entered.map(keyOfClaim)]).size > MAX_CLAIMS) throw new Refusal('many-claims');
    await storeClaims(tx, actor, entered);
    return entered.map(({ printed, ...claim }) => ({
      ...claim,
      before: standing.get(keyOfClaim(claim))?.printed ?? null,
      after: printed,
    }));
  });
}

export function removeClaim(db: Database, actor: Actor, subject: ClaimSubject): Promise<void> {
  const { element, on, id } = subject;
  return changing(db, actor, async (tx) => {
    const removed = await tx
      .delete(claims)
      .where(
        and(eq(claims.projectId, actor.projectId), eq(claims.element, element), eq(claims.on, on), eq(claims.id, id)),
      )
      .returning();
    return removed.map(({ printed }) => ({ element, on, id, before: printed, after: null }));
  });
}
