import { useTranslations } from 'next-intl';
import { useEffect, type ReactNode } from 'react';
import type { ElementResult } from '@bentang/project/result';
import { WithClaims } from '../claims/beside';
import { useWorkspace } from '../context';
import { revealStep } from './reveal-step';
import { StepSections } from './step-sections';
import { ValueTable } from './value-table';
import { WorkingArea } from './working-area';

/** An element with no more steps than this shows them all at once. */
const SHORT_WORKING = 80;

/** It needs a `WorkingArea` around it. */
export function Highlights({ result, className }: { result: ElementResult; className: string }): ReactNode {
  const t = useTranslations('working');
  const highlights = result.highlights.flatMap((id) => result.steps.filter((each) => each.id === id));
  if (highlights.length === 0) return null;
  return (
    <div className={className}>
      <h3 className="caption mb-1">{t('highlights')}</h3>
      <ValueTable steps={highlights} all={result.steps} />
    </div>
  );
}

export function ValuesView({ result }: { result: ElementResult }): ReactNode {
  const t = useTranslations('working');
  const { step } = useWorkspace().place;
  useEffect(() => {
    if (step) revealStep(step);
  }, [step]);
  if (result.steps.length === 0) return null;
  return (
    <WorkingArea result={result}>
      <div className="grid grid-cols-1 gap-1.5 p-3">
        <Highlights result={result} className="mb-3" />
        <h3 className="caption">{t('title')}</h3>
        <WithClaims element={result.id}>
          <StepSections result={result} steps={result.steps} isOpen={() => result.steps.length <= SHORT_WORKING} />
        </WithClaims>
      </div>
    </WorkingArea>
  );
}
