import { and, eq, inArray, lt, lte, sql } from 'drizzle-orm';
import * as Y from 'yjs';
import type { ProjectContent } from '@bentang/project';
import { readDocument, writeDocument } from '@bentang/project/document';
import { only, type Database } from '../../db/client';
import { documents, documentUpdates, editors } from '../../db/schema';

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

/** What a copy that holds the updates up to `after` lacks. One statement, in case of a compaction meanwhile. */
export async function loadUpdates(db: Database, projectId: string, after = -1): Promise<StoredUpdates> {
  const { rows } = await db.execute<{ seq: number; snapshotSeq: number; snapshot: Buffer | null; later: Buffer[] }>(sql`
    select seq, snapshot_seq as "snapshotSeq", case when snapshot_seq > ${after} then snapshot end as snapshot,
      array(select data from document_updates where project_id = ${projectId} and seq > ${after} order by seq) as later
    from documents where project_id = ${projectId}`);
  const { seq, snapshotSeq, snapshot, later } = only(rows);
  return { seq, snapshotSeq, updates: snapshot ? [snapshot, ...later] : later };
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

export function latestUpdates(db: Database, projectIds: string[]): Promise<{ projectId: string; seq: number }[]> {
  return db
    .select({ projectId: documents.projectId, seq: documents.seq })
    .from(documents)
    .where(inArray(documents.projectId, projectIds));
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
