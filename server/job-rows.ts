import { and, eq, lt, sql, type SQL } from 'drizzle-orm';
import type { Database } from '../db/client';
import type { aidJobs, documentJobs } from '../db/schema';
import type { Actor } from './projects/members';

/** A table of work that one member asked for and follows. */
type JobTable = typeof aidJobs | typeof documentJobs;

export const stillFor = ({ movedAt }: JobTable, seconds: number): SQL =>
  lt(movedAt, sql`now() - make_interval(secs => ${seconds})`);

export const ownJob = (table: JobTable, { projectId, userId }: Actor, id: string): SQL | undefined =>
  and(eq(table.id, id), eq(table.projectId, projectId), eq(table.userId, userId));

/** The row tells how it went, so the queue does not try again. Asking twice keeps the first place in the queue. */
export async function enqueue(db: Database, task: string, id: string): Promise<void> {
  await db.execute(
    sql`select graphile_worker.add_job(${task}, ${JSON.stringify({ id })}::json, max_attempts => 1, job_key => ${id}, job_key_mode => 'preserve_run_at')`,
  );
}
