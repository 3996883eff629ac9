import { declarationOf, kinds } from '@bentang/elements';
import { accountRouter } from './account';
import { aidsRouter } from './aids';
import { alternativesRouter } from './alternatives';
import { auditRouter } from './audit';
import { claimsRouter } from './claims';
import { exportsRouter } from './exports';
import { inboxRouter } from './inbox';
import { invitationsRouter } from './invitations';
import { membersRouter } from './members';
import { projectsRouter } from './projects';
import { resultsRouter } from './results';
import { reviewRouter } from './review';
import { threadsRouter } from './threads';
import { router, signedIn } from './trpc';
import { versionsRouter } from './versions';

export const appRouter = router({
  account: accountRouter,
  kinds: router({ list: signedIn.query(() => kinds.map(declarationOf)) }),
  projects: projectsRouter,
  members: membersRouter,
  invitations: invitationsRouter,
  results: resultsRouter,
  versions: versionsRouter,
  review: reviewRouter,
  threads: threadsRouter,
  inbox: inboxRouter,
  audit: auditRouter,
  alternatives: alternativesRouter,
  claims: claimsRouter,
  exports: exportsRouter,
  aids: aidsRouter,
});

export type AppRouter = typeof appRouter;
