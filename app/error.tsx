'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from './_ui/button';
import { DeadEnd } from './_ui/dead-end';

export default function PageError({ reset }: { reset: () => void }): ReactNode {
  const t = useTranslations('errors');
  return (
    <DeadEnd message={t('pageFailed')}>
      <Button onClick={reset}>{t('retry')}</Button>
    </DeadEnd>
  );
}
