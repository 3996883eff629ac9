import { useLocale, useTranslations } from 'next-intl';
import { useEffect, type ReactNode } from 'react';
import { nameOf } from '@bentang/project/document';
import { keyOfCheck } from '@/server/review/state';
import { useVirtualRows } from '../../_lib/use-virtual-rows';
import { classes } from '../../_ui/classes';
import { CheckLine } from '../checks/check-line';
import { useWorkspace } from '../context';
import { changeOf, type ChangeMap } from './arrangement';
import { TickBox, type ListedCheck, type Selection } from './selection';

const ROW_HEIGHT = 41;

interface ReviewListProps {
  readonly checks: readonly ListedCheck[];
  /** The index of the check that is open, or -1. */
  readonly at: number;
  readonly changes: ChangeMap;
  readonly selection: Selection | undefined;
}

/** Only the rows in view are on the page, so thousands scroll like a few. */
export function ReviewList({ checks, at, changes, selection }: ReviewListProps): ReactNode {
  const t = useTranslations();
  const language = useLocale();
  const { content } = useWorkspace();
  const { scroller, rows, above, below, measure, scrollTo } = useVirtualRows(checks.length, ROW_HEIGHT);
  useEffect(() => {
    if (at >= 0) scrollTo(at);
  }, [at, scrollTo]);
  return (
    <div ref={scroller} className="min-h-0 flex-1 overflow-y-auto [overflow-anchor:none]">
      <ul aria-label={t('checks.checks')} style={{ paddingTop: above, paddingBottom: below }}>
        {rows.map((index) => {
          const check = checks[index];
          if (!check) return null;
          const change = changeOf(changes, check);
          return (
            <li
              key={keyOfCheck(check)}
              ref={measure}
              data-index={index}
              data-check={check.id}
              aria-posinset={index + 1}
              aria-setsize={checks.length}
              className={classes(
                'flex items-center border-b',
                check.verdict === 'fail' ? 'bg-fail-wash' : index === at ? 'bg-accent-wash' : 'hover:bg-wash',
                index === at && 'shadow-[inset_3px_0_var(--color-accent)]',
              )}
            >
              <TickBox
                label={t('checks.select', { title: check.title[language] })}
                checks={[check]}
                selection={selection}
              />
              <CheckLine
                check={check}
                to={{ view: 'review', element: check.elementId, check: check.id }}
                aria-current={index === at}
                below={
                  nameOf(content, check.elementId) +
                  (change === 'unchanged' ? '' : ` · ${t(`reviewPage.marks.${change}`)}`)
                }
              />
            </li>
          );
        })}
      </ul>
    </div>
  );
}
