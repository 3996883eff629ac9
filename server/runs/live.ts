import { and, eq, notExists, notInArray, sql } from 'drizzle-orm';
import { ENGINE_VERSION } from '@bentang/project';
import { LOCKS, whileLocked, type Connections, type Database } from '../../db/client';
import { documents, elementResults, liveResults, versionElements } from '../../db/schema';
import { announce } from '../events';
import { metrics } from '../metrics';
import { lockProject } from '../projects/members';
import { loadUpdates } from '../sync/store';
import type { Calculator } from './calculator';
import type { Evaluated } from './engine';
import type { Lane, OnProgress } from './lane';
import type { PackedResult } from './packing';
import { withProgress } from './progress';
import { requestCalculation } from './queue';
import { insertResults, unstoredHashes } from './results';

interface Outcome extends Evaluated {
  readonly seq: number;
  readonly unstored: readonly PackedResult[];
}

async function calculateLive(db: Database, lane: Lane, projectId: string, onProgress: OnProgress): Promise<Outcome> {
  let seq = -1;
  const evaluated = await lane.evaluate(
    projectId,
    async (after) => {
      const stored = await loadUpdates(db, projectId, after);
      seq = stored.seq;
      return stored;
    },
    onProgress,
  );
  return { ...evaluated, seq, unstored: await lane.results(await unstoredHashes(db, projectId, evaluated.hashes)) };
}

async function clearUnused(tx: Database, projectId: string, live: readonly string[]): Promise<void> {
  const inVersion = tx
    .select()
    .from(versionElements)
    .where(and(eq(versionElements.projectId, projectId), eq(versionElements.hash, elementResults.hash)));
  const notLive = notInArray(elementResults.hash, [...live]);
  await tx.delete(elementResults).where(and(eq(elementResults.projectId, projectId), notLive, notExists(inVersion)));
}

function store(db: Database, projectId: string, outcome: Outcome): Promise<void> {
  const { seq, inputsHash, tally, hashes, unstored } = outcome;
  const row = { seq, engine: ENGINE_VERSION, inputsHash, tally, elements: sql`${outcome.elements}::json` };
  return db.transaction(async (tx) => {
    // A live result that a crash loses is overdue, and is calculated again.
    await tx.execute(sql`set local synchronous_commit = off`);
    await lockProject(tx, projectId);
    await tx
      .insert(liveResults)
      .values({ projectId, ...row })
      .onConflictDoUpdate({ target: liveResults.projectId, set: { ...row, elements: sql`excluded.elements` } });
    await insertResults(tx, projectId, unstored);
    await clearUnused(tx, projectId, hashes);
    await announce(tx, { topic: 'results', projectId });
  });
}

/**
 * Replaces the live result. One worker at a time does that for a project, through the connection that holds the lock,
 * so no result goes back to an older one, and none is cleared away between being found and being named.
 */
export async function refreshLiveResult(
  { db, pool }: Connections,
  calculator: Calculator,
  projectId: string,
): Promise<void> {
  const seq = await whileLocked(pool, [LOCKS.calculation, projectId], async (holder) => {
    const ended = metrics.calculations.startTimer();
    const outcome = await withProgress(db, projectId, (onProgress) =>
      calculator.lend(projectId, (lane) => calculateLive(holder, lane, projectId, onProgress)),
    );
    await store(holder, projectId, outcome);
    ended();
    return outcome.seq;
  });
  if (seq === undefined) return;
  // The job of an edit made meanwhile may have found the lock taken.
  const [now] = await db.select({ seq: documents.seq }).from(documents).where(eq(documents.projectId, projectId));
  if (now && now.seq !== seq) await requestCalculation(db, projectId);
}
