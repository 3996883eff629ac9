import { and, between, eq, gt, sql } from 'drizzle-orm';
import { only, type Database } from '../../db/client';
import { auditEntries, auditHeads, users } from '../../db/schema';
import type { Actor } from '../projects/members';
import { hashOf, START, verifyChain, type Entry, type Head, type Verification } from './chain';
import type { AuditEvent } from './events';

const PAGE = 2000;

export function entryAfter(head: Head, author: Actor & { userName: string }, { action, ...detail }: AuditEvent): Entry {
  const entry = {
    ...author,
    number: head.number + 1,
    time: new Date().toISOString(),
    action,
    detail: JSON.stringify(detail),
  };
  return { ...entry, hash: hashOf(head.hash, entry) };
}

/** Call it in the transaction that does the thing, after any other lock: the chain is held until that ends. */
export async function record(tx: Database, { projectId, userId }: Actor, event: AuditEvent): Promise<void> {
  const { userName, ...head } = only(
    await tx
      .insert(auditHeads)
      .values({ projectId, ...START })
      .onConflictDoUpdate({ target: auditHeads.projectId, set: { number: sql`${auditHeads.number}` } })
      .returning({
        number: auditHeads.number,
        hash: auditHeads.hash,
        userName: sql<string>`(select name from ${users} where id = ${userId})`,
      }),
  );
  const entry = entryAfter(head, { projectId, userId, userName }, event);
  await tx.insert(auditEntries).values(entry);
  await tx
    .update(auditHeads)
    .set({ number: entry.number, hash: entry.hash })
    .where(eq(auditHeads.projectId, projectId));
}

export function eventOf({ action, detail }: Pick<Entry, 'action' | 'detail'>): AuditEvent {
  return { ...(JSON.parse(detail) as object), action } as AuditEvent;
}

/** The whole log, oldest first, a page in memory at a time. */
export async function* entriesOf(db: Database, projectId: string): AsyncGenerator<Entry> {
  for (let after: number | undefined = 0; after !== undefined;) {
    const page: Entry[] = await db
      .select()
      .from(auditEntries)
      .where(and(eq(auditEntries.projectId, projectId), gt(auditEntries.number, after)))
      .orderBy(auditEntries.number)
      .limit(PAGE);
    yield* page;
    after = page[PAGE - 1]?.number;
  }
}

export function verifyLog(db: Database, projectId: string): Promise<Verification> {
  return db.transaction(
    async (tx) => {
      const [head] = await tx.select().from(auditHeads).where(eq(auditHeads.projectId, projectId));
      return verifyChain(entriesOf(tx, projectId), head ?? START);
    },
    { isolationLevel: 'repeatable read', accessMode: 'read only' },
  );
}

export type Edit = Extract<AuditEvent, { action: 'edited' }> & { readonly by: string };

/** The edits that lead from one state of the document to the other, oldest first. */
export async function editsBetween(db: Database, projectId: string, seq: number, otherSeq: number): Promise<Edit[]> {
  const range = between(auditEntries.seq, Math.min(seq, otherSeq) + 1, Math.max(seq, otherSeq));
  const entries = await db
    .select()
    .from(auditEntries)
    .where(and(eq(auditEntries.projectId, projectId), range))
    .orderBy(auditEntries.seq);
  return entries.flatMap((entry) => {
    const event = eventOf(entry);
    return event.action === 'edited' ? { ...event, by: entry.userName } : [];
  });
}
