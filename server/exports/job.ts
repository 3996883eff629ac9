import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Exported } from '@bentang/documents';
import type { Database } from '../../db/client';
import type { ExportOrder } from '../../db/records';
import { documentJobs } from '../../db/schema';
import type { Work } from '../jobs';
import { log } from '../log';
import type { Calculator } from '../runs/calculator';
import { askProcess } from '../subprocess';
import { EXPORT_TASK, TIME_LIMIT_S, type Stage } from './exports';
import { sourceOf } from './source';

const payloadSchema = z.object({ id: z.uuid() });

async function make(db: Database, calculator: Calculator, id: string, stopping: AbortSignal): Promise<void> {
  const move = (
    stage: Stage,
    rest: Partial<typeof documentJobs.$inferInsert> = {},
  ): Promise<{ projectId: string; order: ExportOrder }[]> =>
    db
      .update(documentJobs)
      .set({ ...rest, stage, movedAt: sql`now()` })
      .where(eq(documentJobs.id, id))
      .returning({ projectId: documentJobs.projectId, order: documentJobs.order });
  try {
    const [job] = await move('gathering');
    if (!job) return;
    const source = await sourceOf(db, calculator, job.projectId, job.order);
    await move('writing');
    const { bytes, warnings } = await askProcess<Exported>(
      'exporter.js',
      { order: job.order, source },
      { seconds: TIME_LIMIT_S, signal: stopping },
    );
    await move('done', { content: bytes, warnings });
  } catch (error) {
    log.error({ err: error, id }, 'A document could not be made');
    await move('failed');
  }
}

export function exporting(db: Database, calculator: Calculator, stopping: AbortSignal): Work {
  return {
    concurrency: 1,
    taskList: { [EXPORT_TASK]: (payload) => make(db, calculator, payloadSchema.parse(payload).id, stopping) },
  };
}
