import { z } from 'zod';
import { compare, snapshotAt } from '../versions/compare';
import { eligibleReviewers, recalculateVersion, submitVersion } from '../versions/submit';
import { findVersion, listVersions } from '../versions/versions';
import { LIMITS } from './limits';
import { hash, inVersion, uuid, versionNumber, words } from './schemas';
import { memberWho, router } from './trpc';

const message = words(LIMITS.message).min(1);
const submission = z.object({
  message,
  inputsHash: hash.optional(),
  reviewers: z.array(uuid).max(LIMITS.reviewers).default([]),
  approvals: z.int().min(1).max(LIMITS.reviewers).default(1),
});

export const versionsRouter = router({
  list: memberWho('view').query(({ ctx, input }) => listVersions(ctx.db, input.projectId)),

  inputs: memberWho('view')
    .input(inVersion)
    .query(async ({ ctx, input }) => (await findVersion(ctx.db, input.projectId, input.version)).project),

  /** A side without a number is the live design. */
  compare: memberWho('view')
    .input(z.object({ from: versionNumber.optional(), to: versionNumber.optional() }))
    .query(async ({ ctx: { db, calculator }, input: { projectId, from, to } }) =>
      compare(
        db,
        projectId,
        await snapshotAt(db, calculator, projectId, from),
        await snapshotAt(db, calculator, projectId, to),
      ),
    ),

  reviewers: memberWho('edit').query(({ ctx }) => eligibleReviewers(ctx.db, ctx.actor)),

  submit: memberWho('edit')
    .input(submission)
    .mutation(async ({ ctx, input }) => ({ number: await submitVersion(ctx.db, ctx.calculator, ctx.actor, input) })),

  recalculate: memberWho('edit')
    .input(inVersion.extend({ message }))
    .mutation(async ({ ctx, input }) => ({
      number: await recalculateVersion(ctx.db, ctx.calculator, ctx.actor, input),
    })),
});
