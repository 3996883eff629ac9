import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Dialog } from '../../_ui/dialog';
import { useWorkspace } from '../context';
import { useHref, visit } from '../navigation';
import { addLinked } from './add-linked';

export function AddElementDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations('workspace');
  const language = useLocale();
  const { kinds, content, doc } = useWorkspace();
  const href = useHref();
  const available = kinds.filter(({ id, single }) => !single || !content.elements.some(({ kind }) => kind === id));
  return (
    <Dialog title={t('addElement')} description={t('addAbout')} wide onClose={onClose}>
      <div className="grid gap-1.5 sm:grid-cols-2 lg:grid-cols-3">
        {available.map((kind) => (
          <button
            key={kind.id}
            type="button"
            className="grid content-start rounded-md border px-3 py-2 text-left hover:border-accent hover:bg-accent-wash"
            onClick={() => {
              visit(href({ element: addLinked(doc, kind, kinds, language) }));
              onClose();
            }}
          >
            <span className="block font-medium">{kind.title[language]}</span>
            <span className="text-muted">{kind.description[language]}</span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}
