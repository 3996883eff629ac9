import { sql } from 'drizzle-orm';
import type { Database } from '../../db/client';

export const CALCULATE_TASK = 'calculate';

/** A project has at most one job waiting, however many edits ask for it. */
export async function requestCalculation(db: Database, projectId: string): Promise<void> {
  const [payload, key] = [JSON.stringify({ projectId }), `${CALCULATE_TASK}:${projectId}`];
  await db.execute(
    sql`select graphile_worker.add_job(${CALCULATE_TASK}, ${payload}::json, job_key => ${key}, max_attempts => 5)`,
  );
}
