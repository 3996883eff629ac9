import { ENGINE_VERSION } from '@bentang/project';
import { digest, type Text } from '@bentang/sheet';
import type { Database } from '../../db/client';
import type { Exceptions } from '../../db/records';
import { findVersion, listVersions, type Version } from '../versions/versions';
import { checksOf } from './checks';
import { decisionsOf, statesFrom, type DecisionRecord } from './records';
import { isSettled, keyOfCheck, lastWords, standing, withReview } from './state';

export type Blocker =
  'other-engine' | 'no-checks' | 'without-result' | 'unsettled' | 'open-requests' | 'no-sign-off' | 'released';

export interface Readiness {
  /** Empty if the version can be released. `released`: it, or a later one, has been. */
  readonly blockers: readonly Blocker[];
  readonly checks: number;
  readonly unsettled: number;
  readonly withoutResult: readonly string[];
  readonly openRequests: readonly (DecisionRecord & { readonly title: Text | undefined })[];
  readonly exceptions: Exceptions;
  /** A sign-off names this, and so the results and the exceptions that the reviewer saw. */
  readonly fingerprint: string;
  /** Withdrawn ones too. */
  readonly signOffs: readonly DecisionRecord[];
  /** The decisions that a release would rest on. */
  readonly decisionIds: readonly number[];
}

/**
 * A request stays open until its reviewer decides on the check again or withdraws it. Changing the check,
 * deleting it, or another reviewer's approval does not close it.
 */
function openRequests(all: readonly DecisionRecord[], version: number): DecisionRecord[] {
  const upToHere = all.filter((each) => each.version <= version).sort((a, b) => a.version - b.version || a.id - b.id);
  const stands = new Set(standing(all));
  return lastWords(upToHere, (each) => `${each.userId}/${keyOfCheck(each)}`).filter(
    (each) => each.kind === 'changes-requested' && stands.has(each),
  );
}

function fingerprintOf({ number, elements, exceptions }: Version): string {
  return digest([number, elements.map(({ hash }) => hash), exceptions]);
}

export async function readinessOf(db: Database, version: Version): Promise<Readiness> {
  const { projectId, number, approvals, elements, exceptions } = version;
  const all = await decisionsOf(db, projectId);
  const checks = withReview(elements, statesFrom(all, version, { version: number, approvals })).flatMap(
    (each) => each.checks,
  );
  const [fingerprint, inVersion] = [fingerprintOf(version), checksOf(version)];
  const inForce = standing(all).filter(
    (each) =>
      each.fingerprint === (each.kind === 'signed-off' ? fingerprint : inVersion.get(keyOfCheck(each))?.fingerprint),
  );

  const requests = openRequests(all, number);
  const asked = new Map([[number, inVersion]]);
  for (const { version: at } of requests)
    asked.set(at, asked.get(at) ?? checksOf(await findVersion(db, projectId, at)));

  const unsettled = checks.filter((check) => !isSettled(check)).length;
  const withoutResult = elements.filter(({ status }) => status !== 'ok').map(({ id }) => id);
  const blocking: Record<Blocker, boolean> = {
    'other-engine': version.engine !== ENGINE_VERSION,
    'no-checks': checks.length === 0,
    'without-result': withoutResult.length > 0,
    unsettled: unsettled > 0,
    'open-requests': requests.length > 0,
    'no-sign-off': !inForce.some(({ kind }) => kind === 'signed-off'),
    released: (await listVersions(db, projectId)).some((each) => each.revision !== null && each.number >= number),
  };
  return {
    blockers: (Object.keys(blocking) as Blocker[]).filter((blocker) => blocking[blocker]),
    checks: checks.length,
    unsettled,
    withoutResult,
    openRequests: requests.map((each) => ({ ...each, title: asked.get(each.version)?.get(keyOfCheck(each))?.title })),
    exceptions,
    fingerprint,
    signOffs: all.filter((each) => each.kind === 'signed-off' && each.version === number),
    decisionIds: inForce.map(({ id }) => id),
  };
}
