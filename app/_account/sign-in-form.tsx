'use client';

import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Button } from '../_ui/button';
import { Form, TextField } from '../_ui/form';
import { ErrorNotice, Notice } from '../_ui/notice';
import { AccountPage } from './account-page';
import { enter, leadingTo } from './enter';

export function SignInForm({ destination }: { destination: string }): ReactNode {
  const t = useTranslations('account');
  const entry = useMutation({
    mutationFn: (value: (name: string) => string) => enter(value('email'), value('password'), destination),
  });
  return (
    <AccountPage title={t('signIn')}>
      {destination.startsWith('/invite/') && <Notice tone="info">{t('invited')}</Notice>}
      <Form onSubmit={(value) => entry.mutate(value)}>
        <TextField label={t('email')} name="email" type="email" autoComplete="username" autoFocus />
        <TextField label={t('password')} name="password" type="password" autoComplete="current-password" />
        {entry.data === false && <Notice tone="fail">{t('wrongPassword')}</Notice>}
        <ErrorNotice error={entry.error} />
        <Button type="submit" tone="primary" className="h-8" disabled={entry.isPending || entry.data}>
          {t('signIn')}
        </Button>
      </Form>
      <p className="text-muted">
        {t('noAccount')}{' '}
        <Link href={leadingTo('/sign-up', destination)} className="link">
          {t('signUp')}
        </Link>
      </p>
    </AccountPage>
  );
}
