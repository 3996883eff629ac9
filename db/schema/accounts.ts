import { boolean, index, integer, pgEnum, pgTable, primaryKey, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import type { Language } from '@bentang/sheet';
import { createdAt } from './columns';

/** What an installation generates once and its instances share. */
export const installation = pgTable('installation', {
  key: text().primaryKey(),
  value: text().notNull(),
});

/** What showed that an account's address is its holder's. `earlier` accounts are from before anything was asked. */
export const proof = pgEnum('proof', ['none', 'earlier', 'mail', 'provider', 'operator']);

export const users = pgTable('users', {
  id: uuid().primaryKey().defaultRandom(),
  /** In lower case. */
  email: text().notNull().unique(),
  name: text().notNull(),
  /** Null for someone who signs in through the provider alone. */
  passwordHash: text(),
  proof: proof().notNull().default('earlier'),
  /** Of their mail. Until it is known, they get every language. */
  language: text().$type<Language>(),
  mailNotices: boolean().notNull().default(true),
  createdAt,
});

export const user = (): ReturnType<typeof uuid> => uuid().references(() => users.id);

/** The cookie names a row here, so that signing out ends it for good. */
export const sessions = pgTable('sessions', {
  id: uuid().primaryKey().defaultRandom(),
  userId: user().notNull(),
  createdAt,
});

/** Who an account is at an OpenID Connect provider. Its address there may change; its subject does not. */
export const identities = pgTable(
  'identities',
  { issuer: text().notNull(), subject: text().notNull(), userId: user().notNull(), createdAt },
  (table) => [primaryKey({ columns: [table.issuer, table.subject] })],
);

/** Links that were mailed to an account's address. Using one deletes it. */
export const accountLinks = pgTable('account_links', {
  tokenHash: text().primaryKey(),
  userId: user().notNull(),
  purpose: text().$type<'reset' | 'confirm'>().notNull(),
  expiresAt: timestamp({ withTimezone: true }).notNull(),
});

/** Counters for throttling. `account` is a hash of the address typed; it or `client` is empty where a rule counts all. */
export const attempts = pgTable(
  'attempts',
  {
    rule: text().notNull(),
    account: text().notNull(),
    client: text().notNull(),
    count: integer().notNull(),
    expiresAt: timestamp({ withTimezone: true }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.account, table.rule, table.client] }), index().on(table.expiresAt)],
);
