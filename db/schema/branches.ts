import { index, pgTable } from 'drizzle-orm/pg-core';
import { project } from './projects';

/** A project that was branched from another. It, its root and the root's other branches are alternatives. */
export const branches = pgTable(
  'branches',
  { projectId: project().primaryKey(), sourceId: project().notNull(), rootId: project().notNull() },
  (table) => [index().on(table.rootId)],
);
