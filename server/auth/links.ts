import { and, eq, gt, sql, type SQL } from 'drizzle-orm';
import type { Database } from '../../db/client';
import { accountLinks, users } from '../../db/schema';
import { Refusal } from '../refusal';
import { prove, userColumns, type User } from './accounts';
import { hashOf, newToken } from './tokens';

export type Purpose = (typeof accountLinks.$inferSelect)['purpose'];

export const LINK_HOURS: Readonly<Record<Purpose, number>> = { reset: 1, confirm: 24 };

/** Earlier links stay good, or a stranger could spoil one by asking for another. */
export async function issueLink(db: Database, userId: string, purpose: Purpose): Promise<string> {
  const token = newToken();
  const expiresAt = sql`now() + make_interval(hours => ${LINK_HOURS[purpose]})`;
  await db.insert(accountLinks).values({ tokenHash: hashOf(token), userId, purpose, expiresAt });
  return token;
}

const usable = (token: string, purpose: Purpose): SQL | undefined =>
  and(
    eq(accountLinks.tokenHash, hashOf(token)),
    eq(accountLinks.purpose, purpose),
    gt(accountLinks.expiresAt, sql`now()`),
  );

export async function holderOfLink(db: Database, token: string, purpose: Purpose): Promise<User> {
  const [user] = await db
    .select(userColumns)
    .from(accountLinks)
    .innerJoin(users, eq(users.id, accountLinks.userId))
    .where(usable(token, purpose));
  if (!user) throw new Refusal('no-link');
  return user;
}

/** Uses up a link of this user's, which proves their address. */
export async function spendLink(tx: Database, userId: string, token: string, purpose: Purpose): Promise<void> {
  // The account before its links, as everywhere, so that two links used at once cannot deadlock.
  await tx.select({ id: users.id }).from(users).where(eq(users.id, userId)).for('no key update');
  const spent = await tx
    .delete(accountLinks)
    .where(and(usable(token, purpose), eq(accountLinks.userId, userId)))
    .returning();
  if (spent.length === 0) throw new Refusal('no-link');
  await prove(tx, userId, 'mail');
}
