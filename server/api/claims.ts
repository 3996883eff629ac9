import { z } from 'zod';
import { claimsSchema, claimSubjectSchema } from '@bentang/project';
import { enterClaims, removeClaim } from '../claims/claims';
import { findingsAt } from '../claims/findings';
import { atVersion } from './schemas';
import { memberWho, router } from './trpc';

export const claimsRouter = router({
  list: memberWho('view')
    .input(atVersion)
    .query(({ ctx, input }) => findingsAt(ctx.db, input.projectId, input.version)),

  enter: memberWho('comment')
    .input(z.object({ claims: claimsSchema }))
    .mutation(({ ctx, input }) => enterClaims(ctx.db, ctx.actor, input.claims)),

  remove: memberWho('comment')
    .input(z.object({ subject: claimSubjectSchema }))
    .mutation(({ ctx, input }) => removeClaim(ctx.db, ctx.actor, input.subject)),
});
