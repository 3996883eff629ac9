import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { tallyOf } from '@bentang/project/result';
import { LIMITS } from '@/server/api/limits';
import { useApi } from '../../_lib/api';
import { TallyBadge } from '../../_projects/tally-badge';
import { Button } from '../../_ui/button';
import { Dialog, DialogActions } from '../../_ui/dialog';
import { Form, TextField } from '../../_ui/form';
import { ErrorNotice, Notice } from '../../_ui/notice';
import { useWorkspace } from '../context';
import { useLiveStatus } from '../live/use-live-document';

export function SubmitDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations('submit');
  const { project, versions, overview, current, inputsHash, live } = useWorkspace();
  const { saved, online } = useLiveStatus(live);
  const submit = useMutation(useApi().versions.submit.mutationOptions({ onSuccess: onClose }));
  const [latest] = versions;
  return (
    <Dialog title={t('open')} description={t('about')} onClose={onClose}>
      <Form onSubmit={(value) => submit.mutate({ projectId: project.id, message: value('message'), inputsHash })}>
        <TextField
          label={t('message')}
          hint={t('messageHint')}
          name="message"
          maxLength={LIMITS.message}
          autoComplete="off"
        />
        <p className="flex rounded-md bg-wash px-3 py-2">
          <TallyBadge tally={current && overview ? tallyOf(overview.elements) : null} />
        </p>
        {latest?.inputsHash === inputsHash && !submit.isPending && (
          <Notice tone="info">{t('unchanged', { number: latest.number })}</Notice>
        )}
        {!online && <Notice tone="warn">{t('offline')}</Notice>}
        <ErrorNotice error={submit.error} />
        <DialogActions>
          <Button type="submit" tone="primary" disabled={!saved || !online || !current || submit.isPending}>
            {t('submit', { number: (latest?.number ?? 0) + 1 })}
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
