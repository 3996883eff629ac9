import { randomBytes } from 'node:crypto';
import { parse } from 'cookie';
import { eq } from 'drizzle-orm';
import { decode } from 'next-auth/jwt';
import { only, type Database } from '../../db/client';
import { installation, sessions, users } from '../../db/schema';
import { announce } from '../events';
import { findAccount, userColumns } from './accounts';
import type { Authenticator } from './bridge';
import { verifyPassword } from './passwords';

/** Generated on the first start and kept in the database, which is all that instances share. */
async function storedSecret(db: Database): Promise<string> {
  const key = 'session-secret';
  await db
    .insert(installation)
    .values({ key, value: randomBytes(32).toString('base64url') })
    .onConflictDoNothing();
  return only(await db.select().from(installation).where(eq(installation.key, key))).value;
}

export async function sessionExists(db: Database, sessionId: string): Promise<boolean> {
  return (await db.$count(sessions, eq(sessions.id, sessionId))) > 0;
}

export async function createAuthenticator(
  db: Database,
  options: { secret?: string; secureCookies: boolean },
): Promise<Authenticator> {
  const { secureCookies } = options;
  const secret = options.secret ?? (await storedSecret(db));
  const cookieName = `${secureCookies ? '__Secure-' : ''}next-auth.session-token`;
  return {
    secret,
    secureCookies,

    async signIn(email, password) {
      const account = await findAccount(db, email);
      if (!(await verifyPassword(password, account?.passwordHash)) || !account) return undefined;
      const { id } = only(await db.insert(sessions).values({ userId: account.user.id }).returning());
      return { id, user: account.user };
    },

    async signOut(sessionId) {
      await db.delete(sessions).where(eq(sessions.id, sessionId));
      await announce(db, { topic: 'signed-out', sessionId });
    },

    async sessionOf(cookieHeader) {
      // The token's subject is the id of the session.
      const token = await decode({ token: parse(cookieHeader ?? '')[cookieName], secret }).catch(() => null);
      if (!token?.sub) return undefined;
      const [session] = await db
        .select({ id: sessions.id, user: userColumns })
        .from(sessions)
        .innerJoin(users, eq(users.id, sessions.userId))
        .where(eq(sessions.id, token.sub));
      return session;
    },
  };
}
