import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { ElementResult } from '@bentang/project/result';
import { isGiven, type StepRecord } from '@bentang/sheet';
import { Fold } from '../../_ui/fold';
import { Step } from './step';
import { ValueTable } from './value-table';

interface StepSectionsProps {
  readonly result: ElementResult;
  readonly steps: readonly StepRecord[];
  readonly isOpen: (section: string) => boolean;
}

/** Steps in the order of calculation, folded by section, after the inputs that they start from. */
export function StepSections({ result, steps, isOpen }: StepSectionsProps): ReactNode {
  const t = useTranslations('working');
  const language = useLocale();
  const given = steps.filter(isGiven);
  const worked = steps.filter((step) => !isGiven(step));
  const factorsFirst = [...worked.filter(({ origin }) => origin.kind === 'factor'), ...worked];
  return (
    <div className="divide-y border-y">
      {given.length > 0 && (
        <Fold title={t('given')} count={given.length} open={worked.length === 0}>
          <ValueTable steps={given} all={result.steps} />
        </Fold>
      )}
      {[...new Set(factorsFirst.map(({ section }) => section))].map((section) => {
        const inSection = worked.filter((step) => step.section === section);
        const title = result.sections.find(({ id }) => id === section)?.title[language] ?? t('general');
        return (
          <Fold
            key={section}
            title={title}
            count={inSection.length}
            open={isOpen(section)}
            holds={inSection.map(({ id }) => id)}
          >
            <ol>
              {inSection.map((step) => (
                <Step key={step.id} step={step} />
              ))}
            </ol>
          </Fold>
        );
      })}
    </div>
  );
}
