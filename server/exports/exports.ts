import { and, eq, inArray, not, sql } from 'drizzle-orm';
import { only, type Database } from '../../db/client';
import type { ExportOrder } from '../../db/records';
import { documentJobs } from '../../db/schema';
import { enqueue, ownJob, stillFor } from '../job-rows';
import type { Actor } from '../projects/members';
import { projectName } from '../projects/projects';
import { Refusal } from '../refusal';
import { findVersion } from '../versions/versions';

export const EXPORT_TASK = 'export';
export const DOWNLOAD_PREFIX = '/api/exports/';
export const TIME_LIMIT_S = 180;
const KEPT_S = 3600;
const MOST_AT_ONCE = 5;

export type Stage = (typeof documentJobs.$inferSelect)['stage'];

export interface ExportStatus {
  readonly stage: Stage;
  readonly fileName: string;
  readonly warnings: readonly string[];
  /** Where to fetch it, once it is done. */
  readonly href: string | null;
}

/** No worker has taken it up again since its own died. On a busy machine, the limit on processor time takes longer. */
const isLost = sql<boolean>`(${inArray(documentJobs.stage, ['gathering', 'writing'])} and ${stillFor(documentJobs, 1.5 * TIME_LIMIT_S)})`;

export const isUnfinished = and(inArray(documentJobs.stage, ['waiting', 'gathering', 'writing']), not(isLost));

export async function startExport(db: Database, actor: Actor, order: ExportOrder): Promise<string> {
  const { projectId, userId } = actor;
  const { version, format } = order;
  const name =
    version === undefined
      ? await projectName(db, projectId)
      : `${(await findVersion(db, projectId, version)).project.name} v${version}`;
  const fileName = `${
    name
      .replace(/[^\p{L}\p{N}()_ -]+/gu, ' ')
      .replace(/ +/g, ' ')
      .trim() || 'Bentang'
  }.${format}`;
  return db.transaction(async (tx) => {
    await tx.delete(documentJobs).where(stillFor(documentJobs, KEPT_S));
    const unfinished = and(eq(documentJobs.userId, userId), isUnfinished);
    if ((await tx.$count(documentJobs, unfinished)) >= MOST_AT_ONCE) throw new Refusal('many-exports');
    const { id } = only(
      await tx
        .insert(documentJobs)
        .values({ ...actor, order, fileName })
        .returning({ id: documentJobs.id }),
    );
    await enqueue(tx, EXPORT_TASK, id);
    return id;
  });
}

export async function exportStatus(db: Database, actor: Actor, id: string): Promise<ExportStatus> {
  const [job] = await db
    .select({ stage: documentJobs.stage, fileName: documentJobs.fileName, warnings: documentJobs.warnings, isLost })
    .from(documentJobs)
    .where(ownJob(documentJobs, actor, id));
  if (!job) throw new Refusal('no-export');
  const { stage, fileName, warnings } = job;
  return {
    stage: job.isLost ? 'failed' : stage,
    fileName,
    warnings,
    href: stage === 'done' ? DOWNLOAD_PREFIX + id : null,
  };
}
