import { z } from 'zod';
import { rankDrivers, sweepInput } from '@bentang/project';
import { checkRef, words } from '../api/schemas';
import { defineAid } from './aid';

/** A large model gives what it has by then, and says what it left, well before the job's own limit. */
const BUDGET_S = { processor: 30, clock: 130 };

/** Each aid has a process of its own. Its processor time gives a busy server the same answer as an idle one. */
const hasTime = (): boolean => process.cpuUsage().user / 1e6 < BUDGET_S.processor && process.uptime() < BUDGET_S.clock;

export const rank = defineAid({
  permission: 'view',
  order: checkRef,
  run: (content, order, onProgress) => rankDrivers(content, order, { onProgress, hasTime }),
});

export const sweep = defineAid({
  permission: 'view',
  order: checkRef.extend({
    input: z.object({ element: checkRef.shape.elementId, path: words(200) }),
    range: z.tuple([z.number(), z.number()]).optional(),
  }),
  run: (content, order, onProgress) => sweepInput(content, order, { onProgress, hasTime }),
});
