import { and, eq, inArray, sql } from 'drizzle-orm';
import type { Language } from '@bentang/sheet';
import type { Database } from '../../db/client';
import { accountLinks, users } from '../../db/schema';
import { Refusal } from '../refusal';
import { hashPassword } from './passwords';

export interface User {
  readonly id: string;
  readonly name: string;
  readonly email: string;
}

export interface NewAccount {
  readonly name: string;
  readonly email: string;
  readonly password: string;
  readonly language?: Language;
}

type Row = typeof users.$inferSelect;
export type Proof = Row['proof'];
export type Account = { readonly user: User } & Pick<Row, 'passwordHash' | 'proof' | 'language' | 'mailNotices'>;
export type Holder = Omit<NewAccount, 'password'> & Pick<Row, 'passwordHash'>;

export const userColumns = { id: users.id, name: users.name, email: users.email };
export const isProved = sql<boolean>`${users.proof} <> 'none'`;

export const normalised = (email: string): string => email.trim().toLowerCase().replaceAll('\0', '');

/** Slow, so it comes before a transaction. */
export async function hashed({ name, email, password, language }: NewAccount): Promise<Holder> {
  return { name, email, language, passwordHash: await hashPassword(password) };
}

export async function createAccount(db: Database, holder: Holder, proof: Proof): Promise<User> {
  const account = { ...holder, email: normalised(holder.email), proof };
  const [user] = await db.insert(users).values(account).onConflictDoNothing().returning(userColumns);
  if (!user) throw new Refusal('email-taken');
  return user;
}

/** With `lock`, nobody else changes the account until the transaction ends. */
export async function findAccount(db: Database, email: string, { lock = false } = {}): Promise<Account | undefined> {
  const { passwordHash, proof, language, mailNotices } = users;
  const query = db
    .select({ user: userColumns, passwordHash, proof, language, mailNotices })
    .from(users)
    .where(eq(users.email, normalised(email)));
  return (await (lock ? query.for('no key update') : query))[0];
}

/** Only for when the one who has shown the address is also the only one who can get into the account. */
export async function prove(tx: Database, userId: string, proof: Proof): Promise<void> {
  await tx
    .update(users)
    .set({ proof })
    .where(and(eq(users.id, userId), inArray(users.proof, ['none', 'earlier'])));
  await tx.delete(accountLinks).where(and(eq(accountLinks.userId, userId), eq(accountLinks.purpose, 'confirm')));
}

export async function setPreferences(
  db: Database,
  userId: string,
  { language, mailNotices }: { language?: Language; mailNotices?: boolean },
): Promise<void> {
  if (language !== undefined || mailNotices !== undefined)
    await db.update(users).set({ language, mailNotices }).where(eq(users.id, userId));
}
