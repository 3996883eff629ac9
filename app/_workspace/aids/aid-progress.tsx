import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '../../_ui/button';
import { ErrorNotice, Notice } from '../../_ui/notice';
import { Progress } from '../../_ui/progress';
import type { AidRun } from './use-aid';

/** How far an aid has come, or why it has no result. Nothing once it has one. */
export function AidProgress({ run: { status, isBusy, error, cancel } }: { run: AidRun }): ReactNode {
  const t = useTranslations('aids');
  const language = useLocale();
  if (error) return <ErrorNotice error={error} />;
  if (status?.stage === 'cancelled') return <Notice tone="info">{t('cancelled')}</Notice>;
  if (status?.failure)
    return <Notice tone="fail">{status.failure.message?.[language] ?? t(`failures.${status.failure.cause}`)}</Notice>;
  if (!isBusy) return null;
  const { done = 0, total = 0 } = status?.progress ?? {};
  const label = status?.stage !== 'running' ? t('waiting') : total > 0 ? t('progress', { done, total }) : t('running');
  return (
    <div className="grid grid-cols-[1fr_auto] items-center gap-3">
      <div role="status">
        <Progress label={label} total={Math.max(total, 1)} parts={[[Math.min(done, total), 'bg-accent']]} />
      </div>
      <Button onClick={cancel}>{t('stop')}</Button>
    </div>
  );
}
