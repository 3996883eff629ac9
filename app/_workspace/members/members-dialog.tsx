import { useMutation } from '@tanstack/react-query';
import { CircleHelp, Crown, UserMinus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { Member } from '@/server/projects/members';
import { may } from '@/server/projects/roles';
import { useApi } from '../../_lib/api';
import { Avatar } from '../../_ui/avatar';
import { Badge } from '../../_ui/badge';
import { Button, IconButton } from '../../_ui/button';
import { Dialog } from '../../_ui/dialog';
import { ErrorNotice } from '../../_ui/notice';
import { useWorkspace } from '../context';
import { AddMember } from './add-member';
import { Invitations } from './invitations';
import { RoleSelect } from './role-select';

function MemberRow({ member }: { member: Member }): ReactNode {
  const t = useTranslations();
  const api = useApi();
  const { project, user } = useWorkspace();
  const [asking, setAsking] = useState<'remove' | 'transfer'>();
  const done = { onSettled: () => setAsking(undefined) };
  const setRole = useMutation(api.members.setRole.mutationOptions());
  const acts = {
    remove: useMutation(api.members.remove.mutationOptions(done)),
    transfer: useMutation(api.members.transfer.mutationOptions(done)),
  };
  const [target, { name }] = [{ projectId: project.id, userId: member.id }, member];
  return (
    <li className="grid gap-2 py-2">
      <div className="flex items-center gap-1">
        <Avatar person={member} />
        <div className="ml-1.5 min-w-0 flex-1">
          <p className="truncate font-medium">{name}</p>
          <p className="truncate text-xs text-muted">{member.email}</p>
          {!member.proved && (
            <Badge tone="warn" icon={CircleHelp}>
              {t('access.address.unprovedMember')}
            </Badge>
          )}
        </div>
        {may(project, 'manage') && member.id !== user.id ? (
          <>
            <RoleSelect
              label={t('members.roleOf', { name })}
              value={member.role}
              onChange={(role) => setRole.mutate({ ...target, role })}
            />
            <IconButton
              icon={Crown}
              label={t('members.transfer.label', { name })}
              onClick={() => setAsking('transfer')}
            />
            <IconButton
              icon={UserMinus}
              label={t('members.remove.label', { name })}
              onClick={() => setAsking('remove')}
            />
          </>
        ) : (
          <span className="text-muted">{t(`roles.${member.role}`)}</span>
        )}
      </div>
      {asking && (
        <div className="flex flex-wrap items-center justify-end gap-2 rounded-md bg-warn-wash p-2">
          <p className="flex-[1_1_14rem] wrap-anywhere">{t(`members.${asking}.about`, { name })}</p>
          <Button onClick={() => setAsking(undefined)}>{t('common.cancel')}</Button>
          <Button tone="danger" disabled={acts[asking].isPending} onClick={() => acts[asking].mutate(target)}>
            {t(`members.${asking}.confirm`)}
          </Button>
        </div>
      )}
      <ErrorNotice error={setRole.error ?? acts.remove.error ?? acts.transfer.error} />
    </li>
  );
}

export function MembersDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations('members');
  const { project, members } = useWorkspace();
  return (
    <Dialog title={t('title')} description={t('about')} onClose={onClose}>
      <ul className="divide-y">
        {members.map((member) => (
          <MemberRow key={member.id} member={member} />
        ))}
      </ul>
      {may(project, 'manage') && <AddMember />}
      {may(project, 'manage') && <Invitations />}
    </Dialog>
  );
}
