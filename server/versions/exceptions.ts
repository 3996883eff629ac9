import type { ProjectContent } from '@bentang/project';
import type { OverrideRecord } from '@bentang/sheet';
import type { Database } from '../../db/client';
import type { Exceptions } from '../../db/records';
import { editsBetween } from '../audit/log';
import { checksOf } from '../review/checks';
import { decisionsOf, WHOLE_VERSION } from '../review/records';
import { standing } from '../review/state';
import type { Calculation } from '../runs/results';
import { findVersion, listVersions, type Version } from './versions';

function overridesOf(calculation: Calculation | undefined): Map<string, OverrideRecord> {
  const all = [...checksOf(calculation).values()].flatMap(({ overrides }) => overrides);
  return new Map(all.map((override) => [JSON.stringify([override.factor, override.value, override.reason]), override]));
}

async function deletedElements(
  db: Database,
  projectId: string,
  [fromSeq, toSeq]: readonly [number, number],
  { elements: kept }: ProjectContent,
): Promise<Exceptions['deletedElements']> {
  const deleted = new Map<string, Exceptions['deletedElements'][number]>();
  for (const { changes, elements, by } of await editsBetween(db, projectId, fromSeq, toSeq)) {
    for (const { what, element: id = '' } of changes) {
      const { name = id, failing = 0 } = elements[id] ?? {};
      if (what === 'deleted' && !kept.some((each) => each.id === id)) deleted.set(id, { name, by, failing });
    }
  }
  return [...deleted.values()];
}

/** For a version that is about to be stored. It looks through every version since the last that was signed off. */
export async function exceptionsOf(
  db: Database,
  projectId: string,
  next: Calculation & Pick<Version, 'project' | 'approvals'>,
): Promise<Exceptions> {
  const signedOff = standing(await decisionsOf(db, projectId, WHOLE_VERSION)).map(({ version }) => version);
  const since = signedOff.length > 0 ? Math.max(...signedOff) : null;
  const earlier = (await listVersions(db, projectId)).filter(({ number }) => number >= (since ?? 0)).reverse();

  const present = checksOf(next);
  const removed = new Map<string, Exceptions['removedChecks'][number]>();
  let reviewed: Version | undefined;
  for (const { number } of earlier) {
    const version = await findVersion(db, projectId, number);
    if (number === since) reviewed = version;
    for (const [key, { elementId, checkId, title, verdict, ratio }] of checksOf(version)) {
      if (present.has(key)) continue;
      const element = version.project.elements.find(({ id }) => id === elementId)?.name ?? elementId;
      removed.set(key, { elementId, checkId, element, title, verdict, ratio, version: number });
    }
  }
  const known = overridesOf(reviewed);
  const approvalsBefore = Math.max(0, ...earlier.map(({ approvals }) => approvals));
  return {
    since,
    deletedElements: await deletedElements(db, projectId, [reviewed?.seq ?? 0, next.seq], next.project),
    removedChecks: [...removed.values()],
    overrides: [...overridesOf(next)].map(([key, override]) => ({ ...override, isNew: !known.has(key) })),
    approvalsBefore: approvalsBefore > next.approvals ? approvalsBefore : null,
  };
}
