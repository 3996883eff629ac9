import { kinds } from '@bentang/elements';
import { fieldAt, withoutRow, type ProjectElement } from '@bentang/project/document';
import type { Text } from '@bentang/sheet';
import type { Database } from '../../db/client';
import type { threads } from '../../db/schema';
import { Refusal } from '../refusal';
import { namedChecks } from '../review/state';
import { elementResult } from '../runs/results';
import { calculationAt, contentAt } from '../versions/versions';

type Thread = typeof threads.$inferSelect;
export type Subject = Pick<Thread, 'elementId' | 'kind' | 'subjectId'>;

async function titleOf(
  db: Database,
  projectId: string,
  version: number | undefined,
  element: ProjectElement,
  { kind, subjectId }: Subject,
): Promise<Text | undefined> {
  // Rows move, so a thread is on the table as a whole.
  if (kind === 'input' && withoutRow(subjectId) !== subjectId) return undefined;
  if (kind === 'input') return fieldAt(kinds.find(({ id }) => id === element.kind)?.inputs ?? {}, subjectId)?.label;
  const summary = (await calculationAt(db, projectId, version))?.elements.find(({ id }) => id === element.id);
  if (!summary) return undefined;
  if (kind === 'check') return namedChecks(summary).find(({ id }) => id === subjectId)?.title;
  return (await elementResult(db, projectId, summary.hash)).steps.find(({ id }) => id === subjectId)?.label;
}

/** The names that a new thread keeps of what it is about, in a version or in the live design. */
export async function describeSubject(
  db: Database,
  projectId: string,
  version: number | undefined,
  subject: Subject,
): Promise<Thread['about']> {
  const element = (await contentAt(db, projectId, version)).elements.find(({ id }) => id === subject.elementId);
  const title = element && (await titleOf(db, projectId, version, element, subject));
  if (!element || !title) throw new Refusal('no-subject');
  return { element: element.name, title };
}
