import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useApi } from '../../_lib/api';
import { ErrorNotice } from '../../_ui/notice';
import { Time } from '../../_ui/time';
import type { AboutCheck } from './use-decide';

const edges = { comment: 'border-edge', approved: 'border-pass', 'changes-requested': 'border-fail' };

export function Thread({ about: { projectId, elementId, checkId } }: { about: AboutCheck }): ReactNode {
  const t = useTranslations('review');
  const { data: entries, error } = useQuery(useApi().review.thread.queryOptions({ projectId, elementId, checkId }));
  if (!entries?.length) return <ErrorNotice error={error} />;
  return (
    <ol aria-label={t('thread')} className="grid grid-cols-1 gap-2.5">
      {entries.map(({ id, kind, author, body, version, createdAt }) => (
        <li key={`${kind}${id}`} className={`border-l-2 pl-2.5 wrap-anywhere ${edges[kind]}`}>
          <p className="text-xs text-muted">
            <span className="font-semibold text-ink">{author}</span> {t(`did.${kind}`)} ·{' '}
            {version ? `v${version}` : t('onLive')} · <Time at={createdAt} />
          </p>
          <p className="whitespace-pre-wrap">{body}</p>
        </li>
      ))}
    </ol>
  );
}
