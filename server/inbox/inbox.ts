import { and, desc, eq, inArray, lte } from 'drizzle-orm';
import { only, type Database } from '../../db/client';
import { members, notices, projects, threads, users } from '../../db/schema';
import { announce } from '../events';
import { queueMail } from '../mail/queue';
import type { Actor } from '../projects/members';

const EXCERPT_LENGTH = 200;
const SHOWN = 100;

export const MAILED = ['joined', 'mentioned', 'review-requested'] as const;

type Row = typeof notices.$inferInsert;
export type News = Pick<Row, 'kind' | 'excerpt' | 'version' | 'threadId' | 'elementId' | 'checkId'>;

/** Nobody is told of their own act. */
export async function notify(tx: Database, actor: Actor, userIds: Iterable<string>, news: News): Promise<void> {
  const excerpt = [...news.excerpt].slice(0, EXCERPT_LENGTH).join('');
  for (const userId of new Set(userIds)) {
    if (userId === actor.userId) continue;
    const notice = { ...news, excerpt, userId, projectId: actor.projectId, actorId: actor.userId };
    const { id } = only(await tx.insert(notices).values(notice).returning({ id: notices.id }));
    if (MAILED.some((kind) => kind === news.kind)) await queueMail(tx, { kind: 'notice', id });
    await announce(tx, { topic: 'inbox', userId });
  }
}

export type InboxItem = typeof notices.$inferSelect & {
  readonly project: string;
  readonly actor: string;
  readonly about: (typeof threads.$inferSelect)['about'] | null;
};

/** The unread first, then the newest. Those of a project that the user has left are gone with it. */
export async function inboxOf(db: Database, userId: string): Promise<InboxItem[]> {
  const rows = await db
    .select({ notice: notices, project: projects.name, actor: users.name, about: threads.about })
    .from(notices)
    .innerJoin(members, and(eq(members.projectId, notices.projectId), eq(members.userId, notices.userId)))
    .innerJoin(projects, eq(projects.id, notices.projectId))
    .innerJoin(users, eq(users.id, notices.actorId))
    .leftJoin(threads, eq(threads.id, notices.threadId))
    .where(eq(notices.userId, userId))
    .orderBy(notices.read, desc(notices.id))
    .limit(SHOWN);
  return rows.map(({ notice, ...rest }) => ({ ...notice, ...rest }));
}

/** `upTo` leaves unread whatever came after the user looked. */
export async function markRead(
  db: Database,
  userId: string,
  which: { ids: number[] } | { upTo: number },
): Promise<void> {
  const chosen = 'ids' in which ? inArray(notices.id, which.ids) : lte(notices.id, which.upTo);
  await db
    .update(notices)
    .set({ read: true })
    .where(and(eq(notices.userId, userId), chosen));
  await announce(db, { topic: 'inbox', userId });
}
