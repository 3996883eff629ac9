import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { nameOf } from '@bentang/project/document';
import { formatRatio } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { Select } from '../../_ui/select';
import { useWorkspace } from '../context';
import { CHANGES, EVERYTHING, SORTS, STATES, VERDICTS, type Arrangement } from './arrangement';
import { useRights } from './use-decide';

const RATIOS = [0.5, 0.7, 0.8, 0.9, 0.95, 1];

interface ReviewFiltersProps {
  readonly arrangement: Arrangement;
  /** The version that changes are counted from. */
  readonly previous: number | undefined;
  readonly onChange: (arrangement: Arrangement) => void;
}

export function ReviewFilters({ arrangement, previous, onChange }: ReviewFiltersProps): ReactNode {
  const t = useTranslations();
  const { mark } = usePreferences();
  const { overview, content } = useWorkspace();
  const { mayApprove } = useRights();
  function select<Name extends keyof Arrangement>(
    name: Name,
    options: readonly (readonly [Arrangement[Name], string])[],
  ): ReactNode {
    const any = name === 'sort' ? [] : [{ value: EVERYTHING[name], label: t(`reviewPage.any.${name as 'state'}`) }];
    return (
      <Select
        label={t(`reviewPage.filters.${name as 'state'}`)}
        className={
          name !== 'sort' && arrangement[name] !== EVERYTHING[name] ? 'border-accent bg-accent-wash' : undefined
        }
        value={arrangement[name]}
        options={[...any, ...options.map(([value, label]) => ({ value, label }))]}
        onChange={(value) => onChange({ ...arrangement, [name]: value })}
      />
    );
  }
  const withChecks = overview?.elements.filter(({ checks }) => checks.length > 0) ?? [];
  return (
    <div data-filters className="grid grid-cols-2 gap-1.5 sm:grid-cols-3">
      {select('state', [
        ...(mayApprove ? [['mine', t('reviewPage.awaitingMe')] as const] : []),
        ...STATES.map((state) => [state, t(`review.states.${state}`)] as const),
      ])}
      {select(
        'verdict',
        VERDICTS.map((verdict) => [verdict, t(`verdicts.${verdict}`)]),
      )}
      {select(
        'ratio',
        RATIOS.map((ratio) => [ratio, t('reviewPage.ratioFrom', { ratio: formatRatio(ratio, mark) })]),
      )}
      {select(
        'element',
        withChecks.map(({ id }) => [id, nameOf(content, id)]),
      )}
      {select(
        'change',
        previous ? CHANGES.map((change) => [change, t(`reviewPage.changes.${change}`, { number: previous })]) : [],
      )}
      {select(
        'sort',
        SORTS.map((sort) => [sort, t(`reviewPage.sorts.${sort}`)]),
      )}
    </div>
  );
}
