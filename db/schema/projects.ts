import { boolean, index, pgEnum, pgTable, primaryKey, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import { user } from './accounts';
import { createdAt } from './columns';

export const role = pgEnum('role', ['owner', 'designer', 'reviewer', 'viewer']);

export const projects = pgTable('projects', {
  id: uuid().primaryKey().defaultRandom(),
  name: text().notNull(),
  archived: boolean().notNull().default(false),
  createdAt,
});

export const project = (): ReturnType<typeof uuid> => uuid().references(() => projects.id);

export const members = pgTable(
  'members',
  { projectId: project().notNull(), userId: user().notNull(), role: role().notNull(), createdAt },
  (table) => [primaryKey({ columns: [table.projectId, table.userId] }), index().on(table.userId)],
);

export const invitations = pgTable(
  'invitations',
  {
    id: uuid().primaryKey().defaultRandom(),
    projectId: project().notNull(),
    /** The link itself is shown once and not kept. */
    tokenHash: text().notNull().unique(),
    role: role().notNull(),
    inviterId: user().notNull(),
    /** Set if the link was mailed: then it is for this address alone. */
    email: text(),
    /** It has let someone create an account, which it does once. */
    signedUp: boolean().notNull().default(false),
    expiresAt: timestamp({ withTimezone: true }).notNull(),
    /** Used or revoked. */
    spent: boolean().notNull().default(false),
    createdAt,
  },
  (table) => [index().on(table.projectId)],
);
