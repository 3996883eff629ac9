import { z } from 'zod';
import { findVersion, listVersions, submitVersion } from '../versions/versions';
import { LIMITS } from './limits';
import { hash, versionNumber, words } from './schemas';
import { memberWho, router } from './trpc';

export const versionsRouter = router({
  list: memberWho('view').query(({ ctx, input }) => listVersions(ctx.db, input.projectId)),

  inputs: memberWho('view')
    .input(z.object({ version: versionNumber }))
    .query(async ({ ctx, input }) => (await findVersion(ctx.db, input.projectId, input.version)).project),

  submit: memberWho('edit')
    .input(z.object({ message: words(LIMITS.message).min(1), inputsHash: hash.optional() }))
    .mutation(async ({ ctx, input }) => ({ number: await submitVersion(ctx.db, ctx.calculator, ctx.actor, input) })),
});
