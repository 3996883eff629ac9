import type { Database } from '../../db/client';
import { listProjects } from '../projects/projects';
import { may } from '../projects/roles';
import { findVersion, listVersions } from '../versions/versions';
import { decisionsOf, statesFrom } from './records';
import { awaitsMe, barOf, isSettled, standing, withReview } from './state';

export interface QueueItem {
  readonly projectId: string;
  readonly project: string;
  readonly version: number;
  readonly message: string;
  readonly author: string;
  readonly createdAt: Date;
  readonly checks: number;
  readonly settled: number;
  /** The checks that this reviewer has yet to decide on. */
  readonly awaiting: number;
}

/** The latest version of each project that this reviewer is asked to review, until it is signed off. The oldest first. */
export async function queueOf(db: Database, userId: string): Promise<QueueItem[]> {
  const queue: QueueItem[] = [];
  for (const { id: projectId, name: project, ...membership } of await listProjects(db, userId)) {
    const [latest] = may(membership, 'decide') ? await listVersions(db, projectId) : [];
    if (!latest || latest.revision !== null || barOf(latest, userId)) continue;
    const { number: version, message, author, createdAt, approvals } = latest;
    const all = await decisionsOf(db, projectId);
    const frozen = await findVersion(db, projectId, version);
    const checks = withReview(frozen.elements, statesFrom(all, frozen, { version, approvals, userId })).flatMap(
      (each) => each.checks,
    );
    const [settled, awaiting] = [checks.filter(isSettled).length, checks.filter(awaitsMe).length];
    const signedOff = standing(all).some((each) => each.kind === 'signed-off' && each.version === version);
    if (!signedOff || awaiting > 0)
      queue.push({ projectId, project, version, message, author, createdAt, checks: checks.length, settled, awaiting });
  }
  return queue.sort((a, b) => a.createdAt.getTime() - b.createdAt.getTime());
}
