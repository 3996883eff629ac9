import { z } from 'zod';
import { acceptInvitation, findInvitation, invite, listInvitations, revokeInvitation } from '../projects/invitations';
import { membershipOf } from '../projects/members';
import { LIMITS } from './limits';
import { role, uuid } from './schemas';
import { memberWho, router, signedIn } from './trpc';

const link = z.object({ token: z.string().max(200) });

export const invitationsRouter = router({
  list: memberWho('manage').query(({ ctx, input }) => listInvitations(ctx.db, input.projectId)),

  create: memberWho('manage')
    .input(z.object({ role, days: z.int().min(1).max(LIMITS.invitationDays).default(7) }))
    .mutation(({ ctx, input }) => invite(ctx.db, ctx.actor, input.role, input.days)),

  revoke: memberWho('manage')
    .input(z.object({ id: uuid }))
    .mutation(({ ctx, input }) => revokeInvitation(ctx.db, ctx.actor, input.id)),

  preview: signedIn.input(link).query(async ({ ctx, input }) => {
    const { projectId, project, inviter, role } = await findInvitation(ctx.db, input.token);
    const isMember = (await membershipOf(ctx.db, { projectId, userId: ctx.user.id })) !== undefined;
    return { projectId, project, inviter, role, isMember };
  }),

  accept: signedIn
    .input(link)
    .mutation(async ({ ctx, input }) => ({ projectId: await acceptInvitation(ctx.db, ctx.user.id, input.token) })),
});
