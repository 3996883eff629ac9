import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { useApi } from '../../_lib/api';
import { NameDialog } from '../../_ui/name-dialog';
import { useWorkspace } from '../context';
import { useLiveStatus } from '../live/use-live-document';
import { hrefOf } from '../place';

export function BranchDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations('alternatives');
  const router = useRouter();
  const { project, version, live } = useWorkspace();
  const { saved } = useLiveStatus(live);
  const [team, setTeam] = useState(true);
  const branch = useMutation(
    useApi().alternatives.branch.mutationOptions({ onSuccess: ({ id }) => router.push(hrefOf(id, {})) }),
  );
  return (
    <NameDialog
      title={t('branch')}
      description={version ? t('branchVersion', { number: version.number }) : t('branchLive')}
      label={t('name')}
      initial={t('nameOf', { name: project.name })}
      // An edit that is not saved yet would be missing from the branch.
      request={{ error: branch.error, isPending: branch.isPending || branch.isSuccess || (!version && !saved) }}
      onSubmit={(name) => branch.mutate({ projectId: project.id, version: version?.number, name, team })}
      onClose={onClose}
    >
      <label className="flex items-center gap-2">
        <input type="checkbox" checked={team} onChange={({ target }) => setTeam(target.checked)} />
        {t('team')}
      </label>
    </NameDialog>
  );
}
