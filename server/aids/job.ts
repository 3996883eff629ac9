import { setTimeout as sleep } from 'node:timers/promises';
import { and, eq, sql } from 'drizzle-orm';
import type { PgUpdateSetSource } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import type { Database } from '../../db/client';
import type { AidProgress } from '../../db/records';
import { aidJobs } from '../../db/schema';
import { askOnce, OverLimit } from '../contained/process';
import type { Work } from '../jobs';
import { log } from '../log';
import { AID_TASK } from './aids';
import type { AidAnswer } from './process';

const HEARTBEAT_MS = 250;
const LIMITS = { seconds: 180, megabytes: 2048 };
const CAUSES = { seconds: 'time', megabytes: 'memory' } as const;

const payloadSchema = z.object({ id: z.uuid() });

export async function runAid(db: Database, id: string, stopping: AbortSignal, limits = LIMITS): Promise<void> {
  const [job] = await db
    .update(aidJobs)
    .set({ stage: 'running', attempt: sql`${aidJobs.attempt} + 1`, movedAt: sql`now()` })
    .where(and(eq(aidJobs.id, id), eq(aidJobs.stage, 'waiting')))
    .returning();
  if (!job) return;
  const { sort, order, content, attempt } = job;

  /** False once it is cancelled, or another process has taken it over. */
  const move = async (change: PgUpdateSetSource<typeof aidJobs>): Promise<boolean> => {
    const moved = await db
      .update(aidJobs)
      .set({ ...change, movedAt: sql`now()` })
      .where(and(eq(aidJobs.id, id), eq(aidJobs.stage, 'running'), eq(aidJobs.attempt, attempt)))
      .returning({ id: aidJobs.id });
    return moved.length > 0;
  };

  const ending = new AbortController();
  let progress: AidProgress | undefined;
  const beating = (async () => {
    while (await sleep(HEARTBEAT_MS, true, { signal: ending.signal }).catch(() => false)) {
      // The database may be away for a moment.
      if (!(await move({ progress }).catch(() => true))) ending.abort();
    }
  })();

  try {
    const answer = await askOnce<AidAnswer, AidProgress>(
      'aid.js',
      { sort, order, content },
      { ...limits, signal: AbortSignal.any([stopping, ending.signal]), onNote: (now) => (progress = now) },
    );
    await move({ ...answer, stage: 'result' in answer ? 'done' : 'failed' });
  } catch (error) {
    if (stopping.aborted) {
      // It is queued again when its watcher finds it still: this runner, as it stops, might take it straight back.
      await move({ stage: 'waiting', progress: null, attempt: attempt - 1 });
    } else if (!ending.signal.aborted) {
      log.error({ err: error, id, sort }, 'A design aid failed');
      await move({ stage: 'failed', failure: { cause: error instanceof OverLimit ? CAUSES[error.limit] : 'fault' } });
    }
  } finally {
    ending.abort();
    await beating;
  }
}

export function aiding(db: Database, stopping: AbortSignal): Work {
  return {
    // So that a quick aid need not wait for a long search.
    concurrency: 2,
    taskList: { [AID_TASK]: (payload) => runAid(db, payloadSchema.parse(payload).id, stopping) },
  };
}
