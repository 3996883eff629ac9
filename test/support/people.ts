import { randomUUID, scryptSync } from 'node:crypto';
import { encode } from 'next-auth/jwt';
import { only, type Database } from '../../db/client';
import { sessions, users } from '../../db/schema';

/** Of every person. A hash names its own costs, and these are next to nothing. */
export const PASSWORD = 'the old password';
const QUICK_HASH = `scrypt$16$8$1$$${scryptSync(PASSWORD, '', 32, { N: 16 }).toString('base64')}`;

/** Straight into the database, since the password hash is slow on purpose. */
export async function insertPerson(db: Database, name: string) {
  const account = { name, email: `${randomUUID()}@example.com`, passwordHash: QUICK_HASH, proof: 'operator' as const };
  const user = only(await db.insert(users).values(account).returning());
  return { ...user, sessionId: only(await db.insert(sessions).values({ userId: user.id }).returning()).id };
}

export async function cookieOf(
  sessionId: string,
  { secret, secureCookies = false }: { secret: string; secureCookies?: boolean },
) {
  return `${secureCookies ? '__Secure-' : ''}next-auth.session-token=${await encode({ token: { sub: sessionId }, secret })}`;
}
