import { desc, eq, sql } from 'drizzle-orm';
import type { Tally } from '@bentang/project';
import { only, type Database } from '../../db/client';
import { documents, liveResults, members, projects, releases, versions } from '../../db/schema';
import { record } from '../audit/log';
import { announce } from '../events';
import { acting, type Actor } from './members';
import type { Role } from './roles';

export interface ProjectListing {
  readonly id: string;
  readonly name: string;
  readonly role: Role;
  readonly archived: boolean;
  readonly editedAt: Date;
  readonly latestVersion: number | null;
  readonly latestRevision: string | null;
  /** Null while the calculation is behind the edits. */
  readonly tally: Tally | null;
}

export async function listProjects(db: Database, userId: string): Promise<ProjectListing[]> {
  const rows = await db
    .select({
      id: projects.id,
      name: projects.name,
      role: members.role,
      archived: projects.archived,
      editedAt: documents.editedAt,
      latestVersion: sql<
        number | null
      >`(select max(${versions.number}) from ${versions} where ${versions.projectId} = ${projects.id})`,
      latestRevision: sql<
        string | null
      >`(select ${releases.revision} from ${releases} where ${releases.projectId} = ${projects.id} order by ${releases.version} desc limit 1)`,
      tally: liveResults.tally,
      current: sql<boolean | null>`${liveResults.seq} = ${documents.seq}`,
    })
    .from(members)
    .innerJoin(projects, eq(projects.id, members.projectId))
    .innerJoin(documents, eq(documents.projectId, projects.id))
    .leftJoin(liveResults, eq(liveResults.projectId, projects.id))
    .where(eq(members.userId, userId))
    .orderBy(desc(documents.editedAt), projects.name);
  return rows.map(({ current, tally, ...project }) => ({ ...project, tally: current ? tally : null }));
}

export async function projectName(db: Database, projectId: string): Promise<string> {
  return only(await db.select({ name: projects.name }).from(projects).where(eq(projects.id, projectId))).name;
}

export function renameProject(db: Database, actor: Actor, name: string): Promise<void> {
  const { projectId } = actor;
  return acting(db, actor, 'edit', async (tx) => {
    const before = await projectName(tx, projectId);
    await tx.update(projects).set({ name }).where(eq(projects.id, projectId));
    await record(tx, actor, { action: 'renamed', before, name });
    await announce(tx, { topic: 'members', projectId });
  });
}

export function setArchived(db: Database, owner: Actor, archived: boolean): Promise<void> {
  const { projectId } = owner;
  return acting(db, owner, 'manage', async (tx) => {
    await tx.update(projects).set({ archived }).where(eq(projects.id, projectId));
    await record(tx, owner, { action: archived ? 'archived' : 'unarchived' });
    await announce(tx, { topic: 'members', projectId });
  });
}
