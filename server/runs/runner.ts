import { eq, isNull, ne, or } from 'drizzle-orm';
import { z } from 'zod';
import { ENGINE_VERSION } from '@bentang/project';
import type { Database } from '../../db/client';
import { documents, liveResults } from '../../db/schema';
import type { Work } from '../jobs';
import type { Calculator } from './calculator';
import { CALCULATE_TASK, requestCalculation } from './queue';
import { refreshLiveResult } from './results';

const payloadSchema = z.object({ projectId: z.uuid() });

/** A job that died with its process stays locked for hours, so the work is found from the results and not from the queue. */
export async function requestOverdue(db: Database): Promise<void> {
  const overdue = await db
    .select({ projectId: documents.projectId })
    .from(documents)
    .leftJoin(liveResults, eq(liveResults.projectId, documents.projectId))
    .where(or(isNull(liveResults.seq), ne(liveResults.seq, documents.seq), ne(liveResults.engine, ENGINE_VERSION)));
  for (const { projectId } of overdue) await requestCalculation(db, projectId);
}

export function calculations(db: Database, calculator: Calculator): Work {
  return {
    concurrency: calculator.threads,
    prepare: () => requestOverdue(db),
    taskList: {
      [CALCULATE_TASK]: (payload) =>
        refreshLiveResult(db, calculator, payloadSchema.parse(payload).projectId).catch((error: unknown) => {
          // What a stop cuts short is overdue at the next start.
          if (!calculator.isClosed) throw error;
        }),
    },
  };
}
