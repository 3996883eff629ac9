import { z } from 'zod';
import { branchProject } from '../alternatives/branch';
import { compareAlternatives, listAlternatives } from '../alternatives/compare';
import { LIMITS } from './limits';
import { atVersion, name, uuid } from './schemas';
import { memberWho, router } from './trpc';

export const alternativesRouter = router({
  list: memberWho('view').query(({ ctx }) => listAlternatives(ctx.db, ctx.actor)),

  compare: memberWho('view')
    // `stamp` only tells one state of the projects from the next in the browser's cache.
    .input(z.object({ chosen: z.array(uuid).max(LIMITS.alternatives), stamp: z.string().optional() }))
    .query(({ ctx, input }) => compareAlternatives(ctx.db, ctx.actor, input.chosen)),

  branch: memberWho('edit')
    .input(atVersion.extend({ name, team: z.boolean().default(true) }))
    .mutation(async ({ ctx, input }) => ({ id: await branchProject(ctx.db, ctx.actor, input) })),
});
