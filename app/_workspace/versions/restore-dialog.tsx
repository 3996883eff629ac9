import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { restoreDocument } from '@bentang/project/document';
import { Button } from '../../_ui/button';
import { Dialog, DialogActions } from '../../_ui/dialog';
import { toast } from '../../_ui/toast';
import { useWorkspace } from '../context';
import { useHref, visit } from '../navigation';
import { newId } from '../shell/add-linked';

/** For the version on screen. */
export function RestoreDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations('versions');
  const { live, content, place } = useWorkspace();
  const number = place.version ?? 0;
  const href = useHref();
  const restore = (): void => {
    restoreDocument(live.doc, content, newId);
    visit(href({ version: undefined }));
    toast(t('restored', { number }));
  };
  return (
    <Dialog title={t('restoreVersion', { number })} description={t('restoreAbout')} onClose={onClose}>
      <DialogActions>
        <Button tone="primary" onClick={restore}>
          {t('restore')}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
