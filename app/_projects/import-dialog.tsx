import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { isRecord } from '@bentang/elements/fields';
import { parseJson } from '@bentang/project/json';
import { LIMITS } from '@/server/api/limits';
import { useApi } from '../_lib/api';
import { Button } from '../_ui/button';
import { Dialog, DialogActions } from '../_ui/dialog';
import { Form, TextField } from '../_ui/form';
import { ErrorNotice, Notice } from '../_ui/notice';
import { hrefOf } from '../_workspace/place';

export function ImportDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations('projects');
  const router = useRouter();
  const create = useMutation(
    useApi().projects.import.mutationOptions({ onSuccess: ({ id }) => router.push(hrefOf(id, {})) }),
  );
  const read = useMutation({
    async mutationFn(chosen: File) {
      create.reset();
      if (chosen.size > LIMITS.bytes)
        throw new Error(t('tooLarge', { name: chosen.name, megabytes: LIMITS.bytes / 2 ** 20 }));
      const file = parseJson(new Uint8Array(await chosen.arrayBuffer()), chosen.name);
      return { file, name: isRecord(file) && typeof file.name === 'string' ? file.name : chosen.name };
    },
  });
  return (
    <Dialog title={t('import')} description={t('importAbout')} onClose={onClose}>
      <Form onSubmit={(value) => create.mutate({ name: value('name'), file: read.data?.file })}>
        <input
          type="file"
          accept=".json,application/json"
          aria-label={t('file')}
          className="control p-1 text-muted file:mr-3 file:rounded file:bg-ink/8 file:px-2.5 file:py-1 file:font-medium file:text-ink"
          onChange={({ target }) => (target.files?.[0] ? read.mutate(target.files[0]) : read.reset())}
        />
        {read.data && (
          <TextField
            label={t('name')}
            name="name"
            defaultValue={read.data.name}
            maxLength={LIMITS.name}
            autoComplete="off"
          />
        )}
        {read.error && <Notice tone="fail">{read.error.message}</Notice>}
        <div className="whitespace-pre-line empty:hidden">
          <ErrorNotice error={create.error} />
        </div>
        <DialogActions>
          <Button type="submit" tone="primary" disabled={!read.data || create.isPending || create.isSuccess}>
            {t('import')}
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
