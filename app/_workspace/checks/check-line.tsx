import { MessageSquare, SlidersHorizontal } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import type { ComponentProps, ReactNode } from 'react';
import type { ReviewedCheck } from '@/server/review/overview';
import { PlaceLink } from '../navigation';
import { ReviewBadge } from '../review/review-badge';
import { Ratio } from './ratio';

export function CheckLine({ check, ...link }: ComponentProps<typeof PlaceLink> & { check: ReviewedCheck }): ReactNode {
  const t = useTranslations('checks');
  const language = useLocale();
  return (
    <PlaceLink
      className="flex min-h-7.5 min-w-0 flex-1 items-center gap-3 px-3 py-1 max-sm:flex-wrap max-sm:gap-y-0"
      {...link}
    >
      <span className="flex min-w-0 flex-1 items-center gap-1.5 leading-4 max-sm:basis-full">
        {check.title[language]}
        {check.overrides.length > 0 && (
          <SlidersHorizontal size={13} role="img" aria-label={t('overridden')} className="shrink-0 text-warn">
            <title>{t('overridden')}</title>
          </SlidersHorizontal>
        )}
        {check.comments > 0 && (
          <span
            role="img"
            aria-label={t('comments', { count: check.comments })}
            className="flex items-center gap-0.5 text-xs text-muted"
          >
            <MessageSquare size={12} />
            {check.comments}
          </span>
        )}
      </span>
      <Ratio verdict={check.verdict} ratio={check.ratio} />
      <span className="flex w-22 shrink-0 *:leading-3.5 *:whitespace-normal">
        <ReviewBadge state={check.review} />
      </span>
    </PlaceLink>
  );
}
