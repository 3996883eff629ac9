import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useRef, type ReactNode } from 'react';
import type { ElementResult } from '@bentang/project/result';
import type { ReviewedElement } from '@/server/review/state';
import { classes } from '../../_ui/classes';
import { Notice } from '../../_ui/notice';
import { useWorkspace } from '../context';
import { ApproveBar, listed, TickBox, useSelection, type ListedCheck } from '../review/selection';
import { CheckDetail } from './check-detail';
import { CheckLine } from './check-line';
import { filters, type Filter } from './filters';

interface RowProps {
  readonly check: ListedCheck;
  readonly tickBox: ReactNode;
  /** The detail, for the check that is open. */
  readonly children: ReactNode;
}

function Row({ check, tickBox, children }: RowProps): ReactNode {
  const isOpen = Boolean(children);
  const item = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isOpen) item.current?.scrollIntoView({ block: 'start' });
  }, [isOpen]);
  const tint = check.verdict === 'fail' ? 'bg-fail-wash' : isOpen ? 'bg-accent-wash' : 'hover:bg-wash';
  return (
    <li ref={item} data-check={check.id} className="border-b">
      <div className={classes('flex items-center', tint, isOpen && 'sticky top-0 z-10 border-b font-semibold')}>
        {tickBox}
        <CheckLine
          check={check}
          to={{ element: check.elementId, check: isOpen ? undefined : check.id }}
          aria-expanded={isOpen}
        />
      </div>
      {children}
    </li>
  );
}

interface CheckListProps {
  readonly summary: ReviewedElement;
  readonly filter: Filter;
  readonly result: ElementResult | undefined;
  readonly fresh: boolean;
  /** Follows the last check. */
  readonly children: ReactNode;
}

export function CheckList({ summary, filter, result, fresh, children }: CheckListProps): ReactNode {
  const t = useTranslations('checks');
  const language = useLocale();
  const { check: openId } = useWorkspace().place;
  const shown = listed([summary]).filter((check) => filters[filter](check) || check.id === openId);
  const selection = useSelection(shown);
  return (
    <>
      {openId !== undefined && !shown.some(({ id }) => id === openId) && (
        <Notice tone="warn" banner>
          {t('gone')}
        </Notice>
      )}
      <div className="flex items-center border-b text-xs text-muted">
        <TickBox label={t('selectAll')} checks={shown} selection={selection} />
        <div className="flex flex-1 gap-3 px-3 py-1.5">
          <span className="flex-1">{t('check')}</span>
          <span className="w-32 max-sm:hidden">{t('ratio')}</span>
          <span className="w-22 max-sm:hidden">{t('review')}</span>
        </div>
      </div>
      {[...new Set(shown.map(({ section }) => section))].map((section) => (
        <div key={section}>
          <h3 className="caption border-b bg-wash px-3 py-1">
            {summary.sections.find(({ id }) => id === section)?.title[language]}
          </h3>
          <ul>
            {shown
              .filter((check) => check.section === section)
              .map((check) => (
                <Row
                  key={check.id}
                  check={check}
                  tickBox={
                    <TickBox
                      label={t('select', { title: check.title[language] })}
                      checks={[check]}
                      selection={selection}
                    />
                  }
                >
                  {check.id === openId && result && <CheckDetail check={check} result={result} fresh={fresh} />}
                </Row>
              ))}
          </ul>
        </div>
      ))}
      {shown.length === 0 && <p className="p-6 text-center text-muted">{t('noneMatch')}</p>}
      {children}
      {selection && <ApproveBar selection={selection} />}
    </>
  );
}
