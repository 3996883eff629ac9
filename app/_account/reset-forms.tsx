'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { LIMITS } from '@/server/api/limits';
import { reasonOf, useApi } from '../_lib/api';
import { Button } from '../_ui/button';
import { Form, TextField } from '../_ui/form';
import { ErrorNotice, Notice } from '../_ui/notice';
import { Pending } from '../_ui/page';
import { AccountPage } from './account-page';
import { enterAnew } from './enter';
import { NewPasswordField } from './fields';

export function RequestResetForm({ mail }: { mail: boolean }): ReactNode {
  const t = useTranslations();
  const request = useMutation(useApi().account.requestReset.mutationOptions());
  return (
    <AccountPage title={t('access.reset.title')}>
      {!mail && <Notice tone="info">{t('access.reset.askOperator')}</Notice>}
      {request.isSuccess && <Notice tone="info">{t('access.reset.sent', request.variables)}</Notice>}
      {mail && !request.isSuccess && (
        <Form onSubmit={(value) => request.mutate({ email: value('email') })}>
          <TextField
            label={t('account.email')}
            name="email"
            type="email"
            autoComplete="username"
            maxLength={LIMITS.email}
            autoFocus
          />
          <ErrorNotice error={request.error} />
          <Button type="submit" tone="primary" className="h-8" disabled={request.isPending}>
            {t('access.reset.send')}
          </Button>
        </Form>
      )}
      <Link href="/sign-in" className="link justify-self-start">
        {t('access.reset.back')}
      </Link>
    </AccountPage>
  );
}

/** Opening the link uses nothing up: a mail program may open it first. */
export function ResetForm({ token }: { token: string }): ReactNode {
  const t = useTranslations();
  const api = useApi();
  const link = useQuery(api.account.previewReset.queryOptions({ token }, { staleTime: Infinity }));
  const reset = useMutation(
    api.account.resetPassword.mutationOptions({
      onSuccess: ({ email }, { password }) => enterAnew(email, password, '/'),
    }),
  );
  const error = reset.error ?? link.error;
  return (
    <AccountPage title={t('access.reset.choose')}>
      {reasonOf(error) === 'no-link' ? (
        <>
          <ErrorNotice error={error} />
          <Link href="/reset" className="link justify-self-start">
            {t('access.reset.again')}
          </Link>
        </>
      ) : link.data ? (
        <Form onSubmit={(value) => reset.mutate({ token, password: value('password') })}>
          <TextField label={t('account.email')} autoComplete="username" value={link.data.email} readOnly />
          <NewPasswordField label={t('access.password.new')} />
          <ErrorNotice error={reset.error} />
          <Button type="submit" tone="primary" className="h-8" disabled={reset.isPending || reset.isSuccess}>
            {t('access.reset.set')}
          </Button>
          <p className="text-muted">{t('access.password.about')}</p>
        </Form>
      ) : (
        <Pending query={link} />
      )}
    </AccountPage>
  );
}
