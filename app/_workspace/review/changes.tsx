import { useQuery } from '@tanstack/react-query';
import { History } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { nameOf } from '@bentang/project/document';
import { formatQuantity, formatRatio, symbolLatex, type Judgement } from '@bentang/sheet';
import type { MovedStep } from '@/server/review/changes';
import { usePreferences } from '../../_i18n/provider';
import { useApi } from '../../_lib/api';
import { Fold } from '../../_ui/fold';
import { ErrorNotice } from '../../_ui/notice';
import { useWorkspace } from '../context';
import { BeforeAndAfter, InputChanges } from '../versions/input-changes';
import { EXACT_DIGITS } from '../versions/use-input-words';
import { Tex } from '../working/tex';
import type { AboutCheck } from './use-decide';

const FEW_STEPS = 4;

function StepChange({ step, elementId }: { step: MovedStep; elementId: string }): ReactNode {
  const t = useTranslations();
  const { language, mark } = usePreferences();
  const { content } = useWorkspace();
  const written = (value: number | null, digits: number): string => {
    if (value === null) return t('review.notUsed');
    return step.isCondition
      ? t(value ? 'working.holds' : 'working.doesNotHold')
      : formatQuantity(value, step.unit, mark, digits);
  };
  const digits = written(step.before, 5) === written(step.after, 5) ? EXACT_DIGITS : 5;
  return (
    <li className="flex flex-wrap items-baseline justify-between gap-x-3">
      <span>
        {step.elementId !== elementId && `${nameOf(content, step.elementId)} › `}
        {step.label[language]} {step.symbol && <Tex latex={symbolLatex(step.symbol)} />}
      </span>
      <BeforeAndAfter before={written(step.before, digits)} after={written(step.after, digits)} />
    </li>
  );
}

/** Why a check that was decided on has fallen due again. */
export function ChangesSinceDecision({ about, check }: { about: AboutCheck; check: Judgement }): ReactNode {
  const t = useTranslations();
  const { language, mark } = usePreferences();
  const { data: changes, error } = useQuery(useApi().review.changes.queryOptions(about));
  if (!changes) return <ErrorNotice error={error} />;

  const { since, decidedBy, elements, traced, steps, cases } = changes;
  const judged = (each: Judgement | null): string => {
    if (!each) return '–';
    return each.ratio === null ? t(`verdicts.${each.verdict}`) : formatRatio(each.ratio, mark);
  };
  return (
    <div role="note" className="grid grid-cols-1 gap-1 rounded-md bg-warn-wash px-3 py-2">
      <p className="flex items-center gap-1.5 font-medium text-warn">
        <History size={14} className="shrink-0" />
        {t('review.changedSince', { number: since, name: decidedBy })}
      </p>
      <p>
        {t('review.ratio')}: <BeforeAndAfter before={judged(changes.before)} after={judged(check)} />
      </p>
      {changes.otherEngine && <p>{t('review.engineChanged')}</p>}
      {!traced && elements.length > 0 && <p className="text-muted">{t('review.changedElsewhere')}</p>}
      {elements.map((element) => (
        <InputChanges key={element.id} element={element} named={element.id !== about.elementId} />
      ))}
      <div>
        {steps.length > 0 && (
          <Fold title={t('review.movedSteps')} count={steps.length} open={steps.length <= FEW_STEPS}>
            <ul className="grid gap-0.5">
              {steps.map((step) => (
                <StepChange key={`${step.elementId}/${step.id}`} step={step} elementId={about.elementId} />
              ))}
            </ul>
          </Fold>
        )}
        {cases.length > 0 && (
          <Fold title={t('review.movedCases')} count={cases.length} open={steps.length === 0}>
            {cases.map(({ label, before, after }, i) => (
              <p key={i} className="flex justify-between gap-3">
                {label[language]} <BeforeAndAfter before={judged(before)} after={judged(after)} />
              </p>
            ))}
          </Fold>
        )}
      </div>
    </div>
  );
}
