import { and, desc, eq } from 'drizzle-orm';
import type { ProjectContent } from '@bentang/project';
import type { Database } from '../../db/client';
import { releases, users, versions } from '../../db/schema';
import { Refusal } from '../refusal';
import type { Terms } from '../review/state';
import { liveCalculation, type Calculation } from '../runs/results';
import { loadProject } from '../sync/store';

export type Version = typeof versions.$inferSelect;

export interface VersionListing extends Omit<Version, 'projectId' | 'project' | 'elements' | 'exceptions'> {
  readonly author: string;
  readonly revision: string | null;
  readonly releaseNote: string | null;
  readonly releasedAt: Date | null;
}

/** The newest first. */
export function listVersions(db: Database, projectId: string): Promise<VersionListing[]> {
  const { number, message, createdAt, engine, seq, inputsHash, authorId, contributors, reviewers, approvals } =
    versions;
  return db
    .select({
      ...{ number, message, createdAt, engine, seq, inputsHash, authorId, contributors, reviewers, approvals },
      author: users.name,
      revision: releases.revision,
      releaseNote: releases.note,
      releasedAt: releases.createdAt,
    })
    .from(versions)
    .innerJoin(users, eq(users.id, authorId))
    .leftJoin(releases, and(eq(releases.projectId, versions.projectId), eq(releases.version, number)))
    .where(eq(versions.projectId, projectId))
    .orderBy(desc(number));
}

export async function findVersion(db: Database, projectId: string, number: number): Promise<Version> {
  const [version] = await db
    .select()
    .from(versions)
    .where(and(eq(versions.projectId, projectId), eq(versions.number, number)));
  if (!version) throw new Refusal('no-version');
  return version;
}

// These take a version's number, or none for the live design.

export async function calculationAt(
  db: Database,
  projectId: string,
  number: number | undefined,
): Promise<Calculation | undefined> {
  if (number === undefined) return liveCalculation(db, projectId);
  const { seq, engine, inputsHash, elements } = await findVersion(db, projectId, number);
  return { seq, engine, inputsHash, elements };
}

export async function contentAt(db: Database, projectId: string, number: number | undefined): Promise<ProjectContent> {
  return number === undefined
    ? (await loadProject(db, projectId)).content
    : (await findVersion(db, projectId, number)).project;
}

/** The live design is held to the terms of the latest version. */
export async function termsAt(db: Database, projectId: string, number: number | undefined): Promise<Terms> {
  const [version] = await db
    .select({ approvals: versions.approvals })
    .from(versions)
    .where(and(eq(versions.projectId, projectId), number === undefined ? undefined : eq(versions.number, number)))
    .orderBy(desc(versions.number))
    .limit(1);
  return { version: number ?? Infinity, approvals: version?.approvals ?? 1 };
}
