import { z } from 'zod';
import { languages } from '@bentang/sheet';
import { findAccount, setPreferences } from '../auth/accounts';
import { changePassword, requestReset, resetPassword } from '../auth/credentials';
import { holderOfLink, spendLink } from '../auth/links';
import { signUp } from '../auth/sign-up';
import { takeTurn } from '../auth/throttle';
import { queueMail } from '../mail/queue';
import { LIMITS } from './limits';
import { email, name, password, token } from './schemas';
import { anyone, requireMail, router, signedIn } from './trpc';

const language = z.enum(languages).optional();

export const accountRouter = router({
  signUp: anyone
    .input(z.object({ name, email, password, language, invitation: token.optional() }))
    .mutation(({ ctx, input }) => signUp(ctx.db, ctx.policy, ctx.client, input)),

  me: signedIn.query(({ ctx }) => ctx.user),

  settings: signedIn.query(async ({ ctx }) => {
    const account = await findAccount(ctx.db, ctx.user.email);
    return {
      proved: account?.proof !== 'none',
      hasPassword: account?.passwordHash !== null,
      mailNotices: account?.mailNotices ?? false,
      mail: ctx.policy.mail,
    };
  }),

  setPreferences: signedIn
    .input(z.object({ language, mailNotices: z.boolean().optional() }))
    .mutation(({ ctx, input }) => setPreferences(ctx.db, ctx.user.id, input)),

  changePassword: signedIn
    .input(z.object({ current: z.string().max(LIMITS.passwordMax), password }))
    .mutation(({ ctx, input }) => changePassword(ctx.db, ctx.session, ctx.client, input)),

  requestReset: anyone.input(z.object({ email })).mutation(({ ctx, input }) => {
    requireMail(ctx);
    return requestReset(ctx.db, { email: input.email, client: ctx.client });
  }),

  previewReset: anyone
    .input(z.object({ token }))
    .query(async ({ ctx, input }) => ({ email: (await holderOfLink(ctx.db, input.token, 'reset')).email })),

  resetPassword: anyone
    .input(z.object({ token, password }))
    .mutation(({ ctx, input }) => resetPassword(ctx.db, ctx.client, input)),

  requestConfirmation: signedIn.mutation(async ({ ctx }) => {
    requireMail(ctx);
    await takeTurn(ctx.db, 'confirm', { email: ctx.user.email, client: ctx.client });
    await queueMail(ctx.db, { kind: 'confirm', email: ctx.user.email });
  }),

  // Signed in, or a click by the address's owner would vouch for whoever registered it.
  confirm: signedIn
    .input(z.object({ token }))
    .mutation(({ ctx, input }) => ctx.db.transaction((tx) => spendLink(tx, ctx.user.id, input.token, 'confirm'))),
});
