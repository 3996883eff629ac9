import { bigint, boolean, index, integer, json, pgEnum, pgTable, primaryKey, text, unique } from 'drizzle-orm/pg-core';
import type { Text } from '@bentang/sheet';
import { user } from './accounts';
import { createdAt, serial } from './columns';
import { project } from './projects';
import { inVersion, versionKey } from './versions';

export const decisionKind = pgEnum('decision_kind', ['approved', 'accepted', 'changes-requested', 'signed-off']);
export const subjectKind = pgEnum('subject_kind', ['check', 'step', 'input']);
export const commentKind = pgEnum('comment_kind', ['comment', 'resolved', 'reopened']);
export const noticeKind = pgEnum('notice_kind', [
  'review-requested',
  'changes-requested',
  'signed-off',
  'released',
  'mentioned',
  'commented',
  'joined',
]);

/** A sign-off is on the whole version, so its element and check are empty. */
export const decisions = pgTable(
  'decisions',
  {
    ...serial,
    ...versionKey,
    elementId: text().notNull(),
    checkId: text().notNull(),
    fingerprint: text().notNull(),
    kind: decisionKind().notNull(),
    note: text().notNull(),
    userId: user().notNull(),
    createdAt,
  },
  (table) => [index().on(table.projectId, table.elementId, table.checkId), inVersion('decisions', table)],
);

export const withdrawals = pgTable('withdrawals', {
  decisionId: bigint({ mode: 'number' })
    .primaryKey()
    .references(() => decisions.id),
  userId: user().notNull(),
  createdAt,
});

export const releases = pgTable(
  'releases',
  {
    ...versionKey,
    revision: text().notNull(),
    note: text().notNull(),
    /** The decisions that it rested on, whatever is withdrawn later. */
    decisionIds: bigint({ mode: 'number' }).array().notNull(),
    userId: user().notNull(),
    createdAt,
  },
  (table) => [
    primaryKey({ columns: [table.projectId, table.version] }),
    unique().on(table.projectId, table.revision),
    inVersion('releases', table),
  ],
);

/** It keeps the names of what it is about, and so outlives them. */
export const threads = pgTable(
  'threads',
  {
    ...serial,
    projectId: project().notNull(),
    elementId: text().notNull(),
    kind: subjectKind().notNull(),
    /** The id of a check or a step, or the path of an input. */
    subjectId: text().notNull(),
    about: json().$type<{ element: string; title: Text }>().notNull(),
    resolved: boolean().notNull().default(false),
  },
  (table) => [index().on(table.projectId)],
);

export const comments = pgTable(
  'comments',
  {
    ...serial,
    threadId: bigint({ mode: 'number' })
      .notNull()
      .references(() => threads.id),
    kind: commentKind().notNull(),
    /** Null for a comment on the live design. */
    version: integer(),
    body: text().notNull(),
    userId: user().notNull(),
    createdAt,
  },
  (table) => [index().on(table.threadId)],
);

/** The inbox. */
export const notices = pgTable(
  'notices',
  {
    ...serial,
    userId: user().notNull(),
    projectId: project().notNull(),
    kind: noticeKind().notNull(),
    actorId: user().notNull(),
    version: integer(),
    threadId: bigint({ mode: 'number' }).references(() => threads.id),
    elementId: text(),
    checkId: text(),
    excerpt: text().notNull(),
    read: boolean().notNull().default(false),
    createdAt,
  },
  (table) => [index().on(table.userId, table.id)],
);
