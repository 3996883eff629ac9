import { useMutation, useQuery } from '@tanstack/react-query';
import { UserMinus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { LIMITS } from '@/server/api/limits';
import type { Member } from '@/server/projects/members';
import { may, roles, type Role } from '@/server/projects/roles';
import { useApi } from '../../_lib/api';
import { Avatar } from '../../_ui/avatar';
import { Button, IconButton } from '../../_ui/button';
import { Dialog } from '../../_ui/dialog';
import { Form, TextField } from '../../_ui/form';
import { ErrorNotice } from '../../_ui/notice';
import { useWorkspace } from '../context';

function RoleSelect({
  label,
  role,
  onChange,
}: {
  label: string;
  role: Role;
  onChange: (role: Role) => void;
}): ReactNode {
  const t = useTranslations('roles');
  return (
    <select
      aria-label={label}
      className="control h-8 w-32 shrink-0"
      value={role}
      onChange={({ target }) => onChange(target.value as Role)}
    >
      {roles.map((each) => (
        <option key={each} value={each}>
          {t(each)}
        </option>
      ))}
    </select>
  );
}

function MemberRow({ member }: { member: Member }): ReactNode {
  const t = useTranslations();
  const api = useApi();
  const { project, user } = useWorkspace();
  const setRole = useMutation(api.members.setRole.mutationOptions());
  const remove = useMutation(api.members.remove.mutationOptions());
  const target = { projectId: project.id, userId: member.id };
  return (
    <li className="grid gap-2 py-2">
      <div className="flex items-center gap-2.5">
        <Avatar person={member} />
        <div className="min-w-0 flex-1">
          <p className="truncate font-medium">{member.name}</p>
          <p className="truncate text-xs text-muted">{member.email}</p>
        </div>
        {may(project.role, 'manage') && member.id !== user.id ? (
          <>
            <RoleSelect
              label={t('members.roleOf', { name: member.name })}
              role={member.role}
              onChange={(role) => setRole.mutate({ ...target, role })}
            />
            <IconButton
              icon={UserMinus}
              label={t('members.remove', { name: member.name })}
              onClick={() => remove.mutate(target)}
            />
          </>
        ) : (
          <span className="text-muted">{t(`roles.${member.role}`)}</span>
        )}
      </div>
      <ErrorNotice error={setRole.error ?? remove.error} />
    </li>
  );
}

function AddMember(): ReactNode {
  const t = useTranslations('members');
  const { project } = useWorkspace();
  const [role, setRole] = useState<Role>('designer');
  const add = useMutation(useApi().members.add.mutationOptions());
  return (
    <Form
      className="mt-2 grid gap-2 border-t pt-4"
      onSubmit={(value, form) =>
        add.mutate({ projectId: project.id, email: value('email'), role }, { onSuccess: () => form.reset() })
      }
    >
      <div className="flex items-start gap-2">
        <TextField label={t('addByEmail')} name="email" type="email" maxLength={LIMITS.email} autoComplete="off" />
        <div className="mt-5.75 flex gap-2">
          <RoleSelect label={t('newRole')} role={role} onChange={setRole} />
          <Button type="submit" tone="primary" disabled={add.isPending}>
            {t('add')}
          </Button>
        </div>
      </div>
      <ErrorNotice error={add.error} />
    </Form>
  );
}

export function MembersDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations('members');
  const { project } = useWorkspace();
  const { data: members, error } = useQuery(useApi().members.list.queryOptions({ projectId: project.id }));
  return (
    <Dialog title={t('title')} description={t('about')} onClose={onClose}>
      <ErrorNotice error={error} />
      <ul className="divide-y">
        {members?.map((member) => (
          <MemberRow key={member.id} member={member} />
        ))}
      </ul>
      {may(project.role, 'manage') && <AddMember />}
    </Dialog>
  );
}
