import { connect } from '../db/client';
import { aiding } from './aids/job';
import { startSweeping } from './auth/sweep';
import type { Cleanup } from './cleanup';
import { exporting } from './exports/job';
import { startJobs } from './jobs';
import { log } from './log';
import { mailing } from './mail/job';
import type { Calculator } from './runs/calculator';
import { calculations } from './runs/runner';
import type { Settings } from './settings';

/** Each runner listens on one connection and each calculation holds one. */
const CONNECTIONS = 16;

/** Takes jobs until the cleanup. Each sort has a runner of its own, so that no calculation waits behind a report. */
export async function startWork(
  databaseUrl: string,
  calculator: Calculator,
  settings: Settings,
  cleanup: Cleanup,
): Promise<void> {
  // A pool of its own, so that no edit waits for a connection behind a job.
  const { db, pool } = connect(
    databaseUrl,
    (error) => log.warn({ err: error }, 'A job’s connection failed'),
    CONNECTIONS,
  );
  cleanup.add(() => pool.end());
  const stopping = new AbortController();
  const sorts = [
    calculations({ db, pool }, calculator),
    exporting({ db, pool }, calculator, stopping.signal),
    aiding(db, stopping.signal),
    ...mailing(db, settings, stopping.signal),
  ];
  for (const work of sorts) cleanup.add(await startJobs(pool, work));
  cleanup.add(startSweeping(db));
  // Or the runners would wait for long work to end.
  cleanup.add(() => {
    stopping.abort();
    return calculator.close();
  });
}
