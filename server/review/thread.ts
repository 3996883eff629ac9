import { eq } from 'drizzle-orm';
import type { Database } from '../../db/client';
import { comments, decisions, users } from '../../db/schema';
import { announce } from '../events';
import type { Actor } from '../projects/members';
import { Refusal } from '../refusal';
import { calculationAt } from '../versions/versions';
import { about, findCheck, type CheckRef } from './check-ref';
import type { DecisionKind } from './state';

export interface ThreadEntry {
  readonly id: number;
  readonly kind: DecisionKind | 'comment';
  readonly author: string;
  readonly body: string;
  readonly version: number | null;
  readonly createdAt: Date;
}

export async function addComment(
  db: Database,
  actor: Actor,
  comment: CheckRef & { version?: number; body: string },
): Promise<void> {
  const { elementId, checkId, version, body } = comment;
  if (!findCheck(await calculationAt(db, actor.projectId, version), comment)) throw new Refusal('no-check');
  await db.transaction(async (tx) => {
    await tx.insert(comments).values({ ...actor, elementId, checkId, version, body });
    await announce(tx, { topic: 'review', projectId: actor.projectId });
  });
}

/** The comments and decisions on a check, across all versions, oldest first. */
export async function threadOf(db: Database, projectId: string, check: CheckRef): Promise<ThreadEntry[]> {
  const said = await db
    .select({
      id: comments.id,
      author: users.name,
      body: comments.body,
      version: comments.version,
      createdAt: comments.createdAt,
    })
    .from(comments)
    .innerJoin(users, eq(users.id, comments.userId))
    .where(about(comments, projectId, check));
  const decided = await db
    .select({
      id: decisions.id,
      kind: decisions.kind,
      author: users.name,
      body: decisions.note,
      version: decisions.version,
      createdAt: decisions.createdAt,
    })
    .from(decisions)
    .innerJoin(users, eq(users.id, decisions.userId))
    .where(about(decisions, projectId, check));
  const entries = [...said.map((entry): ThreadEntry => ({ ...entry, kind: 'comment' })), ...decided];
  return entries.sort((a, b) => a.createdAt.getTime() - b.createdAt.getTime() || a.id - b.id);
}
