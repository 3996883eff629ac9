import { pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { createdAt } from './columns';

/** What an installation generates once and its instances share. */
export const installation = pgTable('installation', {
  key: text().primaryKey(),
  value: text().notNull(),
});

export const users = pgTable('users', {
  id: uuid().primaryKey().defaultRandom(),
  /** In lower case. */
  email: text().notNull().unique(),
  name: text().notNull(),
  passwordHash: text().notNull(),
  createdAt,
});

export const user = (): ReturnType<typeof uuid> => uuid().references(() => users.id);

/** The cookie names a row here, so that signing out ends it for good. */
export const sessions = pgTable('sessions', {
  id: uuid().primaryKey().defaultRandom(),
  userId: user().notNull(),
  createdAt,
});
