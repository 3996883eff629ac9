'use client';

import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { LIMITS } from '@/server/api/limits';
import { useApi } from '../_lib/api';
import { Button } from '../_ui/button';
import { Form, TextField } from '../_ui/form';
import { ErrorNotice } from '../_ui/notice';
import { AccountPage } from './account-page';
import { enter, leadingTo } from './enter';

export function SignUpForm({ destination }: { destination: string }): ReactNode {
  const t = useTranslations('account');
  const signUp = useMutation(
    useApi().account.signUp.mutationOptions({
      onSuccess: (_user, { email, password }) => enter(email, password, destination),
    }),
  );
  return (
    <AccountPage title={t('signUp')}>
      <Form
        onSubmit={(value) => signUp.mutate({ name: value('name'), email: value('email'), password: value('password') })}
      >
        <TextField label={t('name')} name="name" autoComplete="name" maxLength={LIMITS.name} autoFocus />
        <TextField label={t('email')} name="email" type="email" autoComplete="username" maxLength={LIMITS.email} />
        <TextField
          label={t('password')}
          hint={t('passwordHint', { min: LIMITS.passwordMin })}
          name="password"
          type="password"
          autoComplete="new-password"
          minLength={LIMITS.passwordMin}
          maxLength={LIMITS.passwordMax}
        />
        <ErrorNotice error={signUp.error} />
        <Button type="submit" tone="primary" className="h-8" disabled={signUp.isPending || signUp.isSuccess}>
          {t('signUp')}
        </Button>
      </Form>
      <p className="text-muted">
        {t('haveAccount')}{' '}
        <Link href={leadingTo('/sign-in', destination)} className="link">
          {t('signIn')}
        </Link>
      </p>
    </AccountPage>
  );
}
