import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { run, type Runner, type TaskList } from 'graphile-worker';
import type pg from 'pg';
import { jobLogger } from '../db/client';
import { log } from './log';
import { repeat } from './repeat';

const RESTART_MS = 500;
const RECOVER_MS = 5000;

export interface Work {
  readonly concurrency: number;
  readonly taskList: TaskList;
  /** Queues again what was lost with a process. Runs at the start, and every few seconds. */
  readonly recover?: () => Promise<void>;
}

function open(pool: pg.Pool, work: Work): Promise<Runner> {
  return run({
    pgPool: pool,
    concurrency: work.concurrency,
    noHandleSignals: true,
    parsedCronItems: [],
    // Unbatched, a failure to hand a job back is an unhandled rejection, which ends the process.
    preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
    logger: jobLogger((message) => log.error(message)),
    taskList: work.taskList,
  });
}

/** The runner gives up when the database fails it, so it is started again until the returned function is called. */
export async function startJobs(pool: pg.Pool, work: Work): Promise<() => Promise<void>> {
  const report = (error: unknown): void => log.error({ err: error }, 'The job runner stopped');
  const stopping = new AbortController();
  const stopped = once(stopping.signal, 'abort');

  async function supervise(first: Runner): Promise<void> {
    for (let runner: Runner | void = first; ; runner = await open(pool, work).catch(report)) {
      await Promise.race([runner?.promise.catch(report), stopped]);
      // It refuses if it has stopped by itself.
      await runner?.stop().catch(() => undefined);
      await Promise.race([sleep(RESTART_MS, undefined, { ref: false }), stopped]);
      if (stopping.signal.aborted) return;
    }
  }
  await work.recover?.();
  const supervising = supervise(await open(pool, work));
  const stopRecovering = work.recover && repeat(RECOVER_MS, 'The look for lost jobs', work.recover);
  return () => {
    stopRecovering?.();
    stopping.abort();
    return supervising;
  };
}
