'use client';

import { useQuery } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import { useState, type ReactNode } from 'react';
import type { User } from '@/server/auth/accounts';
import { may } from '@/server/projects/roles';
import { AccountMenu } from '../_account/account-menu';
import { useApi } from '../_lib/api';
import { Button } from '../_ui/button';
import { Wordmark } from '../_ui/logo';
import { ErrorNotice } from '../_ui/notice';
import { PageTitle } from '../_ui/page-title';
import { Time } from '../_ui/time';
import { hrefOf } from '../_workspace/place';
import { NewProjectDialog } from './new-project-dialog';
import { TallyBadge } from './tally-badge';

function ProjectTable(): ReactNode {
  const t = useTranslations();
  const { data: projects, error } = useQuery(
    useApi().projects.list.queryOptions(undefined, {
      refetchInterval: ({ state }) => state.data?.some(({ tally }) => !tally) && 1000,
    }),
  );
  if (!projects) return <ErrorNotice error={error} />;
  if (projects.length === 0)
    return (
      <p className="rounded-lg border border-dashed border-edge p-12 text-center text-muted">{t('projects.none')}</p>
    );
  return (
    <table className="w-full text-left [&_td]:px-3 [&_td]:py-3 [&_th]:px-3 [&_th]:py-2">
      <thead className="caption border-b">
        <tr>
          <th>{t('projects.project')}</th>
          <th>{t('projects.checks')}</th>
          <th className="max-sm:hidden">{t('projects.version')}</th>
          <th className="max-sm:hidden">{t('projects.role')}</th>
          <th className="max-md:hidden">{t('projects.edited')}</th>
        </tr>
      </thead>
      <tbody>
        {projects.map(({ id, name, role, tally, latestVersion, editedAt }) => (
          <tr key={id} className="relative border-b hover:bg-wash">
            <td className="font-medium wrap-anywhere">
              <Link
                // A reviewer's work is on the latest version.
                href={hrefOf(id, { version: may(role, 'decide') ? (latestVersion ?? undefined) : undefined })}
                prefetch={false}
                className="after:absolute after:inset-0"
              >
                {name}
              </Link>
            </td>
            <td>
              <TallyBadge tally={tally} />
            </td>
            <td className="text-muted max-sm:hidden">{latestVersion ? `v${latestVersion}` : '–'}</td>
            <td className="text-muted max-sm:hidden">{t(`roles.${role}`)}</td>
            <td className="text-muted max-md:hidden">
              <Time at={editedAt} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function ProjectsHome({ user }: { user: User }): ReactNode {
  const t = useTranslations('projects');
  const [creating, setCreating] = useState(false);
  return (
    <>
      <PageTitle parts={[t('title')]} />
      <header className="flex h-11 items-center justify-between border-b px-3">
        <Wordmark />
        <AccountMenu user={user} />
      </header>
      <main className="mx-auto grid max-w-5xl gap-5 px-4 py-10">
        <div className="flex items-center justify-between pl-3">
          <h1 className="text-xl font-semibold tracking-tight">{t('title')}</h1>
          <Button tone="primary" icon={Plus} onClick={() => setCreating(true)}>
            {t('new')}
          </Button>
        </div>
        <ProjectTable />
      </main>
      {creating && <NewProjectDialog onClose={() => setCreating(false)} />}
    </>
  );
}
