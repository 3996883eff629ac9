import { z } from 'zod';
import { checkExtent, formats } from '@bentang/documents';
import { languages } from '@bentang/sheet';
import { exportStatus, startExport } from '../exports/exports';
import { contentAt } from '../versions/versions';
import { atVersion, checkRef, uuid } from './schemas';
import { memberWho, router } from './trpc';

const order = atVersion.extend({
  format: z.enum(formats),
  language: z.enum(languages).default('en'),
  summary: z.boolean().optional(),
  claims: z.boolean().optional(),
  elements: z.array(checkRef.shape.elementId).min(1).optional(),
});

export const exportsRouter = router({
  start: memberWho('view')
    .input(order)
    .mutation(async ({ ctx, input: { projectId, ...wanted } }) => {
      checkExtent(wanted.format, await contentAt(ctx.db, projectId, wanted.version), wanted);
      return { id: await startExport(ctx.db, ctx.actor, { ...wanted, origin: ctx.origin }) };
    }),
  status: memberWho('view')
    .input(z.object({ id: uuid }))
    .query(({ ctx, input }) => exportStatus(ctx.db, ctx.actor, input.id)),
});
