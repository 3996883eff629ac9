import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { LIMITS } from '@/server/api/limits';
import { useApi } from '../_lib/api';
import { Button } from '../_ui/button';
import { Dialog, DialogActions } from '../_ui/dialog';
import { Form, TextField } from '../_ui/form';
import { ErrorNotice } from '../_ui/notice';
import { hrefOf } from '../_workspace/place';

const BLANK = '';

export function NewProjectDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations('projects');
  const [api, router] = [useApi(), useRouter()];
  const templates = useQuery(api.projects.templates.queryOptions());
  const create = useMutation(
    api.projects.create.mutationOptions({ onSuccess: ({ id }) => router.push(hrefOf(id, {})) }),
  );
  const examples = (templates.data ?? []).map(({ id, name, revised }) => ({
    id,
    name,
    about: t(revised ? 'revised' : 'published'),
  }));
  // Shown alone, the blank project would seem chosen, and lose that to the first template once they arrive.
  const options = templates.isPending ? [] : [...examples, { id: BLANK, name: t('blank'), about: t('blankAbout') }];
  const [picked, setPicked] = useState<string>();
  const template = picked ?? options[0]?.id;
  return (
    <Dialog title={t('new')} onClose={onClose}>
      <Form onSubmit={(value) => create.mutate({ name: value('name'), template: template || undefined })}>
        <TextField label={t('name')} name="name" maxLength={LIMITS.name} autoComplete="off" />
        <fieldset className="grid gap-1.5">
          <legend className="mb-1 font-medium">{t('startFrom')}</legend>
          {options.map(({ id, name, about }) => (
            <label
              key={id}
              className="flex cursor-pointer items-start gap-2.5 rounded-md border px-3 py-2 has-checked:border-accent has-checked:bg-accent-wash"
            >
              <input
                type="radio"
                name="template"
                className="mt-0.75"
                checked={id === template}
                onChange={() => setPicked(id)}
              />
              <span>
                <span className="block font-medium">{name}</span>
                <span className="text-muted">{about}</span>
              </span>
            </label>
          ))}
        </fieldset>
        <ErrorNotice error={create.error ?? templates.error} />
        <DialogActions>
          <Button type="submit" tone="primary" disabled={templates.isPending || create.isPending || create.isSuccess}>
            {t('create')}
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
