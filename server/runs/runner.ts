import { eq, isNull, ne, or, sql } from 'drizzle-orm';
import { z } from 'zod';
import { ENGINE_VERSION } from '@bentang/project';
import type { Connections, Database } from '../../db/client';
import { documents, liveResults } from '../../db/schema';
import type { Work } from '../jobs';
import { metrics } from '../metrics';
import type { Calculator } from './calculator';
import { refreshLiveResult } from './live';
import { CALCULATE_TASK, requestCalculations } from './queue';

const payloadSchema = z.object({ projectId: z.uuid() });

/** A job that died with its process stays locked for hours, so the work is found from the results and not from the queue. */
async function requestOverdue(db: Database): Promise<void> {
  const overdue = await db
    .select({
      projectId: documents.projectId,
      isEdited: sql<boolean>`coalesce(${liveResults.seq}, 0) <> ${documents.seq}`,
      isQueued: sql<boolean>`exists (
        select from graphile_worker.jobs where key = ${`${CALCULATE_TASK}:`} || ${documents.projectId} and locked_at is null
      )`,
    })
    .from(documents)
    .leftJoin(liveResults, eq(liveResults.projectId, documents.projectId))
    .where(or(isNull(liveResults.seq), ne(liveResults.seq, documents.seq), ne(liveResults.engine, ENGINE_VERSION)));
  metrics.overdue.set(overdue.length);
  // After an upgrade every project is overdue, and those being edited must not wait behind them.
  for (const [priority, edited] of [true, false].entries()) {
    const due = overdue.filter(({ isEdited, isQueued }) => isEdited === edited && !isQueued);
    await requestCalculations(
      db,
      due.map(({ projectId }) => projectId),
      priority,
    );
  }
  // A project whose job has failed every try is left alone for a while.
  await db.execute(sql`
    select from graphile_worker.complete_jobs(array(
      select id from graphile_worker.jobs
      where task_identifier = ${CALCULATE_TASK} and attempts >= max_attempts and updated_at < now() - interval '10 minutes'
    ))`);
}

export function calculations(database: Connections, calculator: Calculator): Work {
  return {
    concurrency: calculator.lanes,
    recover: () => requestOverdue(database.db),
    taskList: {
      [CALCULATE_TASK]: (payload) =>
        refreshLiveResult(database, calculator, payloadSchema.parse(payload).projectId).catch((error: unknown) => {
          // What a stop cuts short is overdue.
          if (!calculator.isClosed) throw error;
        }),
    },
  };
}
