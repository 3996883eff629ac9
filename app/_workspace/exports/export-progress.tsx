import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { useEffect, useRef, type ReactNode } from 'react';
import { useApi } from '../../_lib/api';
import { ErrorNotice, Notice } from '../../_ui/notice';
import { Progress } from '../../_ui/progress';

const STAGES = ['waiting', 'gathering', 'writing', 'done'] as const;
const POLL_MS = 400;

/** Follows one job, and saves its file when it is done. */
export function ExportProgress({ projectId, id }: { projectId: string; id: string }): ReactNode {
  const t = useTranslations('documents');
  const { data, error } = useQuery(
    useApi().exports.status.queryOptions(
      { projectId, id },
      {
        refetchIntervalInBackground: true,
        refetchInterval: ({ state }) => (state.data?.href || state.data?.stage === 'failed' ? false : POLL_MS),
      },
    ),
  );
  const { stage = 'waiting', href, fileName = '', warnings = [] } = data ?? {};
  const link = useRef<HTMLAnchorElement>(null);
  useEffect(() => link.current?.click(), [href]);

  if (error) return <ErrorNotice error={error} />;
  if (stage === 'failed') return <Notice tone="fail">{t('stages.failed')}</Notice>;
  return (
    <div role="status" className="grid grid-cols-1 gap-2">
      <Progress
        label={t(`stages.${stage}`)}
        total={STAGES.length}
        parts={[[STAGES.indexOf(stage) + 1, href ? 'bg-pass' : 'animate-pulse bg-accent']]}
      />
      {warnings.map((warning) => (
        <Notice key={warning} tone="warn">
          {warning}
        </Notice>
      ))}
      {href && (
        <a ref={link} href={href} download className="truncate text-accent underline">
          {t('download', { name: fileName })}
        </a>
      )}
    </div>
  );
}
