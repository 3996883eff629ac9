import { z } from 'zod';
import { addMember, changeMember, listMembers, transferOwnership } from '../projects/members';
import { email, role, uuid } from './schemas';
import { memberWho, router } from './trpc';

const member = z.object({ userId: uuid });

export const membersRouter = router({
  list: memberWho('view').query(({ ctx, input }) => listMembers(ctx.db, input.projectId)),

  add: memberWho('manage')
    .input(z.object({ email, role }))
    .mutation(({ ctx, input }) => addMember(ctx.db, ctx.actor, input.email, input.role)),

  setRole: memberWho('manage')
    .input(member.extend({ role }))
    .mutation(({ ctx, input }) => changeMember(ctx.db, ctx.actor, input.userId, input.role)),

  remove: memberWho('manage')
    .input(member)
    .mutation(({ ctx, input }) => changeMember(ctx.db, ctx.actor, input.userId, undefined)),

  transfer: memberWho('manage')
    .input(member)
    .mutation(({ ctx, input }) => transferOwnership(ctx.db, ctx.actor, input.userId)),
});
