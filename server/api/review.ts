import { z } from 'zod';
import { changesSinceDecision } from '../review/changes';
import { decide } from '../review/decisions';
import { addComment, threadOf } from '../review/thread';
import { LIMITS } from './limits';
import { atVersion, checkRef, hash, versionNumber, words } from './schemas';
import { memberWho, router } from './trpc';

const decision = z.object({
  version: versionNumber,
  kind: z.enum(['approved', 'changes-requested']),
  note: words(LIMITS.comment).default(''),
  checks: z
    .array(checkRef.extend({ fingerprint: hash }))
    .min(1)
    .max(LIMITS.checks),
});

export const reviewRouter = router({
  decide: memberWho('decide')
    .input(decision)
    .mutation(({ ctx, input }) => decide(ctx.db, ctx.actor, input)),

  comment: memberWho('comment')
    .input(z.object({ ...atVersion.shape, ...checkRef.shape, body: words(LIMITS.comment).min(1) }))
    .mutation(({ ctx, input }) => addComment(ctx.db, ctx.actor, input)),

  thread: memberWho('view')
    .input(checkRef)
    .query(({ ctx, input }) => threadOf(ctx.db, input.projectId, input)),

  changes: memberWho('view')
    .input(z.object({ ...atVersion.shape, ...checkRef.shape }))
    .query(({ ctx, input }) => changesSinceDecision(ctx.db, input.projectId, input, input.version)),
});
