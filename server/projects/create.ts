import { inputsHash, parseShareable, type ProjectContent } from '@bentang/project';
import type { Claim } from '@bentang/project/claims';
import { only, type Database } from '../../db/client';
import { projects } from '../../db/schema';
import type { AuditEvent } from '../audit/events';
import { record } from '../audit/log';
import { claimsOf, storeClaims } from '../claims/claims';
import { Refusal } from '../refusal';
import { requestCalculation } from '../runs/queue';
import { createDocument, editorsUpTo, loadProject } from '../sync/store';
import { admit, type Actor } from './members';
import { listTemplates } from './templates';

// Each gives the id of a new project, whose owner and only member is its maker.

interface Source extends Pick<Extract<AuditEvent, { action: 'created' }>, 'from' | 'source'> {
  readonly content: ProjectContent;
  readonly claims?: readonly Claim[];
  readonly authors?: readonly string[];
}

export function createFrom(
  db: Database,
  userId: string,
  name: string,
  { content, claims = [], authors = [], ...origin }: Source,
): Promise<string> {
  return db.transaction(async (tx) => {
    const { id: projectId } = only(await tx.insert(projects).values({ name }).returning());
    await admit(tx, { projectId, userId }, 'owner');
    await createDocument(tx, projectId, content, [userId, ...authors]);
    await storeClaims(tx, { projectId, userId }, claims);
    await record(tx, { projectId, userId }, { action: 'created', name, ...origin, inputsHash: inputsHash(content) });
    await requestCalculation(tx, projectId);
    return projectId;
  });
}

/** Blank without a template. */
export function createProject(db: Database, userId: string, name: string, template?: string): Promise<string> {
  if (template === undefined) return createFrom(db, userId, name, { from: 'blank', content: { elements: [] } });
  const content = listTemplates().find(({ id }) => id === template)?.project;
  if (!content) throw new Refusal('no-template');
  return createFrom(db, userId, name, { from: 'template', source: template, content, claims: content.claims });
}

export function importProject(db: Database, userId: string, name: string, file: unknown): Promise<string> {
  const content = parseShareable(file);
  return createFrom(db, userId, name, { from: 'file', content, claims: content.claims });
}

/** The live inputs, notes and claims, without versions or decisions. Those who edited them cannot approve them in the copy either. */
export async function duplicateProject(db: Database, { projectId, userId }: Actor, name: string): Promise<string> {
  const { seq, content } = await loadProject(db, projectId);
  return createFrom(db, userId, name, {
    from: 'copy',
    source: projectId,
    content,
    claims: await claimsOf(db, projectId),
    authors: await editorsUpTo(db, projectId, seq),
  });
}
