import { Copy, Ellipsis, Pencil, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import {
  addElement,
  dependantsOf,
  MAX_ELEMENTS,
  removeElement,
  renameElement,
  type ProjectElement,
} from '@bentang/project/document';
import { Button, IconButton } from '../../_ui/button';
import { Dialog, DialogActions } from '../../_ui/dialog';
import { Menu, MenuItem } from '../../_ui/menu';
import { NameDialog } from '../../_ui/name-dialog';
import { Notice } from '../../_ui/notice';
import { useWorkspace } from '../context';
import { useHref, visit } from '../navigation';
import { freeName, newId } from './add-linked';

function DeleteDialog({ element: { id, name }, onClose }: { element: ProjectElement; onClose: () => void }): ReactNode {
  const t = useTranslations('element');
  const { doc, content, kinds } = useWorkspace();
  const href = useHref();
  const dependants = dependantsOf(content, id, kinds);
  const remove = (): void => {
    visit(href({}));
    removeElement(doc, id);
  };
  return (
    <Dialog title={t('deleteTitle', { name })} description={t('deleteAbout')} onClose={onClose}>
      <div className="grid gap-3">
        <Notice tone={dependants.length > 0 ? 'warn' : 'info'}>
          {t('dependants', { count: dependants.length })}
          <ul className="list-disc pl-4 font-medium">
            {dependants.map((each) => (
              <li key={each.id}>{each.name}</li>
            ))}
          </ul>
        </Notice>
        <DialogActions>
          <Button tone="danger" onClick={remove}>
            {t('delete')}
          </Button>
        </DialogActions>
      </div>
    </Dialog>
  );
}

export function ElementMenu({ element }: { element: ProjectElement }): ReactNode {
  const t = useTranslations('element');
  const { doc, content, kinds } = useWorkspace();
  const href = useHref();
  const [dialog, setDialog] = useState<'rename' | 'delete'>();
  const close = (): void => setDialog(undefined);
  const mayRepeat = !kinds.find(({ id }) => id === element.kind)?.single && content.elements.length < MAX_ELEMENTS;
  const duplicate = (): void => {
    const id = `${element.kind}-${newId()}`;
    addElement(doc, { ...element, id, name: freeName(content, element.name) }, element.id);
    visit(href({ element: id }));
  };
  const rename = (name: string): void => {
    renameElement(doc, element.id, name);
    close();
  };
  return (
    <>
      <Menu trigger={<IconButton icon={Ellipsis} label={t('actions')} />}>
        <MenuItem icon={Pencil} onSelect={() => setDialog('rename')}>
          {t('rename')}
        </MenuItem>
        <MenuItem icon={Copy} disabled={!mayRepeat} onSelect={duplicate}>
          {t('duplicate')}
        </MenuItem>
        <MenuItem icon={Trash2} onSelect={() => setDialog('delete')}>
          {t('delete')}
        </MenuItem>
      </Menu>
      {dialog === 'rename' && (
        <NameDialog title={t('rename')} label={t('name')} initial={element.name} onSubmit={rename} onClose={close} />
      )}
      {dialog === 'delete' && <DeleteDialog element={element} onClose={close} />}
    </>
  );
}
