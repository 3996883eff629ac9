import { z } from 'zod';
import { createAccount } from '../auth/accounts';
import { LIMITS } from './limits';
import { email, name } from './schemas';
import { anyone, router, signedIn } from './trpc';

export const accountRouter = router({
  signUp: anyone
    .input(z.object({ name, email, password: z.string().min(LIMITS.passwordMin).max(LIMITS.passwordMax) }))
    .mutation(({ ctx, input }) => createAccount(ctx.db, input)),

  me: signedIn.query(({ ctx }) => ctx.user),
});
