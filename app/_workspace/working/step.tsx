import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import {
  formatNumber,
  formulaLatex,
  quantityLatex,
  stepLatex,
  symbolLatex,
  type StepRecord,
  type Test,
} from '@bentang/sheet';
import { StepClaim, StepClaimButton } from '../claims/beside';
import { useWorkspace } from '../context';
import { ThreadButton } from '../threads/thread-button';
import { Citation } from './citation';
import { useShrinking } from './shrink-to-fit';
import { Tex } from './tex';
import { useLatex } from './working-area';

/** Each side is typeset alone, so that a long equation breaks at its equals signs. */
export function Equation({ sides }: { sides: readonly string[] }): ReactNode {
  return (
    <div
      ref={useShrinking(sides.join())}
      className="flex min-w-0 flex-wrap items-baseline gap-y-1.5 overflow-x-auto overflow-y-hidden py-1"
    >
      {sides.map((side, i) => (
        <Tex key={`${i}/${side}`} latex={i === 0 ? side : `{}=\\nobreak ${side}`} />
      ))}
    </div>
  );
}

function Condition({ test }: { test: Test<string> }): ReactNode {
  const t = useTranslations('working');
  const { symbols, numbers } = formulaLatex(test, useLatex());
  return (
    <div
      ref={useShrinking(numbers)}
      className="flex flex-wrap items-baseline gap-x-2 gap-y-1 overflow-x-auto overflow-y-hidden py-1"
    >
      <Tex key={symbols} latex={symbols} />
      <span className="text-muted">{t('thatIs')}</span>
      <Tex key={numbers} latex={numbers} />
      <span className="rounded bg-ink/6 px-1.5 text-xs font-medium">{t(test.held ? 'holds' : 'doesNotHold')}</span>
    </div>
  );
}

function Operands({ ids }: { ids: readonly string[] }): ReactNode {
  const { stepOf, decorate, mark, language } = useLatex();
  return ids.map(stepOf).map(({ id, symbol, value, unit, label }, i) => (
    <span key={id}>
      {i > 0 && '; '}
      {symbol ? (
        <Tex latex={decorate(`${symbolLatex(symbol)} = ${quantityLatex(value, unit, mark)}`, id)} />
      ) : (
        label[language]
      )}
    </span>
  ));
}

/** Where a value came from, if not from a formula. */
function Source({ origin }: Pick<StepRecord, 'origin'>): ReactNode {
  const t = useTranslations('working');
  const { language, mark } = useLatex();
  if (origin.kind === 'lookup') return `${origin.table[language]}: ${origin.row[language]}`;
  if (origin.kind === 'solver') {
    return (
      <>
        {origin.description[language]}
        <br />
        <Operands ids={origin.inputs} />
      </>
    );
  }
  if (origin.kind === 'factor' && origin.override) {
    const { standardValue, reason } = origin.override;
    return (
      <span className="text-warn">{t('overridden', { standard: formatNumber(standardValue, mark), reason })}</span>
    );
  }
  const units = origin.kind === 'formula' ? origin.units?.filter((unit) => unit !== '-') : undefined;
  return units?.length ? t('empirical', { units: [...new Set(units)].join(', ') }) : null;
}

export function Step({ step }: { step: StepRecord }): ReactNode {
  const options = useLatex();
  const { place } = useWorkspace();
  const { id, label, provision, origin } = step;
  return (
    <li data-step={id} className="group/subject rounded py-1.5">
      <div className="flex flex-wrap items-baseline justify-between gap-x-3">
        <span className="relative text-xs font-medium">
          {label[options.language]}{' '}
          <ThreadButton
            subject={{ elementId: place.element ?? '', kind: 'step', subjectId: id }}
            title={label[options.language]}
          />
          <StepClaimButton step={step} />
        </span>
        {provision && <Citation provision={provision} />}
      </div>
      <div className="pl-3">
        {origin.kind === 'formula' && origin.tests?.map((test, i) => <Condition key={i} test={test} />)}
        {origin.kind === 'condition' ? <Condition test={origin.test} /> : <Equation sides={stepLatex(step, options)} />}
        <p className="text-xs wrap-anywhere text-muted">
          <Source origin={origin} />
        </p>
        <StepClaim step={step} />
      </div>
    </li>
  );
}
