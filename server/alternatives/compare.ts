import { and, eq, or, sql } from 'drizzle-orm';
import { outlineOf, type Design, type Outline } from '@bentang/documents/alternatives';
import type { ProjectContent } from '@bentang/project';
import type { Database } from '../../db/client';
import { branches, documents, liveResults, members, projects } from '../../db/schema';
import type { Actor } from '../projects/members';
import { liveCalculation, storedShapes } from '../runs/results';
import { loadProject } from '../sync/store';
import { rootOf } from './branch';

export interface Alternative {
  readonly id: string;
  readonly name: string;
  readonly archived: boolean;
  /** Changes with every edit and every result. */
  readonly stamp: string;
}

/** Those of a project's family of which the user is a member, the oldest first. */
export async function listAlternatives(db: Database, { projectId, userId }: Actor): Promise<Alternative[]> {
  const root = await rootOf(db, projectId);
  return db
    .select({
      id: projects.id,
      name: projects.name,
      archived: projects.archived,
      stamp: sql<string>`concat(${documents.seq}, '/', ${liveResults.seq}, '/', ${liveResults.engine})`,
    })
    .from(projects)
    .innerJoin(members, and(eq(members.projectId, projects.id), eq(members.userId, userId)))
    .innerJoin(documents, eq(documents.projectId, projects.id))
    .leftJoin(branches, eq(branches.projectId, projects.id))
    .leftJoin(liveResults, eq(liveResults.projectId, projects.id))
    .where(or(eq(projects.id, root), eq(branches.rootId, root)))
    .orderBy(sql`${branches.rootId} is not null`, projects.createdAt);
}

/** One view of the database, since live results are replaced. Nothing while they are behind the update `seq`. */
function resultsAt(db: Database, projectId: string, seq: number): Promise<Design['results'] | undefined> {
  return db.transaction(
    async (tx) => {
      const calculation = await liveCalculation(tx, projectId);
      if (calculation?.seq !== seq) return undefined;
      const hashes = calculation.elements.map(({ hash }) => hash);
      const shapes = await storedShapes(tx, projectId, hashes);
      return calculation.elements.map((summary) => ({
        ...summary,
        ...shapes.find(({ hash }) => hash === summary.hash),
      }));
    },
    { isolationLevel: 'repeatable read', accessMode: 'read only' },
  );
}

export interface Compared {
  readonly id: string;
  readonly name: string;
  /** Null while its calculation is behind its edits. */
  readonly outline: Outline | null;
}

/** The live designs of those `chosen` that the user may see. Any other id is passed over. */
export async function compareAlternatives(db: Database, actor: Actor, chosen: readonly string[]): Promise<Compared[]> {
  const compared: Compared[] = [];
  let first: ProjectContent | undefined;
  for (const { id, name } of (await listAlternatives(db, actor)).filter(({ id }) => chosen.includes(id))) {
    const { seq, content } = await loadProject(db, id);
    const results = await resultsAt(db, id, seq);
    first ??= content;
    compared.push({ id, name, outline: results ? outlineOf({ content, results }, first) : null });
  }
  return compared;
}
