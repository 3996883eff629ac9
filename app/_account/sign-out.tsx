import { useMutation } from '@tanstack/react-query';
import { signOut } from 'next-auth/react';
import { useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { Button } from '../_ui/button';
import { Dialog, DialogActions } from '../_ui/dialog';
import { ErrorNotice } from '../_ui/notice';
import { clearLocalCopies, hasUnsentEdits } from '../_workspace/live/local-copy';

/** The copies go only once the session has ended, so a sign-out that fails loses nothing. */
async function leave(userId: string): Promise<void> {
  await signOut({ redirect: false });
  await clearLocalCopies(userId);
  sessionStorage.clear();
  window.location.assign('/sign-in');
}

/** Signs out as soon as it is shown, unless that would lose edits. */
export function SignOut({ userId, onCancel }: { userId: string; onCancel: () => void }): ReactNode {
  const t = useTranslations('account');
  const [unsent] = useState(() => hasUnsentEdits(userId));
  const { mutate, error, isIdle } = useMutation({ mutationFn: leave });
  useEffect(() => {
    if (!unsent) mutate(userId);
  }, [unsent, mutate, userId]);
  if (!unsent && !error) return null;
  return (
    <Dialog title={t('signOut')} description={unsent ? t('unsentAbout') : undefined} onClose={onCancel}>
      <div className="grid gap-3">
        <ErrorNotice error={error} />
        <DialogActions>
          <Button tone="danger" disabled={!isIdle && !error} onClick={() => mutate(userId)}>
            {t(unsent ? 'discardAndSignOut' : 'signOut')}
          </Button>
        </DialogActions>
      </div>
    </Dialog>
  );
}
