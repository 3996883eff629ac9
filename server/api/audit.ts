import { z } from 'zod';
import { toCsv } from '../audit/csv';
import { auditPage } from '../audit/listing';
import { entriesOf, verifyLog } from '../audit/log';
import { memberWho, router } from './trpc';

export const auditRouter = router({
  list: memberWho('view')
    .input(z.object({ cursor: z.int32().positive().nullish(), edits: z.boolean().default(true) }))
    .query(({ ctx, input }) => auditPage(ctx.db, input.projectId, input)),

  csv: memberWho('view').query(({ ctx, input }) => toCsv(entriesOf(ctx.db, input.projectId))),

  verify: memberWho('view').query(({ ctx, input }) => verifyLog(ctx.db, input.projectId)),
});
