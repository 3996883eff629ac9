import { skipToken, useQuery } from '@tanstack/react-query';
import { useLocale, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { ElementResult } from '@bentang/project/result';
import type { CheckRecord } from '@bentang/sheet';
import { isSettled, type ReviewedCheck } from '@/server/review/state';
import { useApi } from '../../_lib/api';
import { Fold } from '../../_ui/fold';
import { ErrorNotice, Notice } from '../../_ui/notice';
import { Stale } from '../../_ui/stale';
import { CheckClaims, WithClaims } from '../claims/beside';
import { useWorkspace } from '../context';
import { DriversButton } from '../drivers/drivers-dialog';
import { ChangesSinceDecision } from '../review/changes';
import { Composer } from '../review/composer';
import { Conversation } from '../review/conversation';
import { Deviations } from '../review/deviations';
import { WorkingArea } from '../working/working-area';
import { CheckVerdict, CheckWorking } from './check-working';
import { Ratio } from './ratio';

interface CasesProps {
  readonly cases: NonNullable<CheckRecord['cases']>;
  readonly shown: number;
  readonly onPick: (index: number) => void;
}

function Cases({ cases: { all, traced }, shown, onPick }: CasesProps): ReactNode {
  const t = useTranslations('working');
  const language = useLocale();
  return (
    <Fold title={t('cases')} count={all.length}>
      <div className="max-h-56 overflow-y-auto">
        {all.map(({ label, verdict, ratio }, index) => (
          <button
            key={index}
            type="button"
            aria-pressed={index === shown}
            className="flex w-full items-center gap-2 rounded px-1.5 py-0.75 text-left hover:bg-wash aria-pressed:bg-accent-wash"
            onClick={() => onPick(index)}
          >
            <span className="flex-1">{label[language]}</span>
            {index === traced && <span className="text-xs font-medium">{t('governs')}</span>}
            <Ratio verdict={verdict} ratio={ratio} />
          </button>
        ))}
      </div>
    </Fold>
  );
}

interface CheckDetailProps {
  readonly check: ReviewedCheck;
  readonly result: ElementResult;
  readonly fresh: boolean;
  readonly onDecided?: () => void;
}

export function CheckDetail({ check, result, fresh, onDecided }: CheckDetailProps): ReactNode {
  const t = useTranslations('working');
  const { project, place } = useWorkspace();
  const about = { projectId: project.id, version: place.version, elementId: result.id, checkId: check.id };
  const governing = result.checks.find(({ id }) => id === check.id);

  // A case is picked in one form of the check. After an edit, the governing case shows again, or that in the address.
  const [pick, setPick] = useState<{ index: number; fingerprint: string; over?: number }>();
  const addressed = place.check === check.id && place.case ? place.case - 1 : undefined;
  const wanted = pick?.fingerprint === check.fingerprint && pick.over === addressed ? pick.index : addressed;
  const other = wanted !== governing?.cases?.traced && governing?.cases?.all[wanted ?? -1] ? wanted : undefined;
  const trace = useQuery(
    useApi().results.trace.queryOptions(other === undefined ? skipToken : { ...about, index: other }, { gcTime: 0 }),
  );
  const shown = trace.data ?? result;
  const record = shown.checks.find(({ id }) => id === check.id);
  if (!governing || !record) return null;

  const stale = !fresh || trace.isLoading;
  return (
    <WorkingArea result={shown}>
      <WithClaims element={shown === result ? result.id : undefined}>
        <div className="grid grid-cols-1 gap-3 p-3 pb-4">
          <Stale when={stale} className="grid grid-cols-1 gap-2">
            {trace.data && <Notice tone="info">{t('otherCase')}</Notice>}
            <ErrorNotice error={trace.error} />
            <CheckVerdict record={record} />
            <CheckClaims record={record}>
              <DriversButton elementId={result.id} record={governing} />
            </CheckClaims>
            <Deviations check={check} />
            {!check.mine && !isSettled(check) && (check.review !== 'open' || check.approvals > 0) && (
              <ChangesSinceDecision about={about} check={check} />
            )}
          </Stale>
          {/* Above the working, which may run to several screens. */}
          <Conversation about={about} fingerprint={check.fingerprint} />
          <Composer check={check} seen={{ ...about, fingerprint: governing.fingerprint }} onDecided={onDecided} />
          <Stale when={stale} className="grid grid-cols-1 gap-1">
            {governing.cases && governing.cases.all.length > 1 && (
              <Cases
                cases={governing.cases}
                shown={other ?? governing.cases.traced}
                onPick={(index) => setPick({ index, fingerprint: check.fingerprint, over: addressed })}
              />
            )}
            <CheckWorking record={record} result={shown} />
          </Stale>
        </div>
      </WithClaims>
    </WorkingArea>
  );
}
