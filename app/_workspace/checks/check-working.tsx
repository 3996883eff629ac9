import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { ElementResult } from '@bentang/project/result';
import { formatNumber, formatRatio, quantityLatex, symbolLatex, workingOf, type CheckRecord } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { Notice } from '../../_ui/notice';
import { Citation } from '../working/citation';
import { Equation, Step } from '../working/step';
import { StepSections } from '../working/step-sections';
import { useLatex } from '../working/working-area';

function Comparison({ record: { steps, demand, capacity, unit, ratio, verdict } }: { record: CheckRecord }): ReactNode {
  const t = useTranslations();
  const { stepOf, decorate, mark, language } = useLatex();
  if (!steps.demand || !steps.capacity || demand === null || capacity === null) return null;
  const [top, bottom] = [stepOf(steps.demand), stepOf(steps.capacity)];
  const fraction = (above: string, below: string): string =>
    `\\frac{${decorate(above, top.id)}}{${decorate(below, bottom.id)}}`;
  const sides = [
    fraction(symbolLatex(top.symbol), symbolLatex(bottom.symbol)),
    fraction(quantityLatex(demand, unit, mark), quantityLatex(capacity, unit, mark)),
  ];
  const figure = ratio === null ? '\\infty' : formatRatio(ratio, mark).replace(',', '{,}');
  return (
    <div className="rounded-md border px-3 py-2">
      <div className="flex items-center justify-between gap-3 text-[15px]">
        <Equation sides={[...sides, `${figure} ${verdict === 'fail' ? '>' : '\\le'} 1`]} />
        <strong className={verdict === 'fail' ? 'font-semibold text-fail' : 'font-semibold text-pass'}>
          {t(`verdicts.${verdict}`)}
        </strong>
      </div>
      <p className="mt-1 text-xs text-muted">
        {top.label[language]} / {bottom.label[language]}
      </p>
    </div>
  );
}

/** What was compared, under which clause, and on what exceptions it rests. */
export function CheckVerdict({ record }: { record: CheckRecord }): ReactNode {
  const t = useTranslations('working');
  const { language, mark } = usePreferences();
  return (
    <div className="grid grid-cols-1 gap-2">
      <p className="flex flex-wrap items-baseline justify-between gap-x-3">
        <span>{record.location?.[language]}</span>
        <Citation provision={record.provision} />
      </p>
      <Comparison record={record} />
      {record.reason && (
        <Notice tone={record.verdict === 'not-checked' ? 'warn' : 'info'}>{record.reason[language]}</Notice>
      )}
      {record.overrides.map(({ factor, label, value, standardValue, reason }) => (
        <Notice key={factor} tone="warn">
          {label[language]} = {formatNumber(value, mark)}.{' '}
          {t('overridden', { standard: formatNumber(standardValue, mark), reason })}
        </Notice>
      ))}
    </div>
  );
}

export function CheckWorking({ record, result }: { record: CheckRecord; result: ElementResult }): ReactNode {
  const t = useTranslations('working');
  const steps = workingOf(result.steps, record.steps.roots);
  // A check along the span has its demand and capacity in the section of the governing station.
  const compared = steps
    .filter(({ id }) => record.cases && [record.steps.demand, record.steps.capacity].includes(id))
    .map(({ section }) => section);
  const advice = workingOf(result.steps, record.steps.advice).filter(
    (step) => !steps.includes(step) && step.section === record.section,
  );
  return (
    <div className="grid grid-cols-1 gap-1.5">
      <h4 className="caption">{t('title')}</h4>
      <StepSections
        result={result}
        steps={steps}
        isOpen={(section) => section === record.section || compared.includes(section)}
      />
      {advice.length > 0 && (
        <>
          <h4 className="caption mt-2">{t('advice')}</h4>
          <ol className="pl-4">
            {advice.map((step) => (
              <Step key={step.id} step={step} />
            ))}
          </ol>
        </>
      )}
      {record.unconfirmed.length > 0 && (
        <p className="text-xs text-muted">{t('restsOnUnconfirmed', { provisions: record.unconfirmed.join('; ') })}</p>
      )}
    </div>
  );
}
