import { z } from 'zod';
import { takeTurn } from '../auth/throttle';
import {
  acceptInvitation,
  findInvitation,
  invite,
  inviteByMail,
  listInvitations,
  revokeInvitation,
} from '../projects/invitations';
import { membershipOf } from '../projects/members';
import { LIMITS } from './limits';
import { email, role, token, uuid } from './schemas';
import { memberWho, requireMail, router, signedIn } from './trpc';

const link = z.object({ token });
const terms = z.object({ role, days: z.int().min(1).max(LIMITS.invitationDays).default(7) });

export const invitationsRouter = router({
  list: memberWho('manage').query(({ ctx, input }) => listInvitations(ctx.db, input.projectId)),

  create: memberWho('manage')
    .input(terms)
    .mutation(({ ctx, input }) => invite(ctx.db, ctx.actor, input)),

  send: memberWho('manage')
    .input(terms.extend({ email }))
    .mutation(async ({ ctx, input }) => {
      requireMail(ctx);
      await takeTurn(ctx.db, 'invite', { email: ctx.user.email, client: ctx.client });
      return inviteByMail(ctx.db, ctx.actor, input.email, input);
    }),

  revoke: memberWho('manage')
    .input(z.object({ id: uuid }))
    .mutation(({ ctx, input }) => revokeInvitation(ctx.db, ctx.actor, input.id)),

  preview: signedIn.input(link).query(async ({ ctx, input }) => {
    const { projectId, project, inviter, role } = await findInvitation(ctx.db, input.token, ctx.user);
    const isMember = (await membershipOf(ctx.db, { projectId, userId: ctx.user.id })) !== undefined;
    return { projectId, project, inviter, role, isMember };
  }),

  accept: signedIn
    .input(link)
    .mutation(async ({ ctx, input }) => ({ projectId: await acceptInvitation(ctx.db, ctx.user, input.token) })),
});
