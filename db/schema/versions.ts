import {
  foreignKey,
  integer,
  json,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
  type AnyPgColumn,
  type ForeignKeyBuilder,
} from 'drizzle-orm/pg-core';
import type { ElementSummary, ProjectFile, Tally } from '@bentang/project';
import type { Exceptions } from '../records';
import { user } from './accounts';
import { bytes, createdAt } from './columns';
import { project } from './projects';

/** By content hash, so that versions and the live result share them. */
export const elementResults = pgTable(
  'element_results',
  {
    projectId: project().notNull(),
    hash: text().notNull(),
    encoding: text().$type<'brotli' | 'json'>().notNull().default('json'),
    result: bytes().notNull(),
  },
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

export const versionKey = { projectId: uuid().notNull(), version: integer().notNull() };

export function inVersion(name: string, table: Record<'projectId' | 'version', AnyPgColumn>): ForeignKeyBuilder {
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
