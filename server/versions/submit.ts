import { eq } from 'drizzle-orm';
import { ENGINE_VERSION, FORMAT } from '@bentang/project';
import type { Database } from '../../db/client';
import { versionElements, versions } from '../../db/schema';
import { record } from '../audit/log';
import { announce } from '../events';
import { notify } from '../inbox/inbox';
import { acting, listMembers, type Actor, type Member } from '../projects/members';
import { projectName } from '../projects/projects';
import { may } from '../projects/roles';
import { Refusal } from '../refusal';
import type { Calculator } from '../runs/calculator';
import { calculate, insertResults, unstoredHashes, type FreshCalculation } from '../runs/results';
import { editorsUpTo, loadProject } from '../sync/store';
import { exceptionsOf } from './exceptions';
import { findVersion } from './versions';

interface Request {
  readonly message: string;
  /** With none named, any reviewer may decide. */
  readonly reviewers: readonly string[];
  readonly approvals: number;
}

/** The reviewers who could decide on a version that this member submits, with the edits up to `seq`. */
export async function eligibleReviewers(
  db: Database,
  { projectId, userId }: Actor,
  seq = 2 ** 31 - 1,
): Promise<Member[]> {
  const barred = [userId, ...(await editorsUpTo(db, projectId, seq))];
  return (await listMembers(db, projectId)).filter((member) => may(member, 'decide') && !barred.includes(member.id));
}

function freeze(
  db: Database,
  actor: Actor,
  fresh: FreshCalculation,
  { message, approvals, reviewers }: Request,
): Promise<number> {
  const { projectId, userId } = actor;
  const { content, calculation, results } = fresh;
  return acting(db, actor, 'edit', async (tx) => {
    const eligible = await eligibleReviewers(tx, actor, calculation.seq);
    const named = eligible.filter(({ id }) => reviewers.includes(id));
    if (named.length < new Set(reviewers).size) throw new Refusal('not-a-reviewer');
    const asked = named.length > 0 ? named : eligible;
    if (approvals > Math.max(1, asked.length)) throw new Refusal('too-few-reviewers');

    const number = (await tx.$count(versions, eq(versions.projectId, projectId))) + 1;
    const frozen = {
      ...calculation,
      approvals,
      project: {
        format: FORMAT,
        name: await projectName(tx, projectId),
        notes: content.notes,
        elements: content.elements,
      },
    } as const;
    const unstored = await unstoredHashes(
      tx,
      projectId,
      results.map(({ hash }) => hash),
    );
    await insertResults(
      tx,
      projectId,
      results.filter(({ hash }) => unstored.includes(hash)),
    );
    await tx.insert(versions).values({
      ...frozen,
      projectId,
      number,
      message,
      authorId: userId,
      contributors: [...new Set([userId, ...(await editorsUpTo(tx, projectId, calculation.seq))])],
      reviewers: named.map(({ id }) => id),
      exceptions: await exceptionsOf(tx, projectId, frozen),
    });
    if (results.length > 0)
      await tx
        .insert(versionElements)
        .values(calculation.elements.map(({ hash }) => ({ projectId, version: number, hash })));

    await notify(
      tx,
      actor,
      asked.map(({ id }) => id),
      { kind: 'review-requested', version: number, excerpt: message },
    );
    const { inputsHash, engine } = calculation;
    const panel = named.map(({ id, name }) => ({ id, name }));
    await record(tx, actor, {
      action: 'submitted',
      version: number,
      message,
      inputsHash,
      engine,
      reviewers: panel,
      approvals,
    });
    await announce(tx, { topic: 'review', projectId });
    return number;
  });
}

/**
 * Freezes the stored inputs with results calculated from exactly those, and gives the version's number.
 * If they are not the inputs that the author had on screen, `inputsHash`, nothing is submitted.
 */
export async function submitVersion(
  db: Database,
  calculator: Calculator,
  actor: Actor,
  request: Request & { readonly inputsHash?: string },
): Promise<number> {
  const fresh = await calculate(calculator, actor.projectId, await loadProject(db, actor.projectId));
  if (request.inputsHash !== undefined && request.inputsHash !== fresh.calculation.inputsHash)
    throw new Refusal('inputs-changed');
  return freeze(db, actor, fresh, request);
}

/** Submits an older engine's version again, with the same inputs. Only the checks whose results differ fall due. */
export async function recalculateVersion(
  db: Database,
  calculator: Calculator,
  actor: Actor,
  { version, message }: { version: number; message: string },
): Promise<number> {
  const { engine, project, seq, approvals, reviewers } = await findVersion(db, actor.projectId, version);
  if (engine === ENGINE_VERSION) throw new Refusal('same-engine');
  const stillThere = (await eligibleReviewers(db, actor, seq))
    .map(({ id }) => id)
    .filter((id) => reviewers.includes(id));
  const fresh = await calculate(calculator, actor.projectId, { seq, content: project });
  return freeze(db, actor, fresh, { message, approvals, reviewers: stillThere });
}
