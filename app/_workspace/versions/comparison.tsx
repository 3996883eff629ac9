import { useQuery } from '@tanstack/react-query';
import { Equal } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { nameOf } from '@bentang/project/document';
import { keyOfCheck } from '@/server/review/state';
import type { CheckDifference, ElementDifference } from '@/server/versions/compare';
import { useApi } from '../../_lib/api';
import { Button } from '../../_ui/button';
import { Empty, Part, Pending } from '../../_ui/page';
import { Ratio } from '../checks/ratio';
import { useWorkspace } from '../context';
import { PlaceLink } from '../navigation';
import { Deviations } from '../review/deviations';
import { InputChanges } from './input-changes';

const SHOWN_AT_FIRST = 100;
const groups = ['verdict', 'removed', 'added', 'ratio'] as const;

function groupOf({ before, after }: CheckDifference): (typeof groups)[number] {
  if (!before || !after) return before ? 'removed' : 'added';
  return before.verdict === after.verdict ? 'ratio' : 'verdict';
}

function ElementChanges({ element }: { element: ElementDifference }): ReactNode {
  const t = useTranslations('versions');
  const { before, after, by } = element;
  const fate =
    before === after ? '' : before && after ? t('renamedFrom', { name: before }) : t(after ? 'added' : 'deleted');
  return (
    <div className="grid grid-cols-1 gap-0.5 px-3 py-2">
      <p>
        <span className="font-medium">{after ?? before}</span>{' '}
        <span className={after ? 'text-muted' : 'font-medium text-fail'}>{fate}</span>
        {by && <span className="text-xs text-muted"> {t('by', { name: by })}</span>}
      </p>
      <InputChanges element={element} />
    </div>
  );
}

interface CheckChangesProps {
  readonly checks: readonly CheckDifference[];
  readonly from: number;
  readonly elements: readonly ElementDifference[];
}

function CheckChanges({ checks, from, elements }: CheckChangesProps): ReactNode {
  const t = useTranslations('versions');
  const language = useLocale();
  const { content, overview } = useWorkspace();
  const [limit, setLimit] = useState(SHOWN_AT_FIRST);
  const side = (judgement: CheckDifference['before']): ReactNode =>
    judgement ? <Ratio {...judgement} /> : <span className="w-32 text-muted">–</span>;
  return (
    <div className="list">
      {checks.slice(0, limit).map((check) => {
        const { elementId: element, checkId, title, before, after } = check;
        const reviewed = overview?.elements.find(({ id }) => id === element)?.checks.find(({ id }) => id === checkId);
        return (
          <PlaceLink
            key={keyOfCheck(check)}
            to={{ element, check: checkId, ...(!after && { version: from }) }}
            className="flex flex-wrap items-center gap-x-3 px-3 py-1.5 hover:bg-wash"
          >
            <span className="grid min-w-0 flex-[1_1_10rem] grid-cols-1 leading-4">
              {title[language]}
              <span className="truncate text-xs text-muted">
                {elements.find(({ id, after: name }) => id === element && !name)?.before ?? nameOf(content, element)}
              </span>
              {reviewed && <Deviations check={reviewed} brief />}
            </span>
            <span className="flex items-center gap-3">
              {side(before)}→{side(after)}
            </span>
          </PlaceLink>
        );
      })}
      {checks.length > limit && (
        <Button tone="quiet" className="w-full" onClick={() => setLimit(limit * 5)}>
          {t('more', { count: checks.length - limit })}
        </Button>
      )}
    </div>
  );
}

/** From a version to what is on screen. */
export function Comparison({ from }: { from: number }): ReactNode {
  const t = useTranslations('versions');
  const { project, place } = useWorkspace();
  const query = useQuery(useApi().versions.compare.queryOptions({ projectId: project.id, from, to: place.version }));
  if (!query.data) return <Pending query={query} />;
  const { elements, checks, unchanged } = query.data;
  if (elements.length + checks.length === 0) return <Empty icon={Equal}>{t('identical')}</Empty>;
  return (
    <>
      {elements.length > 0 && (
        <Part title={t('inputs')}>
          <div className="list">
            {elements.map((element) => (
              <ElementChanges key={element.id} element={element} />
            ))}
          </div>
        </Part>
      )}
      {groups.map((group) => {
        const inGroup = checks.filter((check) => groupOf(check) === group);
        return (
          inGroup.length > 0 && (
            <Part key={group} title={t(`groups.${group}`, { count: inGroup.length })}>
              <CheckChanges checks={inGroup} from={from} elements={elements} />
            </Part>
          )
        );
      })}
      <p className="text-muted">{t('unchanged', { count: unchanged })}</p>
    </>
  );
}
