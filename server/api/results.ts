import { z } from 'zod';
import { unpack } from '../runs/packing';
import { elementResult, storedResults, storedShapes } from '../runs/results';
import { traceCase } from '../runs/trace';
import { calculationAt } from '../versions/versions';
import { atVersion, checkRef, hash } from './schemas';
import { memberWho, router } from './trpc';

export const resultsRouter = router({
  overview: memberWho('view')
    .input(atVersion)
    .query(async ({ ctx, input }) => (await calculationAt(ctx.db, input.projectId, input.version)) ?? null),

  /** The overview and, in the same trip, one element's result, unless that is the one `held` or was just replaced. */
  withElement: memberWho('view')
    .input(atVersion.extend({ elementId: z.string().optional(), held: hash.optional() }))
    .query(async ({ ctx: { db }, input: { projectId, version, elementId, held } }) => {
      const overview = (await calculationAt(db, projectId, version)) ?? null;
      const wanted = overview?.elements.find(({ id }) => id === elementId)?.hash;
      const [packed] = wanted && wanted !== held ? await storedResults(db, projectId, [wanted]) : [];
      return { overview, element: packed ? { hash: packed.hash, result: await unpack(packed) } : null };
    }),

  element: memberWho('view')
    .input(z.object({ hash }))
    .query(({ ctx, input }) => elementResult(ctx.db, input.projectId, input.hash)),

  shapes: memberWho('view')
    // `seq` only tells one live result from the next in the browser's cache.
    .input(z.object({ ...atVersion.shape, seq: z.number().optional() }))
    .query(async ({ ctx, input }) => {
      const { elements = [] } = (await calculationAt(ctx.db, input.projectId, input.version)) ?? {};
      return storedShapes(
        ctx.db,
        input.projectId,
        elements.map((each) => each.hash),
      );
    }),

  trace: memberWho('view')
    .input(z.object({ ...atVersion.shape, ...checkRef.shape, index: z.int32().nonnegative() }))
    .query(({ ctx, input }) => traceCase(ctx.db, ctx.calculator, input)),
});
