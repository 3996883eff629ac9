import { useTranslations } from 'next-intl';
import { useEffect, type ReactNode } from 'react';
import { readDocument } from '@bentang/project/document';
import { Button } from '../_ui/button';
import { DeadEnd } from '../_ui/dead-end';
import type { LiveDocument } from './live/live-document';
import { clearLocalCopies, hasUnsentEdits } from './live/local-copy';
import { downloadProject } from './shell/download';

interface NoAccessProps {
  readonly reason: 'signed-out' | 'no-project';
  readonly userId: string;
  readonly projectId: string;
  readonly live: LiveDocument | undefined;
}

/** Someone who has lost a project loses the browser's copy of it too, but not edits of their own without being asked. */
export function NoAccess({ reason, userId, projectId, live }: NoAccessProps): ReactNode {
  const t = useTranslations();
  const isRemoved = reason === 'no-project';
  const unsent = isRemoved && hasUnsentEdits(userId, projectId);
  useEffect(() => {
    if (isRemoved && !unsent) void clearLocalCopies(userId, projectId);
  }, [isRemoved, unsent, userId, projectId]);
  return (
    <DeadEnd message={`${t(`refusals.${reason}`)} ${unsent ? t('banner.unsentLeft') : ''}`}>
      {!isRemoved && (
        <Button tone="primary" onClick={() => location.reload()}>
          {t('account.signIn')}
        </Button>
      )}
      {unsent && live && (
        <Button tone="primary" onClick={() => downloadProject('Bentang', readDocument(live.doc))}>
          {t('banner.keepCopy')}
        </Button>
      )}
      {unsent && (
        <Button onClick={() => void clearLocalCopies(userId, projectId).then(() => location.reload())}>
          {t('banner.discard')}
        </Button>
      )}
    </DeadEnd>
  );
}
