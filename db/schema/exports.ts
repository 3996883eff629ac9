import { index, integer, json, pgEnum, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import type { ExportOrder } from '../records';
import { user } from './accounts';
import { bytes, createdAt } from './columns';
import { project } from './projects';

export const exportStage = pgEnum('export_stage', ['waiting', 'gathering', 'writing', 'done', 'failed']);

/** A document that someone asked for, kept until they have had time to fetch it. */
export const documentJobs = pgTable(
  'document_jobs',
  {
    id: uuid().primaryKey().defaultRandom(),
    projectId: project().notNull(),
    userId: user().notNull(),
    order: json().$type<ExportOrder>().notNull(),
    stage: exportStage().notNull().default('waiting'),
    attempt: integer().notNull().default(0),
    fileName: text().notNull(),
    content: bytes(),
    warnings: json().$type<readonly string[]>().notNull().default([]),
    createdAt,
    movedAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [index().on(table.userId)],
);
