import { Boxes, ChevronDown } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { nameOf } from '@bentang/project/document';
import { tallyOf } from '@bentang/project/result';
import { keyOfCheck } from '@/server/review/state';
import { TallyBadge } from '../../_projects/tally-badge';
import { Button } from '../../_ui/button';
import { Menu, MenuItem } from '../../_ui/menu';
import { Empty, Page, Part } from '../../_ui/page';
import { Stale } from '../../_ui/stale';
import { CalculationProgress } from '../checks/calculating';
import { CheckLine } from '../checks/check-line';
import { filters } from '../checks/filters';
import { Problems } from '../checks/problems';
import { useWorkspace } from '../context';
import { Notes } from '../form/notes';
import { PlaceLink } from '../navigation';
import { sorted, STATES } from '../review/arrangement';
import { ReviewBadge } from '../review/review-badge';
import { ReviewProgress } from '../review/review-progress';
import { listed, type ListedCheck } from '../review/selection';
import { useProjectActions } from '../shell/use-project-actions';
import { RevisionBadge } from '../versions/revision-badge';
import { LoadPath } from './load-path';

const WORST = 8;

function WorstRatios({ checks }: { checks: readonly ListedCheck[] }): ReactNode {
  const t = useTranslations('overview');
  const { content } = useWorkspace();
  const unlisted = checks.filter(filters.failing).length - WORST;
  return (
    <Part title={t('worst')}>
      <ul className="list">
        {sorted(checks, 'ratio', new Map())
          .slice(0, WORST)
          .map((check) => (
            <li key={keyOfCheck(check)} className={check.verdict === 'fail' ? 'bg-fail-wash' : 'hover:bg-wash'}>
              <CheckLine
                check={check}
                to={{ element: check.elementId, check: check.id }}
                below={nameOf(content, check.elementId)}
              />
            </li>
          ))}
      </ul>
      {unlisted > 0 && (
        <PlaceLink to={{ view: 'review' }} className="link w-fit font-medium">
          {t('moreFailing', { count: unlisted })}
        </PlaceLink>
      )}
    </Part>
  );
}

function ReviewSummary({ checks }: { checks: readonly ListedCheck[] }): ReactNode {
  const t = useTranslations();
  const { versions, threads } = useWorkspace();
  const [latest] = versions;
  const released = versions.find(({ revision }) => revision);
  return (
    <Part title={t('overview.review')}>
      <div className="grid grid-cols-1 gap-3 rounded-lg border p-3">
        <ReviewProgress checks={checks} />
        <p className="flex flex-wrap gap-x-4 gap-y-1">
          {STATES.map((state) => {
            const count = checks.filter(({ review }) => review === state).length;
            return count > 0 && <ReviewBadge key={state} state={state} count={count} />;
          })}
        </p>
        <ul className="grid grid-cols-1 gap-1.5 border-t pt-3 wrap-anywhere">
          <li>
            {latest ? (
              <>
                <PlaceLink to={{ view: 'review', version: latest.number }} className="link">
                  {t('overview.latest', { number: latest.number })}
                </PlaceLink>{' '}
                <span className="text-muted">{latest.message}</span>
              </>
            ) : (
              <span className="text-muted">{t('versions.noneYetAbout')}</span>
            )}
          </li>
          {released && (
            <li>
              <PlaceLink
                to={{ view: 'release', version: released.number }}
                className="flex items-center gap-2 hover:underline"
              >
                <RevisionBadge revision={released.revision} /> v{released.number}
              </PlaceLink>
            </li>
          )}
          <li>
            <PlaceLink to={{ view: 'threads' }} className="link">
              {t('overview.openThreads', { count: threads.filter(({ resolved }) => !resolved).length })}
            </PlaceLink>
          </li>
        </ul>
      </div>
    </Part>
  );
}

export function ProjectOverview(): ReactNode {
  const t = useTranslations('overview');
  const { project, content, overview, current, editable } = useWorkspace();
  const elements = overview?.elements ?? [];
  const checks = listed(elements);
  const menu = (
    <Menu
      trigger={
        <Button>
          {t('projectMenu')}
          <ChevronDown size={13} />
        </Button>
      }
    >
      {useProjectActions().map(({ label, icon, run }) => (
        <MenuItem key={label} icon={icon} onSelect={run}>
          {label}
        </MenuItem>
      ))}
    </Menu>
  );
  return (
    <Page title={project.name} about={<TallyBadge tally={current ? tallyOf(elements) : null} />} actions={menu} wide>
      {!current && <CalculationProgress />}
      <Stale when={!current} className="grid grid-cols-1 gap-6">
        {elements.map((summary) => summary.status === 'invalid' && <Problems key={summary.id} summary={summary} />)}
        {content.elements.length === 0 ? (
          <Empty icon={Boxes}>{t(editable ? 'addFirst' : 'noElements')}</Empty>
        ) : (
          <Part title={t('loadPath')}>
            <LoadPath />
          </Part>
        )}
        {checks.length > 0 && (
          <div className="grid grid-cols-1 gap-6 xl:grid-cols-[3fr_2fr]">
            <WorstRatios checks={checks} />
            <ReviewSummary checks={checks} />
          </div>
        )}
      </Stale>
      <Notes />
      <p className="text-xs text-muted">{t('responsibility')}</p>
    </Page>
  );
}
