import { eq } from 'drizzle-orm';
import type { CheckReview, Signed, Source, VersionEntry } from '@bentang/documents';
import { FORMAT, type ProjectFile } from '@bentang/project';
import type { Database } from '../../db/client';
import type { ExportOrder } from '../../db/records';
import { releases, users } from '../../db/schema';
import { claimsOf } from '../claims/claims';
import { projectName } from '../projects/projects';
import { readinessOf } from '../review/readiness';
import { decisionsOf, statesFrom, type DecisionRecord } from '../review/records';
import { keyOfCheck, standing } from '../review/state';
import type { Calculator } from '../runs/calculator';
import type { PackedResult } from '../runs/packing';
import { calculate, storedResults, type Calculation } from '../runs/results';
import { loadProject } from '../sync/store';
import { findVersion, listVersions, termsAt } from '../versions/versions';

/** The results stay packed, to spare the thread that serves sockets. */
export type PackedSource = Omit<Source, 'results'> & { readonly results: readonly PackedResult[] };

interface Design {
  readonly project: ProjectFile;
  readonly calculation: Calculation;
  readonly results: readonly PackedResult[];
  /** The decisions that it rests on. */
  readonly decisionIds: readonly number[];
}

const signed = ({ author, createdAt, note }: DecisionRecord): Signed => ({
  by: author,
  at: createdAt.toISOString(),
  note,
});

/** Calculated now, so that inputs and results cannot be of different moments. */
async function liveDesign(db: Database, calculator: Calculator, projectId: string): Promise<Design> {
  const { content, calculation, results } = await calculate(calculator, projectId, await loadProject(db, projectId));
  const project: ProjectFile = { format: FORMAT, name: await projectName(db, projectId), ...content };
  return { project, calculation, results, decisionIds: [] };
}

async function storedDesign(db: Database, projectId: string, number: number): Promise<Design> {
  const version = await findVersion(db, projectId, number);
  const hashes = version.elements.map(({ hash }) => hash);
  const results = await storedResults(db, projectId, hashes);
  if (results.length < hashes.length) throw new Error(`Version ${number} has lost a result`);
  return {
    project: version.project,
    calculation: version,
    results,
    decisionIds: (await readinessOf(db, version)).decisionIds,
  };
}

export async function sourceOf(
  db: Database,
  calculator: Calculator,
  projectId: string,
  { version, language, origin }: ExportOrder,
): Promise<PackedSource> {
  const { project, calculation, results, decisionIds } = await (version === undefined
    ? liveDesign(db, calculator, projectId)
    : storedDesign(db, projectId, version));
  const released = await db
    .select()
    .from(releases)
    .innerJoin(users, eq(users.id, releases.userId))
    .where(eq(releases.projectId, projectId));
  const releaseOf = (number: number | undefined): (typeof released)[number] | undefined =>
    released.find((row) => row.releases.version === number);
  const versions = (await listVersions(db, projectId))
    .filter(({ number }) => number <= (version ?? Infinity))
    .map(({ number, author, createdAt, message }): VersionEntry => {
      const row = releaseOf(number);
      const release = row && {
        revision: row.releases.revision,
        by: row.users.name,
        at: row.releases.createdAt.toISOString(),
        note: row.releases.note,
      };
      return { number, by: author, at: createdAt.toISOString(), note: message, release };
    })
    .reverse();

  // A release reads the same whatever is decided or withdrawn after it.
  const frozen = releaseOf(version)?.releases.decisionIds;
  const inForce = new Set(frozen ?? decisionIds);
  const all = await decisionsOf(db, projectId);
  const decided = frozen
    ? all.filter(({ id }) => inForce.has(id)).map((each) => ({ ...each, withdrawn: false }))
    : standing(all);
  const byForm = new Map<string, CheckReview['decisions']>();
  for (const each of decided) {
    const key = `${keyOfCheck(each)}/${each.fingerprint}`;
    if (each.kind !== 'signed-off') byForm.set(key, [...(byForm.get(key) ?? []), { ...signed(each), kind: each.kind }]);
  }
  const states = Object.entries(statesFrom(decided, calculation, await termsAt(db, projectId, version)));
  return {
    ...{ results, language, projectId, version, versions },
    project: { ...project, claims: await claimsOf(db, projectId) },
    engine: calculation.engine,
    madeAt: new Date().toISOString(),
    reviews: Object.fromEntries(
      states.map(([key, { review, fingerprint }]) => [
        key,
        { state: review, decisions: byForm.get(`${key}/${fingerprint}`) ?? [] },
      ]),
    ),
    signOffs: decided.filter(({ id, kind }) => kind === 'signed-off' && inForce.has(id)).map(signed),
    record:
      version === undefined
        ? undefined
        : new URL(`/projects/${projectId}?view=release&version=${version}`, origin).href,
  };
}
