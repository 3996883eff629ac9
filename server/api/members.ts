import { z } from 'zod';
import { addMember, changeMember, listMembers } from '../projects/members';
import { roles } from '../projects/roles';
import { email } from './schemas';
import { memberWho, router } from './trpc';

const role = z.enum(roles);
const userId = z.uuid().toLowerCase();

export const membersRouter = router({
  list: memberWho('view').query(({ ctx, input }) => listMembers(ctx.db, input.projectId)),

  add: memberWho('manage')
    .input(z.object({ email, role }))
    .mutation(({ ctx, input }) => addMember(ctx.db, input.projectId, input.email, input.role)),

  setRole: memberWho('manage')
    .input(z.object({ userId, role }))
    .mutation(({ ctx, input }) => changeMember(ctx.db, ctx.actor, input.userId, input.role)),

  remove: memberWho('manage')
    .input(z.object({ userId }))
    .mutation(({ ctx, input }) => changeMember(ctx.db, ctx.actor, input.userId, undefined)),
});
