import { Ellipsis, Pencil, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { MAX_NAME_LENGTH, removeElement, renameElement, type ProjectElement } from '@bentang/project/document';
import { Button, IconButton } from '../../_ui/button';
import { Dialog, DialogActions } from '../../_ui/dialog';
import { Form, TextField } from '../../_ui/form';
import { Menu, MenuItem } from '../../_ui/menu';
import { useWorkspace } from '../context';
import { useHref, visit } from '../navigation';

export function ElementMenu({ element: { id, name } }: { element: ProjectElement }): ReactNode {
  const t = useTranslations('element');
  const { doc } = useWorkspace();
  const href = useHref();
  const [dialog, setDialog] = useState<'rename' | 'delete'>();
  const close = (): void => setDialog(undefined);
  return (
    <>
      <Menu trigger={<IconButton icon={Ellipsis} label={t('actions')} />}>
        <MenuItem icon={Pencil} onSelect={() => setDialog('rename')}>
          {t('rename')}
        </MenuItem>
        <MenuItem icon={Trash2} onSelect={() => setDialog('delete')}>
          {t('delete')}
        </MenuItem>
      </Menu>
      {dialog === 'rename' && (
        <Dialog title={t('rename')} onClose={close}>
          <Form
            onSubmit={(value) => {
              renameElement(doc, id, value('name').trim());
              close();
            }}
          >
            <TextField
              label={t('name')}
              name="name"
              defaultValue={name}
              maxLength={MAX_NAME_LENGTH}
              autoComplete="off"
            />
            <DialogActions>
              <Button type="submit" tone="primary">
                {t('rename')}
              </Button>
            </DialogActions>
          </Form>
        </Dialog>
      )}
      {dialog === 'delete' && (
        <Dialog title={t('deleteTitle', { name })} description={t('deleteAbout')} onClose={close}>
          <DialogActions>
            <Button
              tone="danger"
              onClick={() => {
                visit(href({}));
                removeElement(doc, id);
              }}
            >
              {t('delete')}
            </Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}
