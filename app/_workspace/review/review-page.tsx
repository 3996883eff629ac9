import { skipToken, useQuery } from '@tanstack/react-query';
import { CheckCheck, ListChecks, SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Fragment, useMemo, type ReactNode } from 'react';
import { awaitsMe, isSettled, keyOfCheck } from '@/server/review/state';
import { useApi } from '../../_lib/api';
import { useDraft } from '../../_lib/use-draft';
import { useShortcuts } from '../../_lib/use-keys';
import { buttonClasses } from '../../_ui/button';
import { classes } from '../../_ui/classes';
import { Notice } from '../../_ui/notice';
import { Empty, Pending } from '../../_ui/page';
import { Stale } from '../../_ui/stale';
import { useWorkspace } from '../context';
import { PlaceLink, useHref, visit } from '../navigation';
import { EVERYTHING, matches, sorted, type Arrangement, type ChangeMap } from './arrangement';
import { ReviewDetail } from './review-detail';
import { ReviewFilters } from './review-filters';
import { ReviewList } from './review-list';
import { ReviewProgress } from './review-progress';
import { ApproveBar, listed, TickBox, useSelection, type ListedCheck } from './selection';
import { useRights } from './use-decide';

function useChanges(from: number | undefined): ChangeMap {
  const { project, place } = useWorkspace();
  const { data } = useQuery(
    useApi().versions.compare.queryOptions(from ? { projectId: project.id, from, to: place.version } : skipToken),
  );
  return useMemo(
    () =>
      new Map(
        data?.checks.map(({ before, after, ...check }) => [
          keyOfCheck(check),
          { kind: before ? 'changed' : 'added', ratioMoved: Math.abs((after?.ratio ?? 0) - (before?.ratio ?? 0)) },
        ]),
      ),
    [data],
  );
}

/** It outlasts a visit to an element. */
function useArrangement(): [Arrangement, (arrangement: Arrangement) => void] {
  const { project, place } = useWorkspace();
  const [stored, store] = useDraft(`${project.id}/arrangement/${place.version}`);
  const arrangement = useMemo(
    () => ({ ...EVERYTHING, ...(JSON.parse(stored || '{}') as Partial<Arrangement>) }),
    [stored],
  );
  return [arrangement, (next) => store(JSON.stringify(next))];
}

function NothingOpen({ all }: { all: readonly ListedCheck[] }): ReactNode {
  const t = useTranslations('reviewPage');
  const { version } = useWorkspace();
  const { mayApprove } = useRights();
  const keys = ['j', 'k', 'n', 'c', ...(mayApprove ? (['a', 'r', 'x'] as const) : [])] as const;
  const isDone = version && all.length > 0 && (all.every(isSettled) || (mayApprove && !all.some(awaitsMe)));
  return (
    <div className="flex max-lg:hidden">
      <Empty icon={isDone ? CheckCheck : ListChecks}>
        {t(isDone ? 'done' : 'choose')}
        <dl className="mt-3 grid grid-cols-[auto_1fr] gap-x-3 gap-y-1.5 text-left">
          {keys.map((key) => (
            <Fragment key={key}>
              <dt className="text-center">
                <kbd>{key.toUpperCase()}</kbd>
              </dt>
              <dd>{t(`keys.${key}`)}</dd>
            </Fragment>
          ))}
        </dl>
      </Empty>
    </div>
  );
}

export function ReviewPage(): ReactNode {
  const t = useTranslations();
  const { overview, current, place, versions, version } = useWorkspace();
  const href = useHref();
  const previous = versions.find(({ number }) => number < (place.version ?? Infinity))?.number;
  const changes = useChanges(previous);
  const [arrangement, setArrangement] = useArrangement();

  const all = useMemo(
    () => sorted(listed(overview?.elements ?? []), arrangement.sort, changes),
    [overview, arrangement.sort, changes],
  );
  const open = all.find(({ elementId, id }) => elementId === place.element && id === place.check);
  const matching = useMemo(
    () => all.filter((check) => matches(check, arrangement, changes)),
    [all, arrangement, changes],
  );
  // The open check stays in the list when a decision takes it out of the filter, so that "next" means something.
  const shown =
    !open || matching.includes(open)
      ? matching
      : all.filter((check) => check === open || matches(check, arrangement, changes));
  const at = open ? shown.indexOf(open) : -1;
  const selection = useSelection(matching);

  const go = (check: ListedCheck | undefined): void =>
    visit(href({ view: 'review', element: check?.elementId, check: check?.id }));
  const step = (by: 1 | -1): void => go(shown[at + by] ?? open);
  const nextAwaiting = (): void => go([...shown.slice(at + 1), ...shown.slice(0, Math.max(0, at))].find(awaitsMe));
  useShortcuts(
    {
      j: () => step(1),
      k: () => step(-1),
      n: nextAwaiting,
      x: open && (() => selection?.toggle([open])),
      Escape: () => go(undefined),
    },
    ['j', 'k'],
  );

  if (!overview) return <Pending />;
  const withoutResult = overview.elements.filter(({ status }) => status !== 'ok').length;
  return (
    <div className="grid min-h-0 flex-1 grid-cols-1 grid-rows-1 lg:grid-cols-[minmax(27rem,2fr)_3fr]">
      <Stale
        as="section"
        aria-label={t('views.review')}
        when={!current}
        className={classes('flex min-h-0 min-w-0 flex-col lg:border-r', open && 'max-lg:hidden')}
      >
        <div className="grid gap-2.5 border-b p-3">
          <div className="flex items-center gap-4">
            <div className="flex-1">
              <ReviewProgress checks={all} />
            </div>
            {version && all.length > 0 && all.every(isSettled) && !version.revision && (
              <PlaceLink to={{ view: 'release' }} className={buttonClasses('primary')}>
                {t('reviewPage.toRelease')}
              </PlaceLink>
            )}
          </div>
          <ReviewFilters arrangement={arrangement} previous={previous} onChange={setArrangement} />
        </div>
        {withoutResult > 0 && (
          <Notice tone="fail" banner>
            {t('reviewPage.withoutResult', { count: withoutResult })}
          </Notice>
        )}
        {place.check !== undefined && !open && (
          <Notice tone="warn" banner>
            {t('checks.gone')}
          </Notice>
        )}
        <div className="flex items-center border-b text-xs text-muted">
          <TickBox label={t('checks.selectAll')} checks={matching} selection={selection} />
          <p className="flex-1 px-3 py-1.5 pointer-coarse:py-2.5">
            {t('reviewPage.count', { count: matching.length, total: all.length })}
          </p>
          {matching.length < all.length && (
            <button
              type="button"
              className="link px-3"
              onClick={() => setArrangement({ ...EVERYTHING, sort: arrangement.sort })}
            >
              {t('reviewPage.clearFilters')}
            </button>
          )}
        </div>
        {shown.length > 0 ? (
          <ReviewList checks={shown} at={at} changes={changes} selection={selection} />
        ) : (
          <Empty icon={SearchX}>{t('checks.noneMatch')}</Empty>
        )}
        {selection && <ApproveBar selection={selection} />}
      </Stale>
      {open ? <ReviewDetail check={open} onStep={step} onDecided={nextAwaiting} /> : <NothingOpen all={all} />}
    </div>
  );
}
