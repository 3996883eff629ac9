'use client';

import { useMutation } from '@tanstack/react-query';
import { useLocale, useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { LIMITS } from '@/server/api/limits';
import type { Door } from '@/server/auth/bridge';
import { useApi } from '../_lib/api';
import { Button } from '../_ui/button';
import { Form, TextField } from '../_ui/form';
import { ErrorNotice, Notice } from '../_ui/notice';
import { AccountPage } from './account-page';
import { enterAnew, leadingTo } from './enter';
import { NewPasswordField, ProviderButton } from './fields';

interface SignUpProps {
  readonly destination: string;
  readonly door: Door;
  readonly invitation: string | undefined;
}

function Fields({ destination, door, invitation }: SignUpProps): ReactNode {
  const t = useTranslations('account');
  const language = useLocale();
  const signUp = useMutation(
    useApi().account.signUp.mutationOptions({
      onSuccess: (_user, { email, password }) => enterAnew(email, password, destination),
    }),
  );
  return (
    <Form
      onSubmit={(value) =>
        signUp.mutate({ name: value('name'), email: value('email'), password: value('password'), language, invitation })
      }
    >
      <TextField label={t('name')} name="name" autoComplete="name" maxLength={LIMITS.name} autoFocus />
      <TextField
        label={t('email')}
        name="email"
        type="email"
        autoComplete="username"
        maxLength={LIMITS.email}
        defaultValue={door.email}
        readOnly={door.email !== undefined}
      />
      <NewPasswordField label={t('password')} />
      <ErrorNotice error={signUp.error} />
      <Button type="submit" tone="primary" className="h-8" disabled={signUp.isPending || signUp.isSuccess}>
        {t('signUp')}
      </Button>
    </Form>
  );
}

export function SignUpForm(props: SignUpProps): ReactNode {
  const t = useTranslations();
  const { destination, door } = props;
  return (
    <AccountPage title={t('account.signUp')}>
      {door.signUp && <ProviderButton name={door.provider} destination={destination} />}
      {door.signUp ? <Fields {...props} /> : <Notice tone="info">{t('refusals.invitation-only')}</Notice>}
      <p className="text-muted">
        {t('account.haveAccount')}{' '}
        <Link href={leadingTo('/sign-in', destination)} className="link">
          {t('account.signIn')}
        </Link>
      </p>
    </AccountPage>
  );
}
