import { z } from 'zod';
import { listThreads, reply, setResolved, startThread } from '../threads/threads';
import { LIMITS } from './limits';
import { atVersion, checkRef, rowId, words } from './schemas';
import { memberWho, router } from './trpc';

const remark = atVersion.extend({ body: words(LIMITS.comment).min(1) });
const subject = z.object({
  elementId: checkRef.shape.elementId,
  kind: z.enum(['check', 'step', 'input']),
  subjectId: checkRef.shape.checkId,
});

export const threadsRouter = router({
  list: memberWho('view').query(({ ctx, input }) => listThreads(ctx.db, input.projectId)),

  start: memberWho('comment')
    .input(remark.extend({ subject }))
    .mutation(async ({ ctx, input }) => ({ id: await startThread(ctx.db, ctx.actor, input.subject, input) })),

  reply: memberWho('comment')
    .input(remark.extend({ threadId: rowId }))
    .mutation(({ ctx, input }) => reply(ctx.db, ctx.actor, input.threadId, input)),

  setResolved: memberWho('comment')
    .input(z.object({ threadId: rowId, resolved: z.boolean() }))
    .mutation(({ ctx, input }) => setResolved(ctx.db, ctx.actor, input.threadId, input.resolved)),
});
