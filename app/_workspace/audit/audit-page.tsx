import { useInfiniteQuery, useMutation, useQueryClient } from '@tanstack/react-query';
import { Download, ShieldCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useApi } from '../../_lib/api';
import { saveFile } from '../../_lib/save-file';
import { Button } from '../../_ui/button';
import { ErrorNotice, Notice } from '../../_ui/notice';
import { Page, Pending } from '../../_ui/page';
import { useWorkspace } from '../context';
import { AuditLine } from './audit-line';

export function AuditPage(): ReactNode {
  const t = useTranslations('audit');
  const [api, queryClient] = [useApi(), useQueryClient()];
  const { id: projectId, name } = useWorkspace().project;
  const [edits, setEdits] = useState(true);
  const log = useInfiniteQuery(
    api.audit.list.infiniteQueryOptions({ projectId, edits }, { getNextPageParam: (page) => page.nextCursor }),
  );
  const verify = useMutation({
    mutationFn: () => queryClient.fetchQuery(api.audit.verify.queryOptions({ projectId })),
  });
  const download = useMutation({
    mutationFn: () => queryClient.fetchQuery(api.audit.csv.queryOptions({ projectId }, { gcTime: 0 })),
    onSuccess: (csv) => saveFile(`${name} - ${t('title')}.csv`, 'text/csv', csv),
  });
  const actions = (
    <>
      <Button icon={ShieldCheck} disabled={verify.isPending} onClick={() => verify.mutate()}>
        {t('verify')}
      </Button>
      <Button icon={Download} disabled={download.isPending} onClick={() => download.mutate()}>
        {t('csv')}
      </Button>
    </>
  );
  return (
    <Page title={t('title')} about={t('about')} actions={actions}>
      <div className="grid grid-cols-1 gap-3">
        <ErrorNotice error={verify.error ?? download.error} />
        {verify.data?.brokenAt === null && (
          <Notice tone="info">
            {t('whole', { count: verify.data.head.number })} <code className="text-xs">{verify.data.head.hash}</code>
          </Notice>
        )}
        {verify.data?.brokenAt && <Notice tone="fail">{t('broken', { number: verify.data.brokenAt })}</Notice>}
        <label className="flex w-fit items-center gap-2">
          <input type="checkbox" checked={edits} onChange={({ target }) => setEdits(target.checked)} />
          {t('showEdits')}
        </label>
        {log.data ? (
          <ol aria-label={t('title')} className="list">
            {log.data.pages.flatMap(({ items }) => items.map((item) => <AuditLine key={item.first} item={item} />))}
          </ol>
        ) : (
          <Pending query={log} />
        )}
        {log.hasNextPage && (
          <Button disabled={log.isFetchingNextPage} onClick={() => void log.fetchNextPage()}>
            {t('older')}
          </Button>
        )}
      </div>
    </Page>
  );
}
