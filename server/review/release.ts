import { eq } from 'drizzle-orm';
import type { Database } from '../../db/client';
import { decisions, releases } from '../../db/schema';
import { record } from '../audit/log';
import { announce } from '../events';
import { notify } from '../inbox/inbox';
import { acting, listMembers, type Actor } from '../projects/members';
import { Refusal } from '../refusal';
import { findVersion } from '../versions/versions';
import { readinessOf } from './readiness';
import { WHOLE_VERSION } from './records';
import { barOf, revisionName } from './state';

interface Statement {
  readonly version: number;
  readonly note: string;
}

/** A reviewer's word on the version as a whole, once nothing else stands in the way of its release. */
export function signOff(
  db: Database,
  actor: Actor,
  { version, note, fingerprint }: Statement & { fingerprint: string },
): Promise<void> {
  const { projectId } = actor;
  return acting(db, actor, 'decide', async (tx) => {
    const frozen = await findVersion(tx, projectId, version);
    const bar = barOf(frozen, actor.userId);
    if (bar) throw new Refusal(bar);
    const readiness = await readinessOf(tx, frozen);
    if (readiness.fingerprint !== fingerprint) throw new Refusal('other-fingerprint');
    if (readiness.blockers.some((blocker) => blocker !== 'no-sign-off')) throw new Refusal('not-ready');
    const kind = 'signed-off';
    await tx.insert(decisions).values({ ...actor, ...WHOLE_VERSION, version, fingerprint, kind, note });
    await notify(tx, actor, [frozen.authorId], { kind, version, excerpt: note });
    await record(tx, actor, { action: 'decided', version, kind, note, checks: [] });
    await announce(tx, { topic: 'review', projectId });
  });
}

/** Gives the revision's letter. */
export function release(db: Database, actor: Actor, { version, note }: Statement): Promise<string> {
  const { projectId } = actor;
  return acting(db, actor, 'edit', async (tx) => {
    const { blockers, decisionIds } = await readinessOf(tx, await findVersion(tx, projectId, version));
    if (blockers.length > 0) throw new Refusal('not-ready');
    const revision = revisionName(await tx.$count(releases, eq(releases.projectId, projectId)));
    await tx.insert(releases).values({ ...actor, version, revision, note, decisionIds: [...decisionIds] });
    const everyone = (await listMembers(tx, projectId)).map(({ id }) => id);
    await notify(tx, actor, everyone, { kind: 'released', version, excerpt: note });
    await record(tx, actor, { action: 'released', version, revision, note });
    await announce(tx, { topic: 'review', projectId });
    return revision;
  });
}
