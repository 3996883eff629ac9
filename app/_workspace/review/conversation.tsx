import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { standing } from '@/server/review/state';
import { useApi } from '../../_lib/api';
import { ErrorNotice } from '../../_ui/notice';
import { useThreads } from '../threads/subject';
import { ThreadCard } from '../threads/thread-card';
import { Decision } from './decision';
import type { AboutCheck } from './use-decide';

/** The threads and decisions on a check, across all versions, oldest first. */
export function Conversation({ about, fingerprint }: { about: AboutCheck; fingerprint: string }): ReactNode {
  const { projectId, elementId, checkId } = about;
  const t = useTranslations('review');
  const threads = useThreads({ elementId, kind: 'check', subjectId: checkId });
  const { data: decisions = [], error } = useQuery(
    useApi().review.decisions.queryOptions({ projectId, elementId, checkId }),
  );
  const stands = standing(decisions);
  const entries = [
    ...threads.map((thread) => ({
      key: `t${thread.id}`,
      at: thread.comments[0]?.createdAt ?? '',
      node: <ThreadCard thread={thread} />,
    })),
    ...decisions.map((each) => ({
      key: `d${each.id}`,
      at: each.createdAt,
      node: <Decision decision={each} stands={stands.includes(each)} isPast={each.fingerprint !== fingerprint} />,
    })),
  ].sort((a, b) => a.at.localeCompare(b.at));
  return (
    <>
      <ErrorNotice error={error} />
      {entries.length > 0 && (
        <ol aria-label={t('thread')} className="grid grid-cols-1 gap-2.5">
          {entries.map(({ key, node }) => (
            <li key={key}>{node}</li>
          ))}
        </ol>
      )}
    </>
  );
}
