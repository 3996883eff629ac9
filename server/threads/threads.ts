import { and, eq } from 'drizzle-orm';
import { only, type Database } from '../../db/client';
import { comments, threads, users } from '../../db/schema';
import { announce } from '../events';
import { notify } from '../inbox/inbox';
import { listMembers, type Actor } from '../projects/members';
import { Refusal } from '../refusal';
import { findVersion } from '../versions/versions';
import { withMentions } from './mentions';
import { describeSubject, type Subject } from './subject';

export type Comment = typeof comments.$inferSelect & { readonly author: string };
export type Thread = typeof threads.$inferSelect & { readonly comments: Comment[] };

interface Remark {
  /** Where it was said. Without one, in the live design. */
  readonly version?: number;
  readonly body: string;
}

/** Every thread of the project, the oldest first. */
export async function listThreads(db: Database, projectId: string): Promise<Thread[]> {
  const rows = await db
    .select({ thread: threads, comment: comments, author: users.name })
    .from(threads)
    .innerJoin(comments, eq(comments.threadId, threads.id))
    .innerJoin(users, eq(users.id, comments.userId))
    .where(eq(threads.projectId, projectId))
    .orderBy(comments.id);
  const found = new Map<number, Thread>();
  for (const { thread, comment, author } of rows) {
    if (!found.has(thread.id)) found.set(thread.id, { ...thread, comments: [] });
    found.get(thread.id)?.comments.push({ ...comment, author });
  }
  return [...found.values()];
}

/** The ids of the members whom `text` mentions. */
export async function mentionedIn(db: Database, projectId: string, text: string): Promise<string[]> {
  return withMentions(text, await listMembers(db, projectId)).flatMap(({ mentioned }) => mentioned.map(({ id }) => id));
}

/** It tells those whom it mentions, those who have spoken in the thread, and the author of the version. */
async function addComment(tx: Database, actor: Actor, threadId: number, { version, body }: Remark): Promise<void> {
  const { projectId, userId } = actor;
  const author = version === undefined ? [] : [(await findVersion(tx, projectId, version)).authorId];
  await tx.insert(comments).values({ threadId, kind: 'comment', version, body, userId });
  const mentioned = await mentionedIn(tx, projectId, body);
  const speakers = await tx.select({ id: comments.userId }).from(comments).where(eq(comments.threadId, threadId));
  const following = [...author, ...speakers.map(({ id }) => id)].filter((id) => !mentioned.includes(id));
  await notify(tx, actor, mentioned, { kind: 'mentioned', excerpt: body, threadId, version });
  await notify(tx, actor, following, { kind: 'commented', excerpt: body, threadId, version });
  await announce(tx, { topic: 'threads', projectId });
}

export async function startThread(db: Database, actor: Actor, subject: Subject, remark: Remark): Promise<number> {
  const { projectId } = actor;
  const about = await describeSubject(db, projectId, remark.version, subject);
  return db.transaction(async (tx) => {
    const { id } = only(
      await tx
        .insert(threads)
        .values({ ...subject, projectId, about })
        .returning(),
    );
    await addComment(tx, actor, id, remark);
    return id;
  });
}

async function lockThread(tx: Database, { projectId }: Actor, id: number): Promise<typeof threads.$inferSelect> {
  const [thread] = await tx
    .select()
    .from(threads)
    .where(and(eq(threads.id, id), eq(threads.projectId, projectId)))
    .for('no key update');
  if (!thread) throw new Refusal('no-thread');
  return thread;
}

export function reply(db: Database, actor: Actor, threadId: number, remark: Remark): Promise<void> {
  return db.transaction(async (tx) => {
    await lockThread(tx, actor, threadId);
    await addComment(tx, actor, threadId, remark);
  });
}

export function setResolved(db: Database, actor: Actor, threadId: number, resolved: boolean): Promise<void> {
  return db.transaction(async (tx) => {
    if ((await lockThread(tx, actor, threadId)).resolved === resolved) return;
    await tx.update(threads).set({ resolved }).where(eq(threads.id, threadId));
    await tx
      .insert(comments)
      .values({ threadId, kind: resolved ? 'resolved' : 'reopened', body: '', userId: actor.userId });
    await announce(tx, { topic: 'threads', projectId: actor.projectId });
  });
}
