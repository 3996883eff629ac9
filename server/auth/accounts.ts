import { eq } from 'drizzle-orm';
import type { Database } from '../../db/client';
import { users } from '../../db/schema';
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
}

export const userColumns = { id: users.id, name: users.name, email: users.email };

const normalised = (email: string): string => email.trim().toLowerCase().replaceAll('\0', '');

export async function createAccount(db: Database, { name, email, password }: NewAccount): Promise<User> {
  const account = { name, email: normalised(email), passwordHash: await hashPassword(password) };
  const [user] = await db.insert(users).values(account).onConflictDoNothing().returning(userColumns);
  if (!user) throw new Refusal('email-taken');
  return user;
}

export async function findAccount(
  db: Database,
  email: string,
): Promise<{ user: User; passwordHash: string } | undefined> {
  const [account] = await db
    .select({ user: userColumns, passwordHash: users.passwordHash })
    .from(users)
    .where(eq(users.email, normalised(email)));
  return account;
}
