import { useQuery } from '@tanstack/react-query';
import { CheckCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useApi } from '../_lib/api';
import { Empty, Pending } from '../_ui/page';
import { Progress } from '../_ui/progress';
import { Time } from '../_ui/time';
import { hrefOf } from '../_workspace/place';

export function ReviewQueue(): ReactNode {
  const t = useTranslations('queue');
  const queue = useQuery(useApi().review.queue.queryOptions());
  return (
    <section aria-label={t('title')} className="mb-4 grid grid-cols-1 gap-3">
      <h2 className="pl-3 text-xl font-semibold tracking-tight">{t('title')}</h2>
      <div className="list">
        {!queue.data && <Pending query={queue} />}
        {queue.data?.length === 0 && <Empty icon={CheckCheck}>{t('empty')}</Empty>}
        {queue.data?.map(({ projectId, project, version, message, author, createdAt, checks, settled, awaiting }) => {
          const isDone = checks > 0 && settled === checks;
          return (
            <Link
              key={projectId}
              href={hrefOf(projectId, { view: isDone ? 'release' : 'review', version })}
              prefetch={false}
              className="flex flex-wrap items-center gap-x-6 gap-y-2 p-3 hover:bg-wash"
            >
              <span className="grid min-w-0 flex-[1_1_16rem] grid-cols-1">
                <span className="truncate font-medium">
                  {project} <span className="font-normal text-muted">v{version}</span>
                </span>
                <span className="truncate">{message}</span>
                <span className="text-xs text-muted">
                  {author}, <Time at={createdAt} />
                </span>
              </span>
              <div className="w-56">
                <Progress
                  label={t('progress', { settled, total: checks })}
                  total={checks}
                  parts={[[settled, 'bg-pass']]}
                />
              </div>
              <span
                className={
                  awaiting > 0 || isDone ? 'w-40 text-right font-medium text-accent' : 'w-40 text-right text-muted'
                }
              >
                {isDone ? t('signOff') : t('awaiting', { count: awaiting })}
              </span>
            </Link>
          );
        })}
      </div>
    </section>
  );
}
