import { and, eq, inArray, notExists, notInArray, sql } from 'drizzle-orm';
import {
  ENGINE_VERSION,
  inputsHash,
  tallyOf,
  type ElementResult,
  type ElementSummary,
  type ProjectContent,
} from '@bentang/project';
import type { Database } from '../../db/client';
import { elementResults, liveResults, versionElements } from '../../db/schema';
import { announce } from '../events';
import { lockProject } from '../projects/members';
import { Refusal } from '../refusal';
import { loadProject } from '../sync/store';
import type { Calculator, OnProgress } from './calculator';
import type { PackedResult } from './engine';
import { withProgress } from './progress';

/** The outline of one calculation of a whole project. */
export interface Calculation {
  readonly seq: number;
  readonly engine: string;
  readonly inputsHash: string;
  readonly elements: readonly ElementSummary[];
}

export interface FreshCalculation {
  readonly content: ProjectContent;
  readonly calculation: Calculation;
  readonly results: readonly PackedResult[];
}

export async function calculate(
  calculator: Calculator,
  projectId: string,
  { seq, content }: { seq: number; content: ProjectContent },
  onProgress?: OnProgress,
): Promise<FreshCalculation> {
  const results = await calculator.run({ task: 'calculate', projectId, content }, onProgress);
  const elements = results.map(({ summary }) => summary);
  return { content, results, calculation: { seq, engine: ENGINE_VERSION, inputsHash: inputsHash(content), elements } };
}

/** The caller holds the project's lock, or the results could be cleared away before anything names them. */
export async function storeElementResults(
  tx: Database,
  projectId: string,
  results: readonly PackedResult[],
): Promise<void> {
  const hashes = results.map(({ summary }) => summary.hash);
  const stored = await tx
    .select({ hash: elementResults.hash })
    .from(elementResults)
    .where(and(eq(elementResults.projectId, projectId), inArray(elementResults.hash, hashes)));
  const known = new Set(stored.map(({ hash }) => hash));
  const rows = results
    .filter(({ summary }) => !known.has(summary.hash))
    .map(({ summary, json }) => ({ projectId, hash: summary.hash, result: sql`${json}::json` }));
  if (rows.length > 0) await tx.insert(elementResults).values(rows);
}

async function clearUnused(tx: Database, projectId: string, live: readonly ElementSummary[]): Promise<void> {
  const inVersion = tx
    .select()
    .from(versionElements)
    .where(and(eq(versionElements.projectId, projectId), eq(versionElements.hash, elementResults.hash)));
  const notLive = notInArray(
    elementResults.hash,
    live.map(({ hash }) => hash),
  );
  await tx.delete(elementResults).where(and(eq(elementResults.projectId, projectId), notLive, notExists(inVersion)));
}

/** Replaces the live result, unless a job that started later has already finished. */
export async function refreshLiveResult(db: Database, calculator: Calculator, projectId: string): Promise<void> {
  const project = await loadProject(db, projectId);
  const { calculation, results } = await withProgress(db, projectId, (onProgress) =>
    calculate(calculator, projectId, project, onProgress),
  );
  const row = { ...calculation, tally: tallyOf(calculation.elements) };
  await db.transaction(async (tx) => {
    await lockProject(tx, projectId);
    const replaced = await tx
      .insert(liveResults)
      .values({ projectId, ...row })
      .onConflictDoUpdate({ target: liveResults.projectId, set: row, setWhere: sql`${liveResults.seq} <= ${row.seq}` })
      .returning({ seq: liveResults.seq });
    if (replaced.length === 0) return;
    await storeElementResults(tx, projectId, results);
    await clearUnused(tx, projectId, row.elements);
    await announce(tx, { topic: 'results', projectId });
  });
}

/** Nothing until the first calculation is done. */
export async function liveCalculation(db: Database, projectId: string): Promise<Calculation | undefined> {
  const { seq, engine, inputsHash: hash, elements } = liveResults;
  const [row] = await db
    .select({ seq, engine, inputsHash: hash, elements })
    .from(liveResults)
    .where(eq(liveResults.projectId, projectId));
  return row;
}

export type StoredShapes = Pick<ElementResult, 'physical' | 'prices'> & { readonly hash: string };

/** Only what a model and a bill need of each result, which is a small part of it. */
export async function storedShapes(
  db: Database,
  projectId: string,
  hashes: readonly string[],
): Promise<StoredShapes[]> {
  const rows = await db
    .select({
      hash: elementResults.hash,
      physical: sql<ElementResult['physical'] | null>`${elementResults.result} -> 'physical'`,
      prices: sql<ElementResult['prices'] | null>`${elementResults.result} -> 'prices'`,
    })
    .from(elementResults)
    .where(and(eq(elementResults.projectId, projectId), inArray(elementResults.hash, [...hashes])));
  return rows.map(({ hash, physical, prices }) => ({
    hash,
    physical: physical ?? undefined,
    prices: prices ?? undefined,
  }));
}

export async function elementResult(db: Database, projectId: string, hash: string): Promise<ElementResult> {
  const [row] = await db
    .select()
    .from(elementResults)
    .where(and(eq(elementResults.projectId, projectId), eq(elementResults.hash, hash)));
  if (!row) throw new Refusal('no-result');
  return row.result;
}
