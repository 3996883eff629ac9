'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { BadgeCheck, CircleHelp } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { LIMITS } from '@/server/api/limits';
import type { User } from '@/server/auth/accounts';
import { useApi, type Outputs } from '../_lib/api';
import { Badge } from '../_ui/badge';
import { Button, buttonClasses } from '../_ui/button';
import { Form, TextField } from '../_ui/form';
import { ErrorNotice, Notice } from '../_ui/notice';
import { Page, Part, Pending } from '../_ui/page';
import { PageTitle } from '../_ui/page-title';
import { NewPasswordField } from './fields';
import { HomeHeader } from './home-header';

type Settings = Outputs['account']['settings'];

function Address({ email, proved, mail }: Settings & { email: string }): ReactNode {
  const t = useTranslations('access.address');
  const request = useMutation(useApi().account.requestConfirmation.mutationOptions());
  return (
    <Part title={t('title')}>
      <p className="flex flex-wrap items-center gap-x-3 wrap-anywhere">
        {email}
        <Badge tone={proved ? 'pass' : 'warn'} icon={proved ? BadgeCheck : CircleHelp}>
          {t(proved ? 'proved' : 'unproved')}
        </Badge>
      </p>
      {!proved && <p className="text-muted">{`${t('limits')} ${mail ? '' : t('askOperator')}`}</p>}
      {!proved && mail && (
        <Button className="justify-self-start" disabled={request.isPending} onClick={() => request.mutate()}>
          {t('send')}
        </Button>
      )}
      {request.isSuccess && <Notice tone="info">{t('sent')}</Notice>}
      <ErrorNotice error={request.error} />
    </Part>
  );
}

function Notifications({ mail, mailNotices, onSaved }: Settings & { onSaved: () => Promise<unknown> }): ReactNode {
  const t = useTranslations('access.notices');
  const save = useMutation(useApi().account.setPreferences.mutationOptions({ onSuccess: onSaved }));
  return (
    <Part title={t('title')}>
      {mail ? (
        <label className="flex items-start gap-2">
          <input
            type="checkbox"
            className="mt-1"
            checked={save.isPending ? save.variables.mailNotices : mailNotices}
            onChange={({ target }) => save.mutate({ mailNotices: target.checked })}
          />
          {t('byMail')}
        </label>
      ) : (
        <p className="text-muted">{t('noMail')}</p>
      )}
      <ErrorNotice error={save.error} />
    </Part>
  );
}

function Password({ email, hasPassword }: Settings & { email: string }): ReactNode {
  const t = useTranslations('access.password');
  const change = useMutation(useApi().account.changePassword.mutationOptions());
  return (
    <Part title={t('title')}>
      <p className="text-muted">{t(hasPassword ? 'about' : 'none')}</p>
      {hasPassword && (
        <Form
          className="mt-1 grid max-w-xs gap-3.5"
          onSubmit={(value, form) =>
            change.mutate({ current: value('current'), password: value('password') }, { onSuccess: () => form.reset() })
          }
        >
          {/* It tells a password manager which entry to update. */}
          <input hidden readOnly autoComplete="username" value={email} />
          <TextField
            label={t('current')}
            name="current"
            type="password"
            autoComplete="current-password"
            maxLength={LIMITS.passwordMax}
          />
          <NewPasswordField label={t('new')} />
          <ErrorNotice error={change.error} />
          {change.isSuccess && <Notice tone="info">{t('changed')}</Notice>}
          <Button type="submit" tone="primary" className="justify-self-start" disabled={change.isPending}>
            {t('change')}
          </Button>
        </Form>
      )}
    </Part>
  );
}

export function AccountSettings({ user }: { user: User }): ReactNode {
  const t = useTranslations();
  const settings = useQuery(useApi().account.settings.queryOptions());
  const back = (
    <Link href="/" className={buttonClasses('plain')}>
      {t('projects.all')}
    </Link>
  );
  return (
    <>
      <PageTitle parts={[t('access.title')]} />
      <HomeHeader user={user} />
      <main className="mx-auto max-w-2xl">
        <Page title={t('access.title')} about={user.name} actions={back}>
          {settings.data ? (
            <>
              <Address {...settings.data} email={user.email} />
              <Notifications {...settings.data} onSaved={settings.refetch} />
              <Password {...settings.data} email={user.email} />
            </>
          ) : (
            <Pending query={settings} />
          )}
        </Page>
      </main>
    </>
  );
}
