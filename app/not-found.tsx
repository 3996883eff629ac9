'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DeadEnd } from './_ui/dead-end';

export default function NotFound(): ReactNode {
  const t = useTranslations('errors');
  return <DeadEnd message={t('noPage')} />;
}
