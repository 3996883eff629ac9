import { index, integer, json, pgEnum, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import type { ProjectContent } from '@bentang/project';
import type { AidFailure, AidProgress } from '../records';
import { user } from './accounts';
import { createdAt } from './columns';
import { project } from './projects';

export const aidStage = pgEnum('aid_stage', ['waiting', 'running', 'done', 'failed', 'cancelled']);

/** A design aid that someone started, kept until they have had time to read its answer. */
export const aidJobs = pgTable(
  'aid_jobs',
  {
    id: uuid().primaryKey().defaultRandom(),
    projectId: project().notNull(),
    userId: user().notNull(),
    sort: text().notNull(),
    order: json().notNull(),
    /** The inputs as they were when it was asked for. */
    content: json().$type<ProjectContent>().notNull(),
    inputsHash: text().notNull(),
    stage: aidStage().notNull().default('waiting'),
    attempt: integer().notNull().default(0),
    progress: json().$type<AidProgress>(),
    result: json(),
    failure: json().$type<AidFailure>(),
    createdAt,
    movedAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [index().on(table.userId)],
);
