import { eq, isNull, ne, or } from 'drizzle-orm';
import { run, type Runner } from 'graphile-worker';
import type pg from 'pg';
import { z } from 'zod';
import { ENGINE_VERSION } from '@bentang/project';
import { jobLogger, type Database } from '../../db/client';
import { documents, liveResults } from '../../db/schema';
import { log } from '../log';
import type { Calculator } from './calculator';
import { CALCULATE_TASK, requestCalculation } from './queue';
import { refreshLiveResult } from './results';

const payloadSchema = z.object({ projectId: z.uuid() });

/** A job that died with its process stays locked for hours, so the work is found from the results and not from the queue. */
async function requestOverdue(db: Database): Promise<void> {
  const overdue = await db
    .select({ projectId: documents.projectId })
    .from(documents)
    .leftJoin(liveResults, eq(liveResults.projectId, documents.projectId))
    .where(or(isNull(liveResults.seq), ne(liveResults.seq, documents.seq), ne(liveResults.engine, ENGINE_VERSION)));
  for (const { projectId } of overdue) await requestCalculation(db, projectId);
}

export async function startRunner(db: Database, pool: pg.Pool, calculator: Calculator): Promise<Runner> {
  await requestOverdue(db);
  const runner = await run({
    pgPool: pool,
    concurrency: calculator.threads,
    noHandleSignals: true,
    parsedCronItems: [],
    logger: jobLogger((message) => log.error(message)),
    taskList: {
      [CALCULATE_TASK]: (payload) => refreshLiveResult(db, calculator, payloadSchema.parse(payload).projectId),
    },
  });
  runner.promise.catch((error: unknown) => log.error({ err: error }, 'The job runner stopped'));
  return runner;
}
