import { sql } from 'drizzle-orm';
import {
  bigint,
  boolean,
  customType,
  foreignKey,
  index,
  integer,
  json,
  pgEnum,
  pgTable,
  primaryKey,
  text,
  timestamp,
  unique,
  uuid,
  type AnyPgColumn,
  type ForeignKeyBuilder,
} from 'drizzle-orm/pg-core';
import type { ElementResult, ElementSummary, ProjectFile, Tally } from '@bentang/project';
import type { Text } from '@bentang/sheet';
import type { Exceptions, ExportOrder } from './records';

// Columns that hold what users typed into a document are json, not jsonb, which refuses a NUL character.

const bytes = customType<{ data: Uint8Array; driverData: Buffer }>({
  dataType: () => 'bytea',
  toDriver: (value) => Buffer.from(value),
});

export const role = pgEnum('role', ['owner', 'designer', 'reviewer', 'viewer']);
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

const createdAt = timestamp({ withTimezone: true })
  .notNull()
  .default(sql`clock_timestamp()`);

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

const user = (): ReturnType<typeof uuid> => uuid().references(() => users.id);

/** The cookie names a row here, so that signing out ends it for good. */
export const sessions = pgTable('sessions', {
  id: uuid().primaryKey().defaultRandom(),
  userId: user().notNull(),
  createdAt,
});

export const projects = pgTable('projects', {
  id: uuid().primaryKey().defaultRandom(),
  name: text().notNull(),
  archived: boolean().notNull().default(false),
  createdAt,
});

const project = (): ReturnType<typeof uuid> => uuid().references(() => projects.id);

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
    expiresAt: timestamp({ withTimezone: true }).notNull(),
    /** Used or revoked. */
    spent: boolean().notNull().default(false),
    createdAt,
  },
  (table) => [index().on(table.projectId)],
);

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

/** By content hash, so that versions and the live result share them. */
export const elementResults = pgTable(
  'element_results',
  { projectId: project().notNull(), hash: text().notNull(), result: json().$type<ElementResult>().notNull() },
  (table) => [primaryKey({ columns: [table.projectId, table.hash] })],
);

const calculation = {
  /** The last update of the document that it includes. */
  seq: integer().notNull(),
  engine: text().notNull(),
  inputsHash: text().notNull(),
  elements: json().$type<readonly ElementSummary[]>().notNull(),
};

export const liveResults = pgTable('live_results', {
  projectId: project().primaryKey(),
  ...calculation,
  tally: json().$type<Tally>().notNull(),
});

const versionKey = { projectId: uuid().notNull(), version: integer().notNull() };

function inVersion(name: string, table: Record<'projectId' | 'version', AnyPgColumn>): ForeignKeyBuilder {
  return foreignKey({
    name: `${name}_version_fk`,
    columns: [table.projectId, table.version],
    foreignColumns: [versions.projectId, versions.number],
  });
}

// Triggers refuse any change to versions, their elements, decisions, withdrawals, releases, comments and the audit log.

export const versions = pgTable(
  'versions',
  {
    projectId: project().notNull(),
    number: integer().notNull(),
    message: text().notNull(),
    authorId: user().notNull(),
    /** The author, and everyone whose edits it contains. */
    contributors: uuid().array().notNull(),
    /** With none named, any reviewer may decide. */
    reviewers: uuid().array().notNull(),
    /** How many approvals each check needs. */
    approvals: integer().notNull(),
    exceptions: json().$type<Exceptions>().notNull(),
    project: json().$type<ProjectFile>().notNull(),
    ...calculation,
    createdAt,
  },
  (table) => [primaryKey({ columns: [table.projectId, table.number] })],
);

/** Keeps the results that a version uses from being cleared away. */
export const versionElements = pgTable('version_elements', { ...versionKey, hash: text().notNull() }, (table) => [
  unique('version_elements_unique').on(table.projectId, table.hash, table.version),
  inVersion('version_elements', table),
  foreignKey({
    name: 'version_elements_result_fk',
    columns: [table.projectId, table.hash],
    foreignColumns: [elementResults.projectId, elementResults.hash],
  }),
]);

const serial = { id: bigint({ mode: 'number' }).primaryKey().generatedAlwaysAsIdentity() };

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
    fileName: text().notNull(),
    content: bytes(),
    warnings: json().$type<readonly string[]>().notNull().default([]),
    createdAt,
    movedAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [index().on(table.userId)],
);
