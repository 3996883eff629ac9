import { z } from 'zod';
import { variablesOf } from '@bentang/project';
import type { Aid } from '../aids/aid';
import { aidStatus, cancelAid, startAid } from '../aids/aids';
import { aids, aidSort } from '../aids/sorts';
import { requirePermission } from '../projects/members';
import { contentAt } from '../versions/versions';
import { atVersion, checkRef, uuid } from './schemas';
import { memberWho, router } from './trpc';

const request = atVersion
  .extend({ sort: aidSort, order: z.looseObject({}) })
  .superRefine(({ sort, order }, context) => {
    const aid: Aid = aids[sort];
    for (const { path, message } of aid.order.safeParse(order).error?.issues ?? [])
      context.addIssue({ code: 'custom', path: ['order', ...path], message });
  });
const job = z.object({ id: uuid });

export const aidsRouter = router({
  variables: memberWho('view')
    .input(checkRef.pick({ elementId: true }))
    .query(async ({ ctx, input }) => variablesOf(await contentAt(ctx.db, input.projectId, undefined), input.elementId)),
  start: memberWho('view')
    .input(request)
    .mutation(async ({ ctx, input: { projectId, version, sort, order } }) => {
      requirePermission(ctx.membership, aids[sort].permission);
      const content = await contentAt(ctx.db, projectId, version);
      return { id: await startAid(ctx.db, ctx.actor, { sort, order, content }) };
    }),
  status: memberWho('view')
    .input(job)
    .query(({ ctx, input }) => aidStatus(ctx.db, ctx.actor, input.id)),
  cancel: memberWho('view')
    .input(job)
    .mutation(({ ctx, input }) => cancelAid(ctx.db, ctx.actor, input.id)),
});
