import { and, eq, inArray } from 'drizzle-orm';
import { ENGINE_VERSION, type ElementResult, type ElementSummary, type ProjectContent } from '@bentang/project';
import type { Database } from '../../db/client';
import { elementResults, liveResults } from '../../db/schema';
import { Refusal } from '../refusal';
import type { Calculator } from './calculator';
import { unpack, type PackedResult } from './packing';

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

export function calculate(
  calculator: Calculator,
  projectId: string,
  { seq, content }: { seq: number; content: ProjectContent },
): Promise<FreshCalculation> {
  return calculator.lend(projectId, async (lane) => {
    const { inputsHash, hashes, elements: summaries } = await lane.evaluate(projectId, () => content);
    const elements = JSON.parse(summaries.toString()) as ElementSummary[];
    const calculation = { seq, engine: ENGINE_VERSION, inputsHash, elements };
    return { content, calculation, results: await lane.results(hashes) };
  });
}

export async function unstoredHashes(db: Database, projectId: string, hashes: readonly string[]): Promise<string[]> {
  const stored = await db
    .select({ hash: elementResults.hash })
    .from(elementResults)
    .where(and(eq(elementResults.projectId, projectId), inArray(elementResults.hash, [...hashes])));
  const known = new Set(stored.map(({ hash }) => hash));
  return hashes.filter((hash) => !known.has(hash));
}

/** The caller holds the project's lock, or the results could be cleared away before anything names them. */
export async function insertResults(tx: Database, projectId: string, results: readonly PackedResult[]): Promise<void> {
  const rows = results.map(({ hash, encoding, result }) => ({ projectId, hash, encoding, result }));
  if (rows.length > 0) await tx.insert(elementResults).values(rows).onConflictDoNothing();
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

/** In the order of `hashes`, without those that are no longer kept. */
export async function storedResults(
  db: Database,
  projectId: string,
  hashes: readonly string[],
): Promise<PackedResult[]> {
  const rows = await db
    .select()
    .from(elementResults)
    .where(and(eq(elementResults.projectId, projectId), inArray(elementResults.hash, [...hashes])));
  const byHash = new Map(rows.map((row) => [row.hash, row]));
  return hashes.flatMap((hash) => byHash.get(hash) ?? []);
}

export type StoredShapes = Pick<ElementResult, 'physical' | 'prices' | 'measures'> & { readonly hash: string };

/** Only what a model, a bill and a comparison need of each result, which is a small part of it. */
export async function storedShapes(
  db: Database,
  projectId: string,
  hashes: readonly string[],
): Promise<StoredShapes[]> {
  const shapes: StoredShapes[] = [];
  // One by one, so that sockets are served in between.
  for (const packed of await storedResults(db, projectId, hashes)) {
    const { physical, prices, measures } = await unpack(packed);
    shapes.push({ hash: packed.hash, physical, prices, measures });
  }
  return shapes;
}

export async function elementResult(db: Database, projectId: string, hash: string): Promise<ElementResult> {
  const [packed] = await storedResults(db, projectId, [hash]);
  if (!packed) throw new Refusal('no-result');
  return unpack(packed);
}
