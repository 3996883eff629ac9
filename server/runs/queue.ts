import { sql } from 'drizzle-orm';
import type { Database } from '../../db/client';

export const CALCULATE_TASK = 'calculate';

/** A project has at most one job waiting, however many edits ask for it, and that job keeps its place. Lower priorities go first. */
export async function requestCalculations(db: Database, projectIds: readonly string[], priority = 0): Promise<void> {
  // Sorted, so that two instances lock the jobs in one order.
  for (let wanted = projectIds.toSorted(); wanted.length > 0;) {
    const { rows } = await db.execute<{ project: string }>(sql`
      select project from unnest(${sql.param(wanted)}::text[]) project, graphile_worker.add_job(
        ${CALCULATE_TASK}, json_build_object('projectId', project), job_key => ${`${CALCULATE_TASK}:`} || project,
        max_attempts => 5, priority => ${priority}, job_key_mode => 'preserve_run_at'
      ) job where job.id is null`);
    // `add_job` adds nothing if a worker takes the waiting job at that moment. The next try sees it taken.
    wanted = rows.map(({ project }) => project);
  }
}

export function requestCalculation(db: Database, projectId: string): Promise<void> {
  return requestCalculations(db, [projectId]);
}
