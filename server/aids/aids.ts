import { and, eq, inArray, sql } from 'drizzle-orm';
import { inputsHash, type ProjectContent } from '@bentang/project';
import { only, type Database } from '../../db/client';
import { aidJobs } from '../../db/schema';
import { enqueue, ownJob, stillFor } from '../job-rows';
import type { Actor } from '../projects/members';
import { Refusal } from '../refusal';
import type { AidSort } from './sorts';

export const AID_TASK = 'aid';
const KEPT_S = 3600;
/** A running aid touches its row several times a second. */
const LOST_S = 15;
const MOST_ATTEMPTS = 2;
const MOST_AT_ONCE = 4;

export type AidStatus = Pick<typeof aidJobs.$inferSelect, 'stage' | 'progress' | 'result' | 'failure' | 'inputsHash'>;

const isUnfinished = inArray(aidJobs.stage, ['waiting', 'running']);

/** A job that died with its process stays locked in the queue for hours, so it is found from its row and queued anew. */
async function reviveLost(db: Database, userId: string): Promise<void> {
  await db.transaction(async (tx) => {
    const lost = await tx
      .select({ id: aidJobs.id, attempt: aidJobs.attempt })
      .from(aidJobs)
      .where(and(eq(aidJobs.userId, userId), isUnfinished, stillFor(aidJobs, LOST_S)))
      .for('update', { skipLocked: true });
    for (const { id, attempt } of lost) {
      const isGivenUp = attempt >= MOST_ATTEMPTS;
      await tx
        .update(aidJobs)
        .set({
          ...(isGivenUp ? { stage: 'failed', failure: { cause: 'lost' } } : { stage: 'waiting' }),
          progress: null,
          movedAt: sql`now()`,
        })
        .where(eq(aidJobs.id, id));
      if (!isGivenUp) await enqueue(tx, AID_TASK, id);
    }
  });
}

export async function startAid(
  db: Database,
  actor: Actor,
  job: { sort: AidSort; order: unknown; content: ProjectContent },
): Promise<string> {
  await db.delete(aidJobs).where(stillFor(aidJobs, KEPT_S));
  await reviveLost(db, actor.userId);
  return db.transaction(async (tx) => {
    // Or requests that arrive together would all find room.
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${AID_TASK}), hashtext(${actor.userId}))`);
    if ((await tx.$count(aidJobs, and(eq(aidJobs.userId, actor.userId), isUnfinished))) >= MOST_AT_ONCE)
      throw new Refusal('many-aids');
    const row = { ...actor, ...job, inputsHash: inputsHash(job.content) };
    const { id } = only(await tx.insert(aidJobs).values(row).returning({ id: aidJobs.id }));
    await enqueue(tx, AID_TASK, id);
    return id;
  });
}

export async function aidStatus(db: Database, actor: Actor, id: string): Promise<AidStatus> {
  await reviveLost(db, actor.userId);
  const { stage, progress, result, failure, inputsHash: hash } = aidJobs;
  const [job] = await db
    .select({ stage, progress, result, failure, inputsHash: hash })
    .from(aidJobs)
    .where(ownJob(aidJobs, actor, id));
  if (!job) throw new Refusal('no-aid');
  return job;
}

/** Whichever process runs it sees this at its next heartbeat. One that has finished stays as it is. */
export async function cancelAid(db: Database, actor: Actor, id: string): Promise<void> {
  await db
    .update(aidJobs)
    .set({ stage: 'cancelled' })
    .where(and(ownJob(aidJobs, actor, id), isUnfinished));
}
