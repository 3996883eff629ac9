import { useLocale, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { ElementResult } from '@bentang/project/result';
import type { ReviewedElement } from '@/server/review/state';
import { Segmented } from '../../_ui/segmented';
import { Stale } from '../../_ui/stale';
import { useWorkspace } from '../context';
import { useHref, visit } from '../navigation';
import { PaneHeader } from '../shell/pane';
import { SizeButton } from '../sizing/size-button';
import { Highlights, ValuesView } from '../working/values-view';
import { WorkingArea } from '../working/working-area';
import { Calculating } from './calculating';
import { CheckList } from './check-list';
import { filters, type Filter } from './filters';
import { Problems } from './problems';

interface ResultsPaneProps {
  readonly summary: ReviewedElement | undefined;
  /** The last whole result that there was. It is `fresh` if it is that of the inputs on screen. */
  readonly result: ElementResult | undefined;
  readonly fresh: boolean;
}

function NotCovered({ result: { notCovered } }: { result: ElementResult }): ReactNode {
  const t = useTranslations('checks');
  const language = useLocale();
  if (notCovered.length === 0) return null;
  return (
    <div className="p-3 text-xs text-muted">
      <h3 className="font-semibold">{t('notCovered')}</h3>
      <ul className="mt-1 list-disc space-y-0.5 pl-4">
        {notCovered.map((what) => (
          <li key={what.en}>{what[language]}</li>
        ))}
      </ul>
    </div>
  );
}

export function ResultsPane({ summary, result, fresh }: ResultsPaneProps): ReactNode {
  const t = useTranslations('checks');
  const { place, current } = useWorkspace();
  const href = useHref();
  const [filter, setFilter] = useState<Filter>('all');
  const checks = summary?.checks ?? [];
  const view = checks.length > 0 && place.step === undefined ? 'checks' : 'values';
  const filterOptions = (Object.keys(filters) as Filter[])
    .map((value) => ({ value, count: checks.filter(filters[value]).length }))
    .filter(({ value, count }) => count > 0 || value === filter)
    .map(({ value, count }) => ({ value, label: `${t(`filters.${value}`)} ${count}` }));
  return (
    <section aria-label={t('results')} aria-busy={!current} className="relative flex flex-col lg:[grid-area:results]">
      <PaneHeader>
        <h2 className={checks.length > 0 ? 'sr-only' : 'font-semibold'}>{t('results')}</h2>
        {checks.length > 0 && (
          <Segmented
            label={t('view')}
            value={view}
            options={(['checks', 'values'] as const).map((value) => ({ value, label: t(value) }))}
            onChange={(chosen) => visit(href({ element: place.element, step: chosen === 'values' ? '' : undefined }))}
          />
        )}
        {summary && <SizeButton key={summary.id} summary={summary} />}
        <span className="flex-1" />
        {view === 'checks' && (
          <Segmented label={t('filter')} value={filter} options={filterOptions} onChange={setFilter} />
        )}
      </PaneHeader>
      {!current && <Calculating />}
      <Stale
        when={view === 'values' && summary?.status === 'ok' ? !fresh : !current}
        className="relative flex flex-1 flex-col overflow-y-auto"
      >
        {summary && summary.status !== 'ok' && (
          <div className="p-3">
            <Problems summary={summary} />
          </div>
        )}
        {summary?.status === 'ok' && view === 'values' && result && <ValuesView result={result} />}
        {summary && view === 'checks' ? (
          <CheckList summary={summary} filter={filter} result={result} fresh={fresh}>
            {result && (
              <>
                <Stale when={!fresh}>
                  <WorkingArea result={result}>
                    <Highlights result={result} className="px-3 pt-3" />
                  </WorkingArea>
                </Stale>
                <NotCovered result={result} />
              </>
            )}
          </CheckList>
        ) : (
          result && <NotCovered result={result} />
        )}
      </Stale>
    </section>
  );
}
