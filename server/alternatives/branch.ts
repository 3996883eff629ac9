import { eq } from 'drizzle-orm';
import type { Database } from '../../db/client';
import { branches } from '../../db/schema';
import { createFrom } from '../projects/create';
import { acting, listMembers, welcome, type Actor } from '../projects/members';
import { editorsUpTo, loadProject } from '../sync/store';
import { findVersion } from '../versions/versions';

/** The project that all of a family descend from, which may be this one. */
export async function rootOf(db: Database, projectId: string): Promise<string> {
  const [branch] = await db.select().from(branches).where(eq(branches.projectId, projectId));
  return branch?.rootId ?? projectId;
}

export async function linkBranch(tx: Database, projectId: string, sourceId: string): Promise<void> {
  await tx.insert(branches).values({ projectId, sourceId, rootId: await rootOf(tx, sourceId) });
}

interface BranchOrder {
  readonly name: string;
  /** Without one, the live design. */
  readonly version?: number;
  /** Whether the members come along, in their roles. */
  readonly team: boolean;
}

/**
 * A new project with the same inputs and notes, owned by its maker. Versions, decisions and claims stay behind.
 * Whoever edited those inputs counts as its editor, so nobody can approve their own work through a branch.
 */
export async function branchProject(db: Database, actor: Actor, { name, version, team }: BranchOrder): Promise<string> {
  const { projectId: source, userId } = actor;
  const frozen = version === undefined ? undefined : await findVersion(db, source, version);
  const { seq, content } = frozen ? { seq: frozen.seq, content: frozen.project } : await loadProject(db, source);
  return acting(db, actor, 'edit', async (tx) => {
    const authors = [...(frozen?.contributors ?? []), ...(await editorsUpTo(tx, source, seq))];
    const projectId = await createFrom(tx, userId, name, { from: 'branch', source, content, authors });
    await linkBranch(tx, projectId, source);
    for (const member of team ? await listMembers(tx, source) : [])
      if (member.id !== userId) await welcome(tx, { projectId, userId }, member, member.role);
    return projectId;
  });
}
