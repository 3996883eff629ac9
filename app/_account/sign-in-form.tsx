'use client';

import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import type { Door } from '@/server/auth/bridge';
import { Button } from '../_ui/button';
import { Form, TextField } from '../_ui/form';
import { ErrorNotice, Notice } from '../_ui/notice';
import { AccountPage } from './account-page';
import { denialOf, enter, leadingTo } from './enter';
import { ProviderButton } from './fields';

interface SignInProps {
  readonly destination: string;
  readonly door: Door;
  /** What went wrong on the way back from the provider. */
  readonly error?: string;
}

export function SignInForm({ destination, door, error }: SignInProps): ReactNode {
  const t = useTranslations();
  const entry = useMutation({
    mutationFn: (value: (name: string) => string) => enter(value('email'), value('password'), destination),
  });
  return (
    <AccountPage title={t('account.signIn')}>
      {destination.startsWith('/invite/') && (
        <Notice tone="info">{t(door.signUp ? 'account.invited' : 'access.invitedWithAccount')}</Notice>
      )}
      {destination.startsWith('/confirm/') && <Notice tone="info">{t('access.confirm.signInFirst')}</Notice>}
      {error && entry.isIdle && <Notice tone="fail">{t(`access.denials.${denialOf(error)}`)}</Notice>}
      <ProviderButton name={door.provider} destination={destination} />
      <Form onSubmit={(value) => entry.mutate(value)}>
        <TextField
          label={t('account.email')}
          name="email"
          type="email"
          autoComplete="username"
          defaultValue={door.email}
          autoFocus
        />
        <TextField label={t('account.password')} name="password" type="password" autoComplete="current-password" />
        {entry.data && entry.data !== 'entered' && <Notice tone="fail">{t(`access.denials.${entry.data}`)}</Notice>}
        <ErrorNotice error={entry.error} />
        <Button type="submit" tone="primary" className="h-8" disabled={entry.isPending || entry.data === 'entered'}>
          {t('account.signIn')}
        </Button>
      </Form>
      <div className="grid justify-items-start gap-1.5 text-muted">
        <Link href="/reset" prefetch={false} className="link">
          {t('access.forgot')}
        </Link>
        <p>
          {t('account.noAccount')}{' '}
          {door.signUp ? (
            <Link href={leadingTo('/sign-up', destination)} className="link">
              {t('account.signUp')}
            </Link>
          ) : (
            t('access.askForInvitation')
          )}
        </p>
      </div>
    </AccountPage>
  );
}
