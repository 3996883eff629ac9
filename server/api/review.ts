import { z } from 'zod';
import { changesSinceDecision } from '../review/changes';
import { decide, withdraw } from '../review/decisions';
import { queueOf } from '../review/queue';
import { readinessOf } from '../review/readiness';
import { decisionsOf, statesAt } from '../review/records';
import { release, signOff } from '../review/release';
import { decisionKinds } from '../review/state';
import { findVersion } from '../versions/versions';
import { LIMITS } from './limits';
import { atVersion, checkRef, hash, inVersion, rowId, words } from './schemas';
import { memberWho, router, signedIn } from './trpc';

const statement = inVersion.extend({ note: words(LIMITS.comment).default('') });
const seen = z
  .array(checkRef.extend({ fingerprint: hash }))
  .min(1)
  .max(LIMITS.checks);

export const reviewRouter = router({
  queue: signedIn.query(({ ctx }) => queueOf(ctx.db, ctx.user.id)),

  states: memberWho('view')
    .input(atVersion)
    .query(({ ctx, input }) => statesAt(ctx.db, input.projectId, input.version, ctx.user.id)),

  decisions: memberWho('view')
    .input(checkRef)
    .query(({ ctx, input }) => decisionsOf(ctx.db, input.projectId, input)),

  changes: memberWho('view')
    .input(atVersion.extend(checkRef.shape))
    .query(({ ctx, input }) => changesSinceDecision(ctx.db, ctx.actor, input, input.version)),

  decide: memberWho('decide')
    .input(statement.extend({ kind: z.enum(decisionKinds), checks: seen }))
    .mutation(({ ctx, input }) => decide(ctx.db, ctx.actor, input)),

  withdraw: memberWho('comment')
    .input(z.object({ decisionId: rowId }))
    .mutation(({ ctx, input }) => withdraw(ctx.db, ctx.actor, input.decisionId)),

  readiness: memberWho('view')
    .input(inVersion)
    .query(async ({ ctx, input }) => readinessOf(ctx.db, await findVersion(ctx.db, input.projectId, input.version))),

  signOff: memberWho('decide')
    .input(statement.extend({ fingerprint: hash }))
    .mutation(({ ctx, input }) => signOff(ctx.db, ctx.actor, input)),

  release: memberWho('edit')
    .input(statement)
    .mutation(async ({ ctx, input }) => ({ revision: await release(ctx.db, ctx.actor, input) })),
});
