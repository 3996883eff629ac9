import { join } from 'node:path';
import { z } from 'zod';
import { columns, EXIT, type AccountOrder, type Report } from '@bentang/cli';
import { InputError, parseWith } from '@bentang/project';
import { migrateDatabase, type Database } from '../../db/client';
import { users } from '../../db/schema';
import { email as emailSchema, name as nameSchema } from '../api/schemas';
import { withDatabase } from '../open-database';
import { Refusal } from '../refusal';
import { root } from '../root';
import { createAccount, findAccount, hashed, prove, userColumns, type User } from './accounts';
import { replacePassword } from './credentials';
import { generatePassword, hashPassword } from './passwords';

const done = (json: unknown, ...lines: string[]): Report => ({ exitCode: EXIT.ok, json, text: lines.join('\n') });

/** Generated, since one given as an argument would stay in the shell's history. */
const shown = (password: string): string =>
  `Password: ${password}\nIt is not shown again. Its holder can change it on their account page.`;

async function existing(db: Database, email: string): Promise<User> {
  const account = await findAccount(db, email);
  if (!account) throw new InputError(`No account has the email ${email}. "bentang account list" shows them all.`);
  return account.user;
}

async function add(db: Database, order: AccountOrder): Promise<Report> {
  const password = generatePassword();
  const given = parseWith(z.object({ email: emailSchema, name: nameSchema }), order);
  const user = await createAccount(db, await hashed({ ...given, password }), 'operator').catch((error: unknown) => {
    throw error instanceof Refusal
      ? new InputError(`${error.message} "bentang account reset" gives it a new password.`)
      : error;
  });
  return done({ ...user, password }, `Created ${user.email}.`, shown(password));
}

async function reset(db: Database, email: string): Promise<Report> {
  const [user, password] = [await existing(db, email), generatePassword()];
  const passwordHash = await hashPassword(password);
  await db.transaction(async (tx) => {
    await replacePassword(tx, user, passwordHash);
    await prove(tx, user.id, 'operator');
  });
  return done({ ...user, password }, `Every session of ${user.email} has ended.`, shown(password));
}

async function confirm(db: Database, email: string): Promise<Report> {
  const user = await existing(db, email);
  await prove(db, user.id, 'operator');
  return done(user, `Confirmed ${user.email}. Owners can now add this account by its email.`);
}

async function list(db: Database): Promise<Report> {
  const accounts = await db
    .select({ ...userColumns, proof: users.proof })
    .from(users)
    .orderBy(users.email);
  const rows = accounts.map(({ email, name, proof }) => [email, name.replace(/\p{Cc}/gu, ' '), proof]);
  return done(
    { accounts },
    ...(rows.length > 0 ? columns([['Email', 'Name', 'Proof'], ...rows]) : ['There is no account.']),
  );
}

/** `bentang account`. It may come before the first start, so it migrates. */
export function manageAccounts(order: AccountOrder): Promise<Report> {
  return withDatabase(async ({ db, pool }) => {
    await migrateDatabase(pool, join(root, 'db/migrations'));
    if (order.action === 'list') return list(db);
    return order.action === 'add' ? add(db, order) : { reset, confirm }[order.action](db, order.email);
  });
}
