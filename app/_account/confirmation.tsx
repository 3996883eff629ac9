'use client';

import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { User } from '@/server/auth/accounts';
import { useApi } from '../_lib/api';
import { Button } from '../_ui/button';
import { DeadEnd } from '../_ui/dead-end';
import { useErrorText } from '../_ui/notice';

export function Confirmation({ token, user: { email } }: { token: string; user: User }): ReactNode {
  const t = useTranslations('access.confirm');
  const errorText = useErrorText();
  const confirm = useMutation(useApi().account.confirm.mutationOptions());
  if (confirm.error) return <DeadEnd message={errorText(confirm.error)} />;
  if (confirm.isSuccess) return <DeadEnd message={t('done', { email })} />;
  return (
    <DeadEnd message={t('offer', { email })}>
      <Button tone="primary" disabled={confirm.isPending} onClick={() => confirm.mutate({ token })}>
        {t('act')}
      </Button>
    </DeadEnd>
  );
}
