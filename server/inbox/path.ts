import type { notices } from '../../db/schema';

// The browser imports this file too, so that the inbox and the mail lead to the same place.

type Notice = Pick<
  typeof notices.$inferSelect,
  'projectId' | 'kind' | 'version' | 'threadId' | 'elementId' | 'checkId'
>;

export function pathOfNotice({ projectId, kind, version, threadId, elementId, checkId }: Notice): string {
  const project = `/projects/${projectId}`;
  if (threadId) return `${project}?view=threads${version ? `&version=${version}` : ''}&thread=${threadId}`;
  if (!version) return project;
  if (kind === 'signed-off' || kind === 'released') return `${project}?view=release&version=${version}`;
  const check = [elementId, elementId && checkId].map((part) => (part ? `/${encodeURIComponent(part)}` : ''));
  return `${project}${check.join('')}?view=review&version=${version}`;
}
