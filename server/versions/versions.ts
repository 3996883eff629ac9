import { and, desc, eq } from 'drizzle-orm';
import { FORMAT } from '@bentang/project';
import type { Database } from '../../db/client';
import { users, versionElements, versions } from '../../db/schema';
import { announce } from '../events';
import { lockProject, type Actor } from '../projects/members';
import { projectName } from '../projects/projects';
import { Refusal } from '../refusal';
import type { Calculator } from '../runs/calculator';
import { calculateStored, liveCalculation, storeElementResults, type Calculation } from '../runs/results';
import { editorsUpTo } from '../sync/store';

export type Version = typeof versions.$inferSelect;

export interface VersionListing extends Pick<
  Version,
  'number' | 'message' | 'createdAt' | 'engine' | 'seq' | 'inputsHash' | 'contributors'
> {
  readonly author: string;
}

export interface Submission {
  readonly message: string;
  /** The inputs that the author had on screen. If the stored ones differ, nothing is submitted. */
  readonly inputsHash?: string;
}

/** The newest first. */
export function listVersions(db: Database, projectId: string): Promise<VersionListing[]> {
  const { number, message, createdAt, engine, seq, inputsHash, contributors } = versions;
  return db
    .select({ number, message, createdAt, engine, seq, inputsHash, contributors, author: users.name })
    .from(versions)
    .innerJoin(users, eq(users.id, versions.authorId))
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

/** A version's calculation, or without a number the live one. */
export async function calculationAt(
  db: Database,
  projectId: string,
  number: number | undefined,
): Promise<Calculation | undefined> {
  if (number === undefined) return liveCalculation(db, projectId);
  const { seq, engine, inputsHash, elements } = await findVersion(db, projectId, number);
  return { seq, engine, inputsHash, elements };
}

/** Freezes the stored inputs with results calculated from exactly those. Gives the version's number. */
export async function submitVersion(
  db: Database,
  calculator: Calculator,
  { projectId, userId }: Actor,
  submission: Submission,
): Promise<number> {
  const { content, calculation, results } = await calculateStored(db, calculator, projectId);
  if (submission.inputsHash !== undefined && submission.inputsHash !== calculation.inputsHash)
    throw new Refusal('inputs-changed');

  return db.transaction(async (tx) => {
    await lockProject(tx, projectId);
    const number = (await tx.$count(versions, eq(versions.projectId, projectId))) + 1;
    await storeElementResults(tx, projectId, results);
    await tx.insert(versions).values({
      projectId,
      number,
      message: submission.message,
      authorId: userId,
      contributors: [...new Set([userId, ...(await editorsUpTo(tx, projectId, calculation.seq))])],
      project: { format: FORMAT, name: await projectName(tx, projectId), ...content },
      ...calculation,
    });
    if (results.length > 0)
      await tx
        .insert(versionElements)
        .values(calculation.elements.map(({ hash }) => ({ projectId, version: number, hash })));
    await announce(tx, { topic: 'review', projectId });
    return number;
  });
}
