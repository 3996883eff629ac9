import { ArrowLeft, ChevronDown, ChevronUp } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { nameOf } from '@bentang/project/document';
import { useLast } from '../../_lib/use-last';
import { buttonClasses, IconButton } from '../../_ui/button';
import { Pending } from '../../_ui/page';
import { CheckDetail } from '../checks/check-detail';
import { useWorkspace } from '../context';
import { useElementResult } from '../live/use-results';
import { PlaceLink } from '../navigation';
import { PaneHeader } from '../shell/pane';
import { ReviewBadge } from './review-badge';
import type { ListedCheck } from './selection';

interface ReviewDetailProps {
  readonly check: ListedCheck;
  readonly onStep: (by: 1 | -1) => void;
  readonly onDecided: () => void;
}

function Working({ check, onDecided }: Omit<ReviewDetailProps, 'onStep'>): ReactNode {
  const { project, overview, current } = useWorkspace();
  const query = useElementResult(
    project.id,
    overview?.elements.find(({ id }) => id === check.elementId),
  );
  const result = useLast(query.data);
  return (
    <div className="relative flex-1 overflow-y-auto">
      {result ? (
        <div className="mx-auto max-w-4xl">
          <CheckDetail check={check} result={result} fresh={current && result === query.data} onDecided={onDecided} />
        </div>
      ) : (
        <Pending query={query} />
      )}
    </div>
  );
}

export function ReviewDetail({ check, onStep, onDecided }: ReviewDetailProps): ReactNode {
  const t = useTranslations('reviewPage');
  const language = useLocale();
  const { content } = useWorkspace();
  return (
    <section aria-label={t('detail')} className="flex min-h-0 min-w-0 flex-col">
      <PaneHeader>
        <PlaceLink
          to={{ view: 'review' }}
          aria-label={t('back')}
          className={`${buttonClasses('quiet')} -ml-2 lg:hidden`}
        >
          <ArrowLeft size={14} />
        </PlaceLink>
        <h2 className="min-w-0 flex-1 font-semibold">
          <PlaceLink to={{ element: check.elementId, check: check.id }} className="link font-normal">
            {nameOf(content, check.elementId)}
          </PlaceLink>{' '}
          › {check.title[language]}
        </h2>
        <ReviewBadge state={check.review} />
        <IconButton icon={ChevronUp} label={t('previous')} onClick={() => onStep(-1)} />
        <IconButton icon={ChevronDown} label={t('next')} onClick={() => onStep(1)} />
      </PaneHeader>
      <Working key={`${check.elementId}/${check.id}`} check={check} onDecided={onDecided} />
    </section>
  );
}
