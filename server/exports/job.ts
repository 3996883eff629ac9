import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Exported } from '@bentang/documents';
import { LOCKS, whileLocked, type Connections, type Database } from '../../db/client';
import { documentJobs } from '../../db/schema';
import { askOnce } from '../contained/process';
import { enqueue } from '../job-rows';
import type { Work } from '../jobs';
import { log } from '../log';
import type { Calculator } from '../runs/calculator';
import { EXPORT_TASK, isUnfinished, TIME_LIMIT_S, type Stage } from './exports';
import { sourceOf } from './source';

const MOST_ATTEMPTS = 2;
const MEGABYTES = 4096;

const payloadSchema = z.object({ id: z.uuid() });

async function make(db: Database, calculator: Calculator, id: string, stopping: AbortSignal): Promise<void> {
  const [job] = await db
    .update(documentJobs)
    .set({ stage: 'gathering', attempt: sql`${documentJobs.attempt} + 1`, movedAt: sql`now()` })
    .where(and(eq(documentJobs.id, id), isUnfinished))
    .returning();
  if (!job) return;
  const move = (stage: Stage, rest: Partial<typeof documentJobs.$inferInsert> = {}): Promise<unknown> =>
    db
      .update(documentJobs)
      .set({ ...rest, stage, movedAt: sql`now()` })
      .where(eq(documentJobs.id, id));
  try {
    if (job.attempt > MOST_ATTEMPTS) throw new Error('Each worker that took it has died');
    const source = await sourceOf(db, calculator, job.projectId, job.order);
    await move('writing');
    const { bytes, warnings } = await askOnce<Exported>(
      'exporter.js',
      { order: job.order, source },
      { seconds: TIME_LIMIT_S, megabytes: MEGABYTES, signal: stopping },
    );
    await move('done', { content: bytes, warnings });
  } catch (error) {
    if (stopping.aborted) return void (await move('waiting', { attempt: job.attempt - 1 }));
    log.error({ err: error, id }, 'A document could not be made');
    await move('failed');
  }
}

export function exporting({ db, pool }: Connections, calculator: Calculator, stopping: AbortSignal): Work {
  return {
    concurrency: 1,
    // Whichever is still being made is locked, so its second job does nothing.
    async recover() {
      for (const { id } of await db.select({ id: documentJobs.id }).from(documentJobs).where(isUnfinished))
        await enqueue(db, EXPORT_TASK, id);
    },
    taskList: {
      async [EXPORT_TASK](payload) {
        const { id } = payloadSchema.parse(payload);
        await whileLocked(pool, [LOCKS.document, id], (holder) => make(holder, calculator, id, stopping));
      },
    },
  };
}
