import { declarationOf, kinds } from '@bentang/elements';
import { accountRouter } from './account';
import { membersRouter } from './members';
import { projectsRouter } from './projects';
import { resultsRouter } from './results';
import { reviewRouter } from './review';
import { router, signedIn } from './trpc';
import { versionsRouter } from './versions';

export const appRouter = router({
  account: accountRouter,
  kinds: router({ list: signedIn.query(() => kinds.map(declarationOf)) }),
  projects: projectsRouter,
  members: membersRouter,
  results: resultsRouter,
  versions: versionsRouter,
  review: reviewRouter,
});

export type AppRouter = typeof appRouter;
