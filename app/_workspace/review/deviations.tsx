import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { CheckReview } from '@/server/review/state';
import { Notice } from '../../_ui/notice';

/** The reason for which a check was accepted without passing. It goes wherever the check does; `brief` in a list. */
export function Deviations({ check, brief }: { check: CheckReview; brief?: boolean }): ReactNode {
  const t = useTranslations('review');
  const lines = check.deviations?.map((deviation) => t('deviation', deviation)) ?? [];
  if (lines.length === 0) return null;
  return brief ? (
    <span title={lines.join('\n')} className="line-clamp-2 basis-full text-xs font-normal wrap-anywhere text-warn">
      {check.deviations?.map((deviation) => t('deviationInBrief', deviation)).join(' ')}
    </span>
  ) : (
    <Notice tone="warn">
      <p className="whitespace-pre-wrap">{lines.join('\n')}</p>
    </Notice>
  );
}
