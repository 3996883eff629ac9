import { desc, eq, sql } from 'drizzle-orm';
import type { ProjectContent, Tally } from '@bentang/project';
import { only, type Database } from '../../db/client';
import { documents, liveResults, members, projects, versions } from '../../db/schema';
import { Refusal } from '../refusal';
import { requestCalculation } from '../runs/queue';
import { createDocument } from '../sync/store';
import type { Role } from './roles';
import { listTemplates } from './templates';

export interface ProjectListing {
  readonly id: string;
  readonly name: string;
  readonly role: Role;
  readonly editedAt: Date;
  readonly latestVersion: number | null;
  /** Null while the calculation is behind the edits. */
  readonly tally: Tally | null;
}

export async function listProjects(db: Database, userId: string): Promise<ProjectListing[]> {
  const rows = await db
    .select({
      id: projects.id,
      name: projects.name,
      role: members.role,
      editedAt: documents.editedAt,
      latestVersion: sql<
        number | null
      >`(select max(${versions.number}) from ${versions} where ${versions.projectId} = ${projects.id})`,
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

function contentOf(template: string | undefined): ProjectContent {
  const content =
    template === undefined ? { elements: [] } : listTemplates().find(({ id }) => id === template)?.project;
  if (!content) throw new Refusal('no-template');
  return content;
}

/** Blank without a template. Gives the new project's id. */
export function createProject(db: Database, ownerId: string, name: string, template?: string): Promise<string> {
  const content = contentOf(template);
  return db.transaction(async (tx) => {
    const { id: projectId } = only(await tx.insert(projects).values({ name }).returning());
    await tx.insert(members).values({ projectId, userId: ownerId, role: 'owner' });
    await createDocument(tx, projectId, content);
    await requestCalculation(tx, projectId);
    return projectId;
  });
}
