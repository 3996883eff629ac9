import { Wand } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { ReviewedElement } from '@/server/review/state';
import { Button } from '../../_ui/button';
import { useWorkspace } from '../context';
import { SizeDialog } from './size-dialog';

/** Shown to those who may edit, where the element's kind declares inputs to vary. */
export function SizeButton({ summary }: { summary: ReviewedElement }): ReactNode {
  const t = useTranslations('sizing');
  const { kinds, editable } = useWorkspace();
  const [open, setOpen] = useState(false);
  if (!editable || !kinds.find(({ id }) => id === summary.kind)?.isSizable) return null;
  return (
    <>
      {summary.status === 'ok' && (
        <Button tone="quiet" icon={Wand} onClick={() => setOpen(true)}>
          {t('open')}
        </Button>
      )}
      {open && <SizeDialog elementId={summary.id} onClose={() => setOpen(false)} />}
    </>
  );
}
