import type { ElementSummary } from '@bentang/project';
import { judgeClaims, type JudgedClaim, type Working } from '@bentang/project/claims';
import type { Database } from '../../db/client';
import { elementResult } from '../runs/results';
import { calculationAt } from '../versions/versions';
import { claimsOf, type EnteredClaim } from './claims';

export interface Findings {
  /** Of the inputs that the claims were held against. Null without claims, and until the first calculation is done. */
  readonly inputsHash: string | null;
  readonly claims: readonly JudgedClaim<EnteredClaim>[];
}

/** The steps and checks of the `wanted` elements, and of those that they take values from. */
async function workingsOf(
  db: Database,
  projectId: string,
  elements: readonly ElementSummary[],
  wanted: Set<string>,
): Promise<Working[]> {
  const loaded = new Map<string, Working>();
  for (const element of wanted) {
    const summary = elements.find(({ id }) => id === element);
    if (!summary) continue;
    const stored = await elementResult(db, projectId, summary.hash);
    loaded.set(element, stored);
    for (const { origin } of stored.steps) if (origin.kind === 'link') wanted.add(origin.element);
  }
  return elements.flatMap(({ id }) => loaded.get(id) ?? []);
}

/** The project's claims against a version, or the live design. One view of the database, since live results are replaced. */
export function findingsAt(db: Database, projectId: string, version: number | undefined): Promise<Findings> {
  return db.transaction(
    async (tx) => {
      const claims = await claimsOf(tx, projectId);
      if (claims.length === 0) return { inputsHash: null, claims: [] };
      const { inputsHash = null, elements = [] } = (await calculationAt(tx, projectId, version)) ?? {};
      const workings = await workingsOf(tx, projectId, elements, new Set(claims.map(({ element }) => element)));
      return { inputsHash, claims: judgeClaims(claims, workings) };
    },
    { isolationLevel: 'repeatable read', accessMode: 'read only' },
  );
}
