import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { formatQuantity, formatRatio, type CheckSummary } from '@bentang/sheet';
import type { ChangedInput } from '@/server/review/changes';
import { usePreferences } from '../../_i18n/provider';
import { useApi } from '../../_lib/api';
import { ErrorNotice, Notice } from '../../_ui/notice';
import { nameOf, useWorkspace } from '../context';
import type { AboutCheck } from './use-decide';

/** As many as a fingerprint has, so that no change is rounded away. */
const DIGITS = 9;

export function ChangesSinceDecision({ about, check }: { about: AboutCheck; check: CheckSummary }): ReactNode {
  const t = useTranslations('review');
  const { language, mark } = usePreferences();
  const { content } = useWorkspace();
  const { data: changes, error } = useQuery(useApi().review.changes.queryOptions(about));
  if (!changes) return <ErrorNotice error={error} />;

  const written = (value: ChangedInput['before'], unit: string): string => {
    if (value === null) return t('notUsed');
    return typeof value === 'number' ? formatQuantity(value, unit, mark, DIGITS) : value[language];
  };
  const ratio = (value: number | null): string => (value === null ? '–' : formatRatio(value, mark));
  return (
    <Notice tone="warn">
      <p className="font-medium">{t('changedSince', { number: changes.since })}</p>
      <ul className="mt-0.5 text-ink">
        {changes.inputs.map(({ elementId, stepId, label, unit, before, after }) => (
          <li key={`${elementId}/${stepId}`}>
            {label[language]}
            {elementId !== about.elementId && ` (${nameOf(content, elementId)})`}: {written(before, unit)} →{' '}
            <strong className="font-semibold">{written(after, unit)}</strong>
          </li>
        ))}
        {changes.inputs.length === 0 && <li>{t('changedElsewhere')}</li>}
        <li>
          {t('ratio')}: {ratio(changes.ratioBefore)} → <strong className="font-semibold">{ratio(check.ratio)}</strong>
        </li>
      </ul>
    </Notice>
  );
}
