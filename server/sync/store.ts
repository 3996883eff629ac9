import { and, eq, gt, lt, lte, sql } from 'drizzle-orm';
import * as Y from 'yjs';
import type { ProjectContent } from '@bentang/project';
import { readDocument, writeDocument } from '@bentang/project/document';
import { only, type Database } from '../../db/client';
import { documents, documentUpdates, editors } from '../../db/schema';
import type { AuditEvent } from '../audit/events';
import { record } from '../audit/log';
import { announce } from '../events';
import { membershipOf, type Actor } from '../projects/members';
import { may } from '../projects/roles';
import { requestCalculation } from '../runs/queue';

export interface StoredUpdates {
  readonly seq: number;
  readonly snapshotSeq: number;
  readonly updates: readonly Uint8Array[];
}

/** `authors` count as its editors from the start. */
export async function createDocument(
  db: Database,
  projectId: string,
  content: ProjectContent,
  authors: readonly string[],
): Promise<void> {
  const doc = new Y.Doc();
  writeDocument(doc, content);
  await db.insert(documents).values({ projectId, snapshot: Y.encodeStateAsUpdate(doc) });
  await db.insert(editors).values([...new Set(authors)].map((userId) => ({ projectId, userId, firstSeq: 0 })));
}

/** What a copy that holds the updates up to `after` lacks. One view of the database, in case of a compaction meanwhile. */
export function loadUpdates(db: Database, projectId: string, after = -1): Promise<StoredUpdates> {
  return db.transaction(
    async (tx) => {
      const { seq, snapshot, snapshotSeq } = only(
        await tx.select().from(documents).where(eq(documents.projectId, projectId)),
      );
      const later = await tx
        .select({ data: documentUpdates.data })
        .from(documentUpdates)
        .where(and(eq(documentUpdates.projectId, projectId), gt(documentUpdates.seq, after)))
        .orderBy(documentUpdates.seq);
      return {
        seq,
        snapshotSeq,
        updates: [...(snapshotSeq > after ? [snapshot] : []), ...later.map(({ data }) => data)],
      };
    },
    { isolationLevel: 'repeatable read', accessMode: 'read only' },
  );
}

export function documentFrom(updates: readonly Uint8Array[]): Y.Doc {
  const doc = new Y.Doc();
  doc.transact(() => updates.forEach((update) => Y.applyUpdate(doc, update)));
  return doc;
}

export async function loadProject(db: Database, projectId: string): Promise<{ seq: number; content: ProjectContent }> {
  const { seq, updates } = await loadUpdates(db, projectId);
  return { seq, content: readDocument(documentFrom(updates)) };
}

/** Stores an update under its sender's name and asks for a calculation. Gives its number, or nothing if they may not edit. */
export function appendUpdate(
  db: Database,
  actor: Actor,
  data: Uint8Array,
  event: AuditEvent | undefined,
): Promise<number | undefined> {
  const { projectId } = actor;
  return db.transaction(async (tx) => {
    if (!may(await membershipOf(tx, actor), 'edit')) return undefined;
    const advance = { seq: sql`${documents.seq} + 1`, editedAt: sql`now()` };
    const { seq } = only(
      await tx
        .update(documents)
        .set(advance)
        .where(eq(documents.projectId, projectId))
        .returning({ seq: documents.seq }),
    );
    await tx.insert(documentUpdates).values({ ...actor, seq, data });
    await tx
      .insert(editors)
      .values({ ...actor, firstSeq: seq })
      .onConflictDoNothing();
    if (event) await record(tx, actor, event, seq);
    await requestCalculation(tx, projectId);
    await announce(tx, { topic: 'document', projectId, seq });
    return seq;
  });
}

/** Replaces the updates up to `seq` with `snapshot`, which must hold them all. */
export async function compact(db: Database, projectId: string, seq: number, snapshot: Uint8Array): Promise<void> {
  await db.transaction(async (tx) => {
    await tx
      .update(documents)
      .set({ snapshot, snapshotSeq: seq })
      .where(and(eq(documents.projectId, projectId), lt(documents.snapshotSeq, seq)));
    await tx
      .delete(documentUpdates)
      .where(and(eq(documentUpdates.projectId, projectId), lte(documentUpdates.seq, seq)));
  });
}

export async function editorsUpTo(db: Database, projectId: string, seq: number): Promise<string[]> {
  const rows = await db
    .select()
    .from(editors)
    .where(and(eq(editors.projectId, projectId), lte(editors.firstSeq, seq)));
  return rows.map(({ userId }) => userId);
}
