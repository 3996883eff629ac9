import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useForm } from './form-context';

/** On an input, or on a whole group or table, that an example's source does not give. */
export function AssumedMark({ fieldKey }: { fieldKey: string }): ReactNode {
  const t = useTranslations('form');
  if (!useForm().assumed.includes(fieldKey)) return null;
  return (
    <span title={t('assumedAbout')} className="rounded bg-warn-wash px-1 text-[10px] font-medium text-warn normal-case">
      {t('assumed')}
    </span>
  );
}
