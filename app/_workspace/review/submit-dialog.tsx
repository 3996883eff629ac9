import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { tallyOf } from '@bentang/project/result';
import { LIMITS } from '@/server/api/limits';
import { useApi } from '../../_lib/api';
import { TallyBadge } from '../../_projects/tally-badge';
import { Button } from '../../_ui/button';
import { Dialog, DialogActions } from '../../_ui/dialog';
import { Form, TextField } from '../../_ui/form';
import { ErrorNotice, Notice } from '../../_ui/notice';
import { Select } from '../../_ui/select';
import { useWorkspace } from '../context';
import { useLiveStatus } from '../live/use-live-document';

export function SubmitDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations('submit');
  const { project, versions, overview, current, inputsHash, live } = useWorkspace();
  const { saved, online } = useLiveStatus(live);
  const api = useApi();
  const submit = useMutation(api.versions.submit.mutationOptions({ onSuccess: onClose }));
  const [latest] = versions;
  const { data: eligible, error } = useQuery(api.versions.reviewers.queryOptions({ projectId: project.id }));

  // It starts from the last version's reviewers and approvals.
  const [picked, setPicked] = useState<readonly string[]>();
  const [wanted, setWanted] = useState(latest?.approvals ?? 1);
  const ids = eligible?.map(({ id }) => id) ?? [];
  const earlier = ids.filter((id) => latest?.reviewers.includes(id));
  const reviewers = picked?.filter((id) => ids.includes(id)) ?? (earlier.length > 0 ? earlier : ids);
  const approvals = Math.max(1, Math.min(wanted, reviewers.length));
  const isReady = saved && online && current && eligible !== undefined && (reviewers.length > 0 || ids.length === 0);
  return (
    <Dialog title={t('open')} description={t('about')} onClose={onClose}>
      <Form
        onSubmit={(value) =>
          submit.mutate({ projectId: project.id, message: value('message'), inputsHash, reviewers, approvals })
        }
      >
        <TextField
          label={t('message')}
          hint={t('messageHint')}
          name="message"
          maxLength={LIMITS.message}
          autoComplete="off"
        />
        {eligible?.length === 0 && <Notice tone="warn">{t('noReviewers')}</Notice>}
        {eligible && eligible.length > 0 && (
          <div className="grid grid-cols-2 items-start gap-3">
            <fieldset className="grid min-w-0 grid-cols-1 gap-1">
              <legend className="mb-1 font-medium">{t('reviewers')}</legend>
              {eligible.map(({ id, name }) => (
                <label key={id} className="flex items-center gap-2 py-0.5">
                  <input
                    type="checkbox"
                    checked={reviewers.includes(id)}
                    onChange={({ target }) =>
                      setPicked(target.checked ? [...reviewers, id] : reviewers.filter((each) => each !== id))
                    }
                  />
                  <span className="truncate">{name}</span>
                </label>
              ))}
              {reviewers.length === 0 && <p className="text-xs text-fail">{t('nameOne')}</p>}
            </fieldset>
            <div className="grid gap-1">
              <span aria-hidden className="font-medium">
                {t('approvals')}
              </span>
              <Select
                label={t('approvals')}
                value={approvals}
                options={Array.from({ length: Math.max(1, reviewers.length) }, (_, i) => ({
                  value: i + 1,
                  label: String(i + 1),
                }))}
                onChange={setWanted}
              />
            </div>
          </div>
        )}
        <p className="flex rounded-md bg-wash px-3 py-2">
          <TallyBadge tally={current && overview ? tallyOf(overview.elements) : null} />
        </p>
        {latest?.inputsHash === inputsHash && !submit.isPending && (
          <Notice tone="info">{t('unchanged', { number: latest.number })}</Notice>
        )}
        {!online && <Notice tone="warn">{t('offline')}</Notice>}
        <ErrorNotice error={submit.error ?? error} />
        <DialogActions>
          <Button type="submit" tone="primary" disabled={!isReady || submit.isPending}>
            {t('submit', { number: (latest?.number ?? 0) + 1 })}
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
