import { and, eq, gt, ne, not, sql, type SQL } from 'drizzle-orm';
import { only, type Database } from '../../db/client';
import { sessions, users } from '../../db/schema';
import { announce } from '../events';
import { userColumns, type User } from './accounts';
import { SESSION_DAYS, type Session } from './bridge';

const isLive = gt(sessions.createdAt, sql`now() - make_interval(days => ${SESSION_DAYS})`);

export async function startSession(db: Database, user: User): Promise<Session> {
  return { id: only(await db.insert(sessions).values({ userId: user.id }).returning()).id, user };
}

export async function findSession(db: Database, sessionId: string): Promise<Session | undefined> {
  const [session] = await db
    .select({ id: sessions.id, user: userColumns })
    .from(sessions)
    .innerJoin(users, eq(users.id, sessions.userId))
    .where(and(eq(sessions.id, sessionId), isLive));
  return session;
}

export async function sessionExists(db: Database, sessionId: string): Promise<boolean> {
  return (await findSession(db, sessionId)) !== undefined;
}

/** Every instance closes their sockets. */
async function end(tx: Database, which: SQL | undefined): Promise<void> {
  for (const { id } of await tx.delete(sessions).where(which).returning())
    await announce(tx, { topic: 'signed-out', sessionId: id });
}

export const endSession = (db: Database, sessionId: string): Promise<void> =>
  db.transaction((tx) => end(tx, eq(sessions.id, sessionId)));

export const endExpiredSessions = (db: Database): Promise<void> => db.transaction((tx) => end(tx, not(isLive)));

export const endSessionsOf = (tx: Database, userId: string, except?: string): Promise<void> =>
  end(tx, and(eq(sessions.userId, userId), except === undefined ? undefined : ne(sessions.id, except)));
