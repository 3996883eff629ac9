import { eq } from 'drizzle-orm';
import type { Database } from '../../db/client';
import { accountLinks, users } from '../../db/schema';
import { queueMail } from '../mail/queue';
import { Refusal } from '../refusal';
import { findAccount, normalised, prove, type Account, type Holder, type Proof, type User } from './accounts';
import type { Session } from './bridge';
import { holderOfLink, spendLink } from './links';
import { hashPassword, verifyPassword } from './passwords';
import { endSessionsOf, startSession } from './sessions';
import { forgetGuesses, recognise, takeTurn, type Attempt } from './throttle';

async function checkPassword(db: Database, attempt: Attempt, password: string): Promise<Account> {
  const giveBack = await takeTurn(db, 'password', attempt);
  const account = await findAccount(db, attempt.email);
  if (!(await verifyPassword(password, account?.passwordHash ?? undefined)) || !account)
    throw new Refusal('wrong-password');
  await giveBack();
  await recognise(db, attempt);
  return account;
}

/** The hash is slow, and a password that was replaced meanwhile must open nothing. */
async function holdPassword(tx: Database, { user, passwordHash }: Account): Promise<void> {
  const now = await findAccount(tx, user.email, { lock: true });
  if (now?.passwordHash !== passwordHash) throw new Refusal('wrong-password');
}

export async function signInWithPassword(db: Database, attempt: Attempt, password: string): Promise<Session> {
  const account = await checkPassword(db, attempt, password);
  return db.transaction(async (tx) => {
    await holdPassword(tx, account);
    return startSession(tx, account.user);
  });
}

/** Shuts out whoever had the old password, a mailed link, or any session but the one to `keep`. */
export async function replacePassword(
  tx: Database,
  user: User,
  passwordHash: string | null,
  keep?: string,
): Promise<void> {
  await tx.update(users).set({ passwordHash }).where(eq(users.id, user.id));
  await tx.delete(accountLinks).where(eq(accountLinks.userId, user.id));
  await endSessionsOf(tx, user.id, keep);
  await forgetGuesses(tx, user.email);
}

/** Gives an account to the one who has proved its address. Whoever registered it may have been someone else. */
export async function takeOver(tx: Database, user: User, holder: Holder, proof: Proof): Promise<User> {
  const { name, language, passwordHash } = holder;
  await tx.update(users).set({ name, language, mailNotices: true }).where(eq(users.id, user.id));
  await replacePassword(tx, user, passwordHash);
  await prove(tx, user.id, proof);
  return { ...user, name };
}

export async function changePassword(
  db: Database,
  { id, user }: Session,
  client: string,
  { current, password }: { current: string; password: string },
): Promise<void> {
  const account = await checkPassword(db, { email: user.email, client }, current);
  const passwordHash = await hashPassword(password);
  await db.transaction(async (tx) => {
    await holdPassword(tx, account);
    await replacePassword(tx, user, passwordHash, id);
    await queueMail(tx, { kind: 'password-changed', email: user.email });
  });
}

/** The job looks for the account, so neither the answer nor its time tells whether there is one. */
export async function requestReset(db: Database, attempt: Attempt): Promise<void> {
  await takeTurn(db, 'reset', attempt);
  await queueMail(db, { kind: 'reset', email: normalised(attempt.email) });
}

export async function resetPassword(
  db: Database,
  client: string,
  { token, password }: { token: string; password: string },
): Promise<User> {
  const user = await holderOfLink(db, token, 'reset');
  // One good link sent many times at once would otherwise buy as many hashes.
  await takeTurn(db, 'link', { email: user.email, client });
  const passwordHash = await hashPassword(password);
  await db.transaction(async (tx) => {
    await spendLink(tx, user.id, token, 'reset');
    await replacePassword(tx, user, passwordHash);
    await recognise(tx, { email: user.email, client });
  });
  return user;
}
