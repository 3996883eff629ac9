import { Download } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { tallyOf } from '@bentang/project/result';
import { isWorse } from '@bentang/sheet';
import type { ReviewedElement } from '@/server/review/overview';
import { TallyBadge } from '../../_projects/tally-badge';
import { Button } from '../../_ui/button';
import { Time } from '../../_ui/time';
import { CheckLine } from '../checks/check-line';
import { filters } from '../checks/filters';
import { Problems } from '../checks/problems';
import { Ratio } from '../checks/ratio';
import { nameOf, useWorkspace } from '../context';
import { Notes } from '../form/notes';
import { PlaceLink } from '../navigation';
import { ReviewBadge } from '../review/review-badge';
import { downloadProject } from '../shell/download';
import { ElementStatus } from '../shell/element-status';

const LIST = 'divide-y overflow-hidden rounded-lg border';

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="grid grid-cols-1 gap-1.5">
      <h2 className="font-semibold">{title}</h2>
      {children}
    </section>
  );
}

function NeedsAttention({ elements }: { elements: readonly ReviewedElement[] }): ReactNode {
  const t = useTranslations('summary');
  const { content } = useWorkspace();
  const invalid = elements.filter(({ status }) => status === 'invalid');
  const due = elements
    .map(({ id, checks }) => ({
      id,
      checks: checks.filter(
        (check) => filters.failing(check) || filters.outdated(check) || filters['changes-requested'](check),
      ),
    }))
    .filter(({ checks }) => checks.length > 0);
  if (invalid.length + due.length === 0) return null;
  return (
    <Part title={t('attention')}>
      {invalid.map((summary) => (
        <Problems key={summary.id} summary={summary} />
      ))}
      {due.map(({ id, checks }) => (
        <ul key={id} className={LIST}>
          <li className="caption bg-wash px-3 py-1">{nameOf(content, id)}</li>
          {checks.map((check) => (
            <li key={check.id} className="flex hover:bg-wash">
              <CheckLine check={check} to={{ element: id, check: check.id }} />
            </li>
          ))}
        </ul>
      ))}
    </Part>
  );
}

function ElementRow({ summary }: { summary: ReviewedElement }): ReactNode {
  const language = useLocale();
  const { content, kinds } = useWorkspace();
  const [first, ...rest] = summary.checks;
  const worst = first && rest.reduce((found, check) => (isWorse(check, found) ? check : found), first);
  return (
    <PlaceLink to={{ element: summary.id }} className="flex flex-wrap items-center gap-x-3 px-3 py-2 hover:bg-wash">
      <span className="min-w-40 flex-1 truncate">
        <span className="font-medium">{nameOf(content, summary.id)}</span>
        <span className="ml-2 text-xs text-muted">{kinds.find(({ id }) => id === summary.kind)?.title[language]}</span>
      </span>
      {worst && <Ratio verdict={worst.verdict} ratio={worst.ratio} />}
      <span className="flex min-w-22">
        <ElementStatus summary={summary} />
      </span>
    </PlaceLink>
  );
}

function Versions(): ReactNode {
  const t = useTranslations();
  const { versions } = useWorkspace();
  if (versions.length === 0) return <p className="text-muted">{t('summary.noVersions')}</p>;
  return (
    <div className={LIST}>
      {versions.map(({ number, message, author, createdAt }) => (
        <PlaceLink
          key={number}
          to={{ version: number }}
          className="flex flex-wrap items-baseline gap-x-3 px-3 py-2 hover:bg-wash"
        >
          <span className="font-medium">v{number}</span>
          <span className="min-w-40 flex-1 wrap-anywhere">{message}</span>
          <span className="text-xs text-muted">
            {author}, <Time at={createdAt} />
          </span>
        </PlaceLink>
      ))}
    </div>
  );
}

export function ProjectSummary(): ReactNode {
  const t = useTranslations();
  const { project, content, overview, current, editable } = useWorkspace();
  const elements = overview?.elements ?? [];
  const states = elements.flatMap(({ checks }) => checks.map(({ review }) => review));
  return (
    <div className="relative flex-1 overflow-y-auto">
      <div className="mx-auto grid max-w-4xl grid-cols-1 gap-6 p-4 sm:p-8">
        <div className="flex flex-wrap items-start justify-between gap-3">
          <div className="min-w-0">
            <p className="text-xl font-semibold tracking-tight wrap-anywhere">{project.name}</p>
            <p className="mt-1.5 flex flex-wrap gap-x-4 gap-y-1">
              <TallyBadge tally={current ? tallyOf(elements) : null} />
              {[...new Set(states)]
                .sort()
                .map(
                  (state) =>
                    current && (
                      <ReviewBadge key={state} state={state} count={states.filter((each) => each === state).length} />
                    ),
                )}
            </p>
          </div>
          <Button icon={Download} onClick={() => downloadProject(project.name, content)}>
            {t('summary.download')}
          </Button>
        </div>
        <div data-stale={!current} className="grid grid-cols-1 gap-6">
          <NeedsAttention elements={elements} />
          <Part title={t('workspace.elements')}>
            {content.elements.length === 0 && (
              <p className="text-muted">{t(editable ? 'summary.addFirst' : 'summary.noElements')}</p>
            )}
            <div className={`${LIST} empty:hidden`}>
              {elements.map((summary) => (
                <ElementRow key={summary.id} summary={summary} />
              ))}
            </div>
          </Part>
        </div>
        <Part title={t('versions.title')}>
          <Versions />
        </Part>
        <Notes />
        <p className="text-xs text-muted">{t('summary.responsibility')}</p>
      </div>
    </div>
  );
}
