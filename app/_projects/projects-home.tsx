'use client';

import { useQuery } from '@tanstack/react-query';
import { FolderOpen, Plus, Upload } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { User } from '@/server/auth/accounts';
import { may } from '@/server/projects/roles';
import { HomeHeader } from '../_account/home-header';
import { useApi } from '../_lib/api';
import { Button } from '../_ui/button';
import { Fold } from '../_ui/fold';
import { Empty, Pending } from '../_ui/page';
import { PageTitle } from '../_ui/page-title';
import { ImportDialog } from './import-dialog';
import { NewProjectDialog } from './new-project-dialog';
import { ProjectTable } from './project-table';
import { ReviewQueue } from './review-queue';

export function ProjectsHome({ user }: { user: User }): ReactNode {
  const t = useTranslations('projects');
  const [dialog, setDialog] = useState<'new' | 'import'>();
  const close = (): void => setDialog(undefined);
  const projects = useQuery(
    useApi().projects.list.queryOptions(undefined, {
      refetchInterval: ({ state }) => state.data?.some(({ tally }) => !tally) && 1000,
    }),
  );
  const active = projects.data?.filter(({ archived }) => !archived);
  const archived = projects.data?.filter((project) => project.archived) ?? [];
  return (
    <>
      <PageTitle parts={[t('title')]} />
      <HomeHeader user={user} />
      <main className="mx-auto grid max-w-5xl grid-cols-1 gap-4 px-4 py-10">
        {active?.some((project) => may(project, 'decide')) && <ReviewQueue />}
        <div className="flex flex-wrap items-center gap-2 pl-3">
          <h2 className="flex-1 text-xl font-semibold tracking-tight">{t('title')}</h2>
          <Button icon={Upload} onClick={() => setDialog('import')}>
            {t('import')}
          </Button>
          <Button tone="primary" icon={Plus} onClick={() => setDialog('new')}>
            {t('new')}
          </Button>
        </div>
        {!active && <Pending query={projects} />}
        {active?.length === 0 && <Empty icon={FolderOpen}>{t('none')}</Empty>}
        {active && active.length > 0 && <ProjectTable projects={active} userId={user.id} />}
        {archived.length > 0 && (
          <Fold title={t('archived')} count={archived.length}>
            <ProjectTable projects={archived} userId={user.id} />
          </Fold>
        )}
      </main>
      {dialog === 'new' && <NewProjectDialog onClose={close} />}
      {dialog === 'import' && <ImportDialog onClose={close} />}
    </>
  );
}
