import { useMutation, useQuery } from '@tanstack/react-query';
import { Check, Copy, Link, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRef, useState, type ReactNode } from 'react';
import { LIMITS } from '@/server/api/limits';
import type { Role } from '@/server/projects/roles';
import { useApi } from '../../_lib/api';
import { Button, IconButton } from '../../_ui/button';
import { ErrorNotice } from '../../_ui/notice';
import { Select } from '../../_ui/select';
import { Time } from '../../_ui/time';
import { useWorkspace } from '../context';
import { RoleSelect } from './role-select';

const DAYS = [1, 7, LIMITS.invitationDays];

function NewLink({ token }: { token: string }): ReactNode {
  const t = useTranslations('invitations');
  const field = useRef<HTMLInputElement>(null);
  const link = `${location.origin}/invite/${token}`;
  // The clipboard is closed to a page served over plain HTTP. The link is then left selected.
  const copy = useMutation({
    mutationFn: () => navigator.clipboard.writeText(link),
    onError: () => field.current?.select(),
  });
  return (
    <div className="grid gap-1 rounded-md bg-accent-wash p-2">
      <div className="flex gap-2">
        <input
          ref={field}
          readOnly
          aria-label={t('link')}
          value={link}
          className="control bg-white!"
          onFocus={({ target }) => target.select()}
        />
        <Button icon={copy.isSuccess ? Check : Copy} onClick={() => copy.mutate()}>
          {t(copy.isSuccess ? 'copied' : 'copy')}
        </Button>
      </div>
      <p className="text-xs text-muted">{t('shownOnce')}</p>
    </div>
  );
}

export function Invitations(): ReactNode {
  const t = useTranslations();
  const api = useApi();
  const projectId = useWorkspace().project.id;
  const [role, setRole] = useState<Role>('designer');
  const [days, setDays] = useState(7);
  const { data: open = [], error } = useQuery(api.invitations.list.queryOptions({ projectId }));
  const create = useMutation(api.invitations.create.mutationOptions());
  const revoke = useMutation(api.invitations.revoke.mutationOptions());
  return (
    <section aria-label={t('invitations.title')} className="mt-4 grid grid-cols-1 gap-1.5 border-t pt-4">
      <h3 className="font-medium">{t('invitations.title')}</h3>
      <div className="flex gap-2">
        <Select
          label={t('invitations.expiry')}
          value={days}
          options={DAYS.map((value) => ({ value, label: t('invitations.days', { count: value }) }))}
          onChange={setDays}
        />
        <RoleSelect label={t('invitations.role')} value={role} onChange={setRole} />
        <Button icon={Link} disabled={create.isPending} onClick={() => create.mutate({ projectId, role, days })}>
          {t('invitations.create')}
        </Button>
      </div>
      {create.data && open.some(({ id }) => id === create.data.id) && (
        <NewLink key={create.data.id} token={create.data.token} />
      )}
      <ErrorNotice error={create.error ?? revoke.error ?? error} />
      <ul>
        {open.map(({ id, role: offered, email, expiresAt }) => (
          <li key={id} className="flex items-center gap-2 text-muted">
            <span className="min-w-0 flex-1 wrap-anywhere">
              {t(email ? 'access.invite.unused' : 'invitations.unused', {
                role: t(`roles.${offered}`),
                email: email ?? '',
              })}{' '}
              <Time at={expiresAt} />
            </span>
            <IconButton icon={X} label={t('invitations.revoke')} onClick={() => revoke.mutate({ projectId, id })} />
          </li>
        ))}
      </ul>
    </section>
  );
}
