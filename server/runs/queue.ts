import { sql } from 'drizzle-orm';
import type { Database } from '../../db/client';

export const CALCULATE_TASK = 'calculate';

/** A project has at most one job waiting, however many edits ask for it. */
export async function requestCalculation(db: Database, projectId: string): Promise<void> {
  const [payload, key] = [JSON.stringify({ projectId }), `${CALCULATE_TASK}:${projectId}`];
  // `add_job` adds nothing if a worker takes the waiting job at that moment. The next try sees it taken.
  for (;;) {
    const { rows } = await db.execute<{ id: string | null }>(
      sql`select id from graphile_worker.add_job(${CALCULATE_TASK}, ${payload}::json, job_key => ${key}, max_attempts => 5)`,
    );
    if (rows[0]?.id) return;
  }
}
