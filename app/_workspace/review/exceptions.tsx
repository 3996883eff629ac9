import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { nameOf } from '@bentang/project/document';
import { formatNumber } from '@bentang/sheet';
import type { Exceptions } from '@/db/records';
import { keyOfCheck } from '@/server/review/state';
import { usePreferences } from '../../_i18n/provider';
import { Fold } from '../../_ui/fold';
import { Notice } from '../../_ui/notice';
import { Part } from '../../_ui/page';
import { CheckLine } from '../checks/check-line';
import { Ratio } from '../checks/ratio';
import { useWorkspace } from '../context';
import { PlaceLink } from '../navigation';
import { listed } from './selection';

const FEW = 10;

function RemovedChecks({ checks }: { checks: Exceptions['removedChecks'] }): ReactNode {
  const { language } = usePreferences();
  return (
    <div className="list empty:hidden">
      {checks.map(({ elementId, checkId, element, title, version, verdict, ratio }) => (
        <PlaceLink
          key={keyOfCheck({ elementId, checkId })}
          to={{ version, element: elementId, check: checkId }}
          className={`flex items-center gap-3 px-3 py-1.5 ${verdict === 'fail' ? 'bg-fail-wash' : 'hover:bg-wash'}`}
        >
          <span className="min-w-0 flex-1 wrap-anywhere">
            {element} › {title[language]}
          </span>
          <span className="text-xs text-muted">v{version}</span>
          <Ratio verdict={verdict} ratio={ratio} />
        </PlaceLink>
      ))}
    </div>
  );
}

/** What a sign-off answers for, beyond the checks one by one. */
export function ExceptionList({ exceptions, approvals }: { exceptions: Exceptions; approvals: number }): ReactNode {
  const t = useTranslations();
  const { language, mark } = usePreferences();
  const { overview, content } = useWorkspace();
  const { since, deletedElements, removedChecks, overrides, approvalsBefore } = exceptions;
  const isGrave = ({ verdict }: (typeof removedChecks)[number]): boolean =>
    verdict === 'fail' || verdict === 'not-checked';
  const passing = removedChecks.filter((check) => !isGrave(check));
  const deviations = listed(overview?.elements ?? []).filter((check) => check.deviations);
  const none = <p className="text-muted">{t('release.none')}</p>;
  return (
    <>
      <Part title={since ? t('release.removedSince', { number: since }) : t('release.removedEver')}>
        {deletedElements.length + removedChecks.length === 0 && none}
        {deletedElements.map((element, i) => (
          <Notice key={i} tone={element.failing > 0 ? 'fail' : 'warn'}>
            {t('release.deleted', element)}
          </Notice>
        ))}
        <RemovedChecks checks={removedChecks.filter(isGrave)} />
        {passing.length > 0 && (
          <Fold title={t('release.removedPassing')} count={passing.length} open={passing.length <= FEW}>
            <RemovedChecks checks={passing} />
          </Fold>
        )}
        {approvalsBefore && (
          <Notice tone="warn">{t('release.fewerApprovals', { before: approvalsBefore, approvals })}</Notice>
        )}
      </Part>
      <Part title={t('release.overrides')}>
        {overrides.length === 0 && none}
        {overrides.map(({ factor, label, value, standardValue, reason, isNew }) => (
          <Notice key={factor} tone={isNew ? 'warn' : 'info'}>
            {since && (
              <strong className="font-semibold">
                {t(isNew ? 'release.newOverride' : 'release.knownOverride', { number: since })}{' '}
              </strong>
            )}
            {label[language]} = {formatNumber(value, mark)}.{' '}
            {t('working.overridden', { standard: formatNumber(standardValue, mark), reason })}
          </Notice>
        ))}
      </Part>
      <Part title={t('release.deviations')}>
        {deviations.length === 0 && none}
        <div className="list empty:hidden">
          {deviations.map((check) => (
            <CheckLine
              key={keyOfCheck(check)}
              check={check}
              to={{ view: 'review', element: check.elementId, check: check.id }}
              below={nameOf(content, check.elementId)}
            />
          ))}
        </div>
      </Part>
    </>
  );
}
