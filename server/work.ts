import type pg from 'pg';
import type { Database } from '../db/client';
import { aiding } from './aids/job';
import type { Cleanup } from './cleanup';
import { exporting } from './exports/job';
import { startJobs } from './jobs';
import type { Calculator } from './runs/calculator';
import { calculations } from './runs/runner';

/** Takes jobs until the cleanup. Each sort has a runner of its own, so that no calculation waits behind a report. */
export async function startWork(
  { db, pool }: { db: Database; pool: pg.Pool },
  calculator: Calculator,
  cleanup: Cleanup,
): Promise<void> {
  const stopping = new AbortController();
  const sorts = [calculations(db, calculator), exporting(db, calculator, stopping.signal), aiding(db, stopping.signal)];
  for (const work of sorts) cleanup.add(await startJobs(pool, work));
  // Or the runners would wait for long work to end.
  cleanup.add(() => {
    stopping.abort();
    return calculator.close();
  });
}
