import { sql } from 'drizzle-orm';
import {
  bigint,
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
} from 'drizzle-orm/pg-core';
import type { ElementResult, ElementSummary, ProjectFile, Tally } from '@bentang/project';

// Columns that hold what users typed into a document are json, not jsonb, which refuses a NUL character.

const bytes = customType<{ data: Uint8Array; driverData: Buffer }>({
  dataType: () => 'bytea',
  toDriver: (value) => Buffer.from(value),
});

export const role = pgEnum('role', ['owner', 'designer', 'reviewer', 'viewer']);
export const decisionKind = pgEnum('decision_kind', ['approved', 'changes-requested']);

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
  createdAt,
});

const project = (): ReturnType<typeof uuid> => uuid().references(() => projects.id);

export const members = pgTable(
  'members',
  { projectId: project().notNull(), userId: user().notNull(), role: role().notNull(), createdAt },
  (table) => [primaryKey({ columns: [table.projectId, table.userId] }), index().on(table.userId)],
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

// Triggers refuse any change to versions, their elements and decisions.

export const versions = pgTable(
  'versions',
  {
    projectId: project().notNull(),
    number: integer().notNull(),
    message: text().notNull(),
    authorId: user().notNull(),
    /** The author, and everyone whose edits it contains. */
    contributors: uuid().array().notNull(),
    project: json().$type<ProjectFile>().notNull(),
    ...calculation,
    createdAt,
  },
  (table) => [primaryKey({ columns: [table.projectId, table.number] })],
);

/** Keeps the results that a version uses from being cleared away. */
export const versionElements = pgTable('version_elements', { ...versionKey, hash: text().notNull() }, (table) => [
  unique('version_elements_unique').on(table.projectId, table.hash, table.version),
  foreignKey({
    name: 'version_elements_version_fk',
    columns: [table.projectId, table.version],
    foreignColumns: [versions.projectId, versions.number],
  }),
  foreignKey({
    name: 'version_elements_result_fk',
    columns: [table.projectId, table.hash],
    foreignColumns: [elementResults.projectId, elementResults.hash],
  }),
]);

const aboutCheck = {
  id: bigint({ mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
  elementId: text().notNull(),
  checkId: text().notNull(),
  userId: user().notNull(),
  createdAt,
};

export const decisions = pgTable(
  'decisions',
  {
    ...aboutCheck,
    ...versionKey,
    fingerprint: text().notNull(),
    kind: decisionKind().notNull(),
    note: text().notNull(),
  },
  (table) => [
    index().on(table.projectId, table.elementId, table.checkId),
    foreignKey({
      name: 'decisions_version_fk',
      columns: [table.projectId, table.version],
      foreignColumns: [versions.projectId, versions.number],
    }),
  ],
);

export const comments = pgTable(
  'comments',
  {
    ...aboutCheck,
    projectId: project().notNull(),
    /** Null for a comment on the live design. */
    version: integer(),
    body: text().notNull(),
  },
  (table) => [index().on(table.projectId, table.elementId, table.checkId)],
);
