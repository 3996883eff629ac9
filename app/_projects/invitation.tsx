'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import type { User } from '@/server/auth/accounts';
import { useApi } from '../_lib/api';
import { Button, buttonClasses } from '../_ui/button';
import { DeadEnd } from '../_ui/dead-end';
import { useErrorText } from '../_ui/notice';
import { Pending } from '../_ui/page';
import { hrefOf } from '../_workspace/place';

/** Opening the link uses nothing up: a mail program may open it first. */
export function Invitation({ token, user }: { token: string; user: User }): ReactNode {
  const t = useTranslations();
  const [api, router, errorText] = [useApi(), useRouter(), useErrorText()];
  const preview = useQuery(api.invitations.preview.queryOptions({ token }, { staleTime: Infinity }));
  const accept = useMutation(
    api.invitations.accept.mutationOptions({ onSuccess: ({ projectId }) => router.replace(hrefOf(projectId, {})) }),
  );
  const error = accept.error ?? preview.error;
  if (error) return <DeadEnd message={errorText(error)} />;
  if (!preview.data) return <Pending query={preview} />;

  const { projectId, project, inviter, role, isMember } = preview.data;
  return isMember ? (
    <DeadEnd message={t('invitations.alreadyIn', { project })}>
      <Link href={hrefOf(projectId, {})} className={buttonClasses('primary')}>
        {t('invitations.openProject')}
      </Link>
    </DeadEnd>
  ) : (
    <DeadEnd message={t('invitations.offer', { inviter, project, role: t(`roles.${role}`).toLowerCase() })}>
      <Button tone="primary" disabled={!accept.isIdle} onClick={() => accept.mutate({ token })}>
        {t('invitations.join', { name: user.name })}
      </Button>
    </DeadEnd>
  );
}
