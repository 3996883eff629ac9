import { integer, pgTable, primaryKey, timestamp } from 'drizzle-orm/pg-core';
import { user } from './accounts';
import { bytes, createdAt } from './columns';
import { project } from './projects';

/** A Yjs document is its snapshot plus the updates after `snapshotSeq`. `seq` counts every update ever stored. */
export const documents = pgTable('documents', {
  projectId: project().primaryKey(),
  seq: integer().notNull().default(0),
  snapshot: bytes().notNull(),
  snapshotSeq: integer().notNull().default(0),
  editedAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
});

export const documentUpdates = pgTable(
  'document_updates',
  {
    projectId: project().notNull(),
    seq: integer().notNull(),
    userId: user().notNull(),
    data: bytes().notNull(),
    createdAt,
  },
  (table) => [primaryKey({ columns: [table.projectId, table.seq] })],
);

/** Who has edited a document, and since when. It outlives compaction. */
export const editors = pgTable(
  'editors',
  { projectId: project().notNull(), userId: user().notNull(), firstSeq: integer().notNull() },
  (table) => [primaryKey({ columns: [table.projectId, table.userId] })],
);
