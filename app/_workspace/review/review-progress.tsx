import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { isSettled, type CheckReview } from '@/server/review/state';
import { Progress } from '../../_ui/progress';

const STATE_COLOURS = {
  approved: 'bg-pass',
  accepted: 'bg-warn',
  'changes-requested': 'bg-fail',
  outdated: 'bg-warn/35',
  open: 'bg-transparent',
} as const;

export function ReviewProgress({ checks }: { checks: readonly CheckReview[] }): ReactNode {
  const t = useTranslations('queue');
  const parts = Object.entries(STATE_COLOURS).map(
    ([state, colour]) => [checks.filter(({ review }) => review === state).length, colour] as const,
  );
  return (
    <Progress
      label={t('progress', { settled: checks.filter(isSettled).length, total: checks.length })}
      total={checks.length}
      parts={parts}
    />
  );
}
