import { Upload } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useMemo, useState, type ReactNode } from 'react';
import { targetsOf } from '@bentang/documents/imports';
import type { Fields } from '@bentang/elements/fields';
import type { ProjectElement } from '@bentang/project/document';
import { Button } from '../../_ui/button';
import { ImportDialog } from './import-dialog';

/** Shown only where the element's declaration has inputs in use that take an import. */
export function ImportButton({ element, fields }: { element: ProjectElement; fields: Fields }): ReactNode {
  const t = useTranslations('imports');
  const [open, setOpen] = useState(false);
  const targets = useMemo(() => targetsOf(fields, element.inputs), [fields, element.inputs]);
  if (targets.length === 0) return null;
  return (
    <>
      <Button tone="quiet" icon={Upload} onClick={() => setOpen(true)}>
        {t('open')}
      </Button>
      {open && <ImportDialog element={element} targets={targets} onClose={() => setOpen(false)} />}
    </>
  );
}
