import { useLocale, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { subjectName } from '@bentang/project/claims';
import { nameOf } from '@bentang/project/document';
import type { AuditEvent } from '@/server/audit/events';
import type { AuditItem } from '@/server/audit/listing';
import { Avatar } from '../../_ui/avatar';
import { Time } from '../../_ui/time';
import { useWorkspace } from '../context';
import { useChangeWords } from './use-change-words';

const SHOWN_AT_FIRST = 4;

function useHeadline({ event, more }: AuditItem): string {
  const t = useTranslations('audit.actions');
  const claims = useTranslations('claims');
  const roleName = useTranslations('roles');
  if ('role' in event)
    return t(event.action, {
      role: roleName(event.role).toLowerCase(),
      name: 'member' in event ? event.member.name : '',
    });
  if ('checks' in event)
    return t(`${event.action}.${event.kind}`, { count: event.checks.length + more, version: event.version });
  switch (event.action) {
    case 'created':
      return t(`created.${event.from}`, { name: event.name });
    case 'renamed':
      return t('renamed', { name: event.name, before: String(event.before) });
    case 'edited':
      return t('edited', { count: event.changes.length + more });
    case 'claimed':
      return claims('logged', { count: event.claims.length + more });
    case 'submitted':
      return t('submitted', { version: event.version, approvals: event.approvals });
    case 'released':
      return t('released', { version: event.version, revision: event.revision });
    default:
      return t(event.action);
  }
}

function useDetails(event: AuditEvent): string[] {
  const t = useTranslations('audit');
  const [language, inWords] = [useLocale(), useChangeWords()];
  const { content } = useWorkspace();
  if (event.action === 'edited')
    return event.changes.map((change) => inWords(change, event.elements[change.element ?? '']));
  if (event.action === 'claimed')
    return event.claims.map(
      (claim) =>
        `${nameOf(content, claim.element)} › ${subjectName(claim)}: ${claim.before ?? '–'} → ${claim.after ?? '–'}`,
    );
  const said = 'note' in event ? event.note : 'message' in event ? event.message : '';
  return [
    ...(said ? [`“${said}”`] : []),
    ...('reviewers' in event && event.reviewers.length > 0
      ? [t('reviewers', { names: event.reviewers.map(({ name }) => name).join(', ') })]
      : []),
    ...('checks' in event
      ? event.checks.map((check) => `${nameOf(content, check.elementId)} › ${check.title?.[language] ?? check.checkId}`)
      : []),
  ];
}

export function AuditLine({ item }: { item: AuditItem }): ReactNode {
  const t = useTranslations();
  const [headline, details] = [useHeadline(item), useDetails(item.event)];
  const [isWhole, setWhole] = useState(details.length <= SHOWN_AT_FIRST + 1);
  const { user, first, last, time, more } = item;
  return (
    <li className="flex gap-2.5 px-3 py-2">
      <Avatar person={user} />
      <div className="min-w-0 flex-1 pt-0.5 wrap-anywhere">
        <p className="flex flex-wrap items-baseline justify-between gap-x-3">
          <span>
            <span className="font-semibold">{user.name}</span> {headline}
          </span>
          <span className="text-xs text-muted tabular-nums">
            <Time at={time} /> · #{first === last ? first : `${first}–${last}`}
          </span>
        </p>
        <ul className="text-muted">
          {details.slice(0, isWhole ? undefined : SHOWN_AT_FIRST).map((line, i) => (
            <li key={i}>{line}</li>
          ))}
          {isWhole && more > 0 && <li>{t('audit.restInCsv', { count: more })}</li>}
        </ul>
        {!isWhole && (
          <button type="button" className="link" onClick={() => setWhole(true)}>
            {t('versions.more', { count: details.length + more - SHOWN_AT_FIRST })}
          </button>
        )}
      </div>
    </li>
  );
}
