import { z } from 'zod';
import { inboxOf, markRead } from '../inbox/inbox';
import { rowId } from './schemas';
import { router, signedIn } from './trpc';

export const inboxRouter = router({
  list: signedIn.query(({ ctx }) => inboxOf(ctx.db, ctx.user.id)),

  markRead: signedIn
    .input(z.union([z.object({ ids: z.array(rowId).max(1000) }), z.object({ upTo: rowId })]))
    .mutation(({ ctx, input }) => markRead(ctx.db, ctx.user.id, input)),
});
