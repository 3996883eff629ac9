import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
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

const RESTART_MS = 500;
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

async function open(db: Database, pool: pg.Pool, calculator: Calculator): Promise<Runner> {
  await requestOverdue(db);
  return run({
    pgPool: pool,
    concurrency: calculator.threads,
    noHandleSignals: true,
    parsedCronItems: [],
    // Unbatched, a failure to hand a job back is an unhandled rejection, which ends the process.
    preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
    logger: jobLogger((message) => log.error(message)),
    taskList: {
      [CALCULATE_TASK]: (payload) => refreshLiveResult(db, calculator, payloadSchema.parse(payload).projectId),
    },
  });
}

/** The runner gives up when the database fails it, so it is started again until the returned function is called. */
export async function startRunner(db: Database, pool: pg.Pool, calculator: Calculator): Promise<() => Promise<void>> {
  const report = (error: unknown): void => log.error({ err: error }, 'The job runner stopped');
  const stopping = new AbortController();
  const stopped = once(stopping.signal, 'abort');

  async function supervise(first: Runner): Promise<void> {
    for (let runner: Runner | void = first; ; runner = await open(db, pool, calculator).catch(report)) {
      await Promise.race([runner?.promise.catch(report), stopped]);
      // It refuses if it has stopped by itself.
      await runner?.stop().catch(() => undefined);
      await Promise.race([sleep(RESTART_MS, undefined, { ref: false }), stopped]);
      if (stopping.signal.aborted) return;
    }
  }
  const supervising = supervise(await open(db, pool, calculator));
  return () => {
    stopping.abort();
    return supervising;
  };
}
