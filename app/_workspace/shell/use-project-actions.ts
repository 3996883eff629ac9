import { useQueryClient } from '@tanstack/react-query';
import { Archive, ArchiveRestore, Copy, Download, FileDown, GitBranch, Pencil, type LucideIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { may } from '@/server/projects/roles';
import { useApi } from '../../_lib/api';
import { toast } from '../../_ui/toast';
import { useWorkspace } from '../context';
import { useOpenDialog } from './dialogs';
import { downloadProject } from './download';

export interface Action {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly run: () => void;
}

/** What this user can do with the project as a whole. */
export function useProjectActions(): Action[] {
  const t = useTranslations('projects');
  const documents = useTranslations('documents');
  const alternatives = useTranslations('alternatives');
  const { project, content, mayEdit } = useWorkspace();
  const open = useOpenDialog();
  const [api, queryClient, claims] = [useApi(), useQueryClient(), useTranslations('claims')];
  async function download(): Promise<void> {
    const wanted = api.claims.list.queryOptions({ projectId: project.id }, { retry: false });
    // The inputs are at hand even when the server is not.
    const found = await queryClient.fetchQuery(wanted).catch(() => toast(claims('leftOut')));
    downloadProject(
      project.name,
      content,
      found?.claims.map(({ claim }) => claim),
    );
  }
  return [
    mayEdit && { label: t('rename'), icon: Pencil, run: () => open('rename') },
    { label: t('duplicate'), icon: Copy, run: () => open('duplicate') },
    mayEdit && { label: alternatives('branch'), icon: GitBranch, run: () => open('branch') },
    { label: documents('title'), icon: FileDown, run: () => open('export') },
    { label: t('export'), icon: Download, run: () => void download() },
    may(project, 'manage') && {
      label: t(project.archived ? 'unarchive' : 'archive'),
      icon: project.archived ? ArchiveRestore : Archive,
      run: () => open('archive'),
    },
  ].filter((action) => action !== false);
}
