import { index, integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { user } from './accounts';
import { project } from './projects';

/** Every column but `seq` is hashed as the text that it is, with the hash of the entry before. */
export const auditEntries = pgTable(
  'audit_entries',
  {
    projectId: project().notNull(),
    number: integer().notNull(),
    time: text().notNull(),
    userId: user().notNull(),
    userName: text().notNull(),
    action: text().notNull(),
    /** JSON. */
    detail: text().notNull(),
    hash: text().notNull(),
    /** For an edit, the number of its update. */
    seq: integer(),
  },
  (table) => [primaryKey({ columns: [table.projectId, table.number] }), index().on(table.projectId, table.seq)],
);

/** The end of each project's chain. Writers queue on it, and it shows a log that was cut short. */
export const auditHeads = pgTable('audit_heads', {
  projectId: project().primaryKey(),
  number: integer().notNull(),
  hash: text().notNull(),
});
