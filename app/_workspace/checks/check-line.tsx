import { MessageSquare, SlidersHorizontal } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import type { ComponentProps, ReactNode } from 'react';
import { useWorkspace } from '../context';
import { PlaceLink } from '../navigation';
import { Deviations } from '../review/deviations';
import { ReviewBadge } from '../review/review-badge';
import type { ListedCheck } from '../review/selection';
import { useThreads } from '../threads/subject';
import { Ratio } from './ratio';

interface CheckLineProps extends ComponentProps<typeof PlaceLink> {
  readonly check: ListedCheck;
  /** A second, quieter line. */
  readonly below?: string;
}

export function CheckLine({ check, below, ...link }: CheckLineProps): ReactNode {
  const t = useTranslations('checks');
  const language = useLocale();
  const { version, versions } = useWorkspace();
  const open = useThreads({ elementId: check.elementId, kind: 'check', subjectId: check.id }).filter(
    ({ resolved }) => !resolved,
  ).length;
  const isPartly = check.review === 'open' && check.approvals > 0;
  return (
    <PlaceLink
      className="flex min-h-7.5 min-w-0 flex-1 flex-wrap items-center gap-x-3 px-3 py-1 pointer-coarse:min-h-11"
      {...link}
    >
      <span className="grid min-w-0 flex-1 grid-cols-1 max-sm:basis-full">
        <span className="flex items-center gap-1.5 leading-4">
          {check.title[language]}
          {check.overrides.length > 0 && (
            <SlidersHorizontal size={13} role="img" aria-label={t('overridden')} className="shrink-0 text-warn">
              <title>{t('overridden')}</title>
            </SlidersHorizontal>
          )}
          {open > 0 && (
            <span
              role="img"
              aria-label={t('threads', { count: open })}
              className="flex items-center gap-0.5 text-xs text-accent"
            >
              <MessageSquare size={12} />
              {open}
            </span>
          )}
        </span>
        {below && <span className="truncate text-xs text-muted">{below}</span>}
      </span>
      <Ratio verdict={check.verdict} ratio={check.ratio} />
      <span className="flex w-22 shrink-0 *:leading-3.5 *:whitespace-normal">
        <ReviewBadge
          state={check.review}
          count={isPartly ? `${check.approvals}/${(version ?? versions[0])?.approvals}` : undefined}
        />
      </span>
      <Deviations check={check} brief />
    </PlaceLink>
  );
}
