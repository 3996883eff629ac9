import { useMutation, useQuery } from '@tanstack/react-query';
import { Mail } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { LIMITS } from '@/server/api/limits';
import type { Role } from '@/server/projects/roles';
import { reasonOf, useApi } from '../../_lib/api';
import { Button } from '../../_ui/button';
import { Form, TextField } from '../../_ui/form';
import { ErrorNotice, Notice } from '../../_ui/notice';
import { useWorkspace } from '../context';
import { RoleSelect } from './role-select';

/** For someone who cannot simply be added. */
function InviteInstead({ email, role, cause }: { email: string; role: Role; cause: string }): ReactNode {
  const t = useTranslations('access.invite');
  const api = useApi();
  const projectId = useWorkspace().project.id;
  const mail = useQuery(api.account.settings.queryOptions()).data?.mail;
  const send = useMutation(api.invitations.send.mutationOptions());
  if (send.isSuccess) return <Notice tone="info">{t('sent', { email })}</Notice>;
  return (
    <>
      <Notice tone="warn">
        {cause} {mail === false && t('byLink')}
        {mail && (
          <Button
            icon={Mail}
            className="mt-1.5 flex! text-ink"
            disabled={send.isPending}
            onClick={() => send.mutate({ projectId, email, role })}
          >
            {t('byMail')}
          </Button>
        )}
      </Notice>
      <ErrorNotice error={send.error} />
    </>
  );
}

export function AddMember(): ReactNode {
  const t = useTranslations();
  const { project } = useWorkspace();
  const [role, setRole] = useState<Role>('designer');
  const add = useMutation(useApi().members.add.mutationOptions());
  const reason = reasonOf(add.error);
  return (
    <Form
      className="mt-2 grid gap-2 border-t pt-4"
      onSubmit={(value, form) =>
        add.mutate({ projectId: project.id, email: value('email'), role }, { onSuccess: () => form.reset() })
      }
    >
      <div className="flex items-start gap-2">
        <TextField
          label={t('members.addByEmail')}
          name="email"
          type="email"
          maxLength={LIMITS.email}
          autoComplete="off"
        />
        <div className="mt-5.75 flex gap-2">
          <RoleSelect label={t('members.newRole')} value={role} onChange={setRole} />
          <Button type="submit" tone="primary" disabled={add.isPending}>
            {t('members.add')}
          </Button>
        </div>
      </div>
      {add.variables && (reason === 'no-account' || reason === 'unproved-address') ? (
        <InviteInstead key={add.submittedAt} email={add.variables.email} role={role} cause={t(`refusals.${reason}`)} />
      ) : (
        <ErrorNotice error={add.error} />
      )}
    </Form>
  );
}
