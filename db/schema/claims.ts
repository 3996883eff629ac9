import { pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import type { Claimable } from '@bentang/project/claims';
import type { DecimalMark } from '@bentang/sheet';
import { user } from './accounts';
import { createdAt } from './columns';
import { project } from './projects';

/** Apart from the document, so that a reviewer can enter them without becoming one of its editors. */
export const claims = pgTable(
  'claims',
  {
    projectId: project().notNull(),
    element: text().notNull(),
    on: text('claimed_on').$type<Claimable>().notNull(),
    id: text('subject_id').notNull(),
    printed: text().notNull(),
    mark: text().$type<DecimalMark>().notNull(),
    note: text().notNull(),
    userId: user().notNull(),
    createdAt,
  },
  (table) => [primaryKey({ columns: [table.projectId, table.element, table.on, table.id] })],
);
