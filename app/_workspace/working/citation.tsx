import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { cite, type Provision } from '@bentang/sheet';

export function Citation({ provision }: { provision: Provision }): ReactNode {
  const t = useTranslations('working');
  return (
    <span className="text-xs text-muted">
      {cite(provision)}
      {provision.evidence === 'unconfirmed' && (
        <span title={t('unconfirmedAbout')} className="italic">
          {' '}
          ({t('unconfirmed')})
        </span>
      )}
    </span>
  );
}
