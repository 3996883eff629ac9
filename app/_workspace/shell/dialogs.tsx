import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { createContext, useState, type ReactNode } from 'react';
import { useApi } from '../../_lib/api';
import { useProvided } from '../../_lib/use-provided';
import { Button } from '../../_ui/button';
import { Dialog, DialogActions } from '../../_ui/dialog';
import { NameDialog } from '../../_ui/name-dialog';
import { ErrorNotice } from '../../_ui/notice';
import { BranchDialog } from '../alternatives/branch-dialog';
import { useWorkspace } from '../context';
import { ExportDialog } from '../exports/export-dialog';
import { MembersDialog } from '../members/members-dialog';
import { hrefOf } from '../place';
import { SubmitDialog } from '../review/submit-dialog';
import { RestoreDialog } from '../versions/restore-dialog';
import { AddElementDialog } from './add-element-dialog';

interface Closable {
  readonly onClose: () => void;
}

function RenameDialog({ onClose }: Closable): ReactNode {
  const t = useTranslations('projects');
  const { id: projectId, name } = useWorkspace().project;
  const rename = useMutation(useApi().projects.rename.mutationOptions({ onSuccess: onClose }));
  return (
    <NameDialog
      title={t('rename')}
      label={t('name')}
      initial={name}
      request={rename}
      onSubmit={(chosen) => rename.mutate({ projectId, name: chosen })}
      onClose={onClose}
    />
  );
}

function DuplicateDialog({ onClose }: Closable): ReactNode {
  const t = useTranslations('projects');
  const router = useRouter();
  const { id: projectId, name } = useWorkspace().project;
  const duplicate = useMutation(
    useApi().projects.duplicate.mutationOptions({ onSuccess: ({ id }) => router.push(hrefOf(id, {})) }),
  );
  return (
    <NameDialog
      title={t('duplicate')}
      description={t('duplicateAbout')}
      label={t('name')}
      initial={t('copyOf', { name })}
      request={{ error: duplicate.error, isPending: duplicate.isPending || duplicate.isSuccess }}
      onSubmit={(chosen) => duplicate.mutate({ projectId, name: chosen })}
      onClose={onClose}
    />
  );
}

function ArchiveDialog({ onClose }: Closable): ReactNode {
  const t = useTranslations('projects');
  const { project } = useWorkspace();
  const [archived] = useState(!project.archived);
  const archive = useMutation(useApi().projects.setArchived.mutationOptions({ onSuccess: onClose }));
  const act = archived ? 'archive' : 'unarchive';
  return (
    <Dialog title={t(act)} description={t(`${act}About`)} onClose={onClose}>
      <ErrorNotice error={archive.error} />
      <DialogActions>
        <Button
          tone="primary"
          disabled={archive.isPending}
          onClick={() => archive.mutate({ projectId: project.id, archived })}
        >
          {t(act)}
        </Button>
      </DialogActions>
    </Dialog>
  );
}

const dialogs = {
  members: MembersDialog,
  export: ExportDialog,
  submit: SubmitDialog,
  addElement: AddElementDialog,
  restore: RestoreDialog,
  rename: RenameDialog,
  duplicate: DuplicateDialog,
  branch: BranchDialog,
  archive: ArchiveDialog,
};

export type DialogName = keyof typeof dialogs;

const OpenDialogContext = createContext<((name: DialogName) => void) | undefined>(undefined);

export const useOpenDialog = (): ((name: DialogName) => void) => useProvided(OpenDialogContext);

/** The dialogs that both a button and the command palette open. Those that edit close when the right to edit goes. */
export function Dialogs({ children }: { children: ReactNode }): ReactNode {
  const { mayEdit } = useWorkspace();
  const [name, setName] = useState<DialogName>();
  if (!mayEdit && (name === 'addElement' || name === 'restore')) setName(undefined);
  const Open = name && dialogs[name];
  return (
    <OpenDialogContext value={setName}>
      {children}
      {Open && <Open onClose={() => setName(undefined)} />}
    </OpenDialogContext>
  );
}
