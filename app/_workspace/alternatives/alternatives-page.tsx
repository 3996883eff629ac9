import { keepPreviousData, skipToken, useQuery } from '@tanstack/react-query';
import { GitBranch } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { LIMITS } from '@/server/api/limits';
import { useApi } from '../../_lib/api';
import { Button } from '../../_ui/button';
import { Empty, Page, Pending } from '../../_ui/page';
import { Stale } from '../../_ui/stale';
import { useWorkspace } from '../context';
import { useOpenDialog } from '../shell/dialogs';
import { SideBySide } from './side-by-side';

/** This project's socket says nothing of the others. */
const POLL_MS = 3000;

export function AlternativesPage(): ReactNode {
  const t = useTranslations('alternatives');
  const [api, open] = [useApi(), useOpenDialog()];
  const { project, mayEdit } = useWorkspace();
  const projectId = project.id;
  const list = useQuery(api.alternatives.list.queryOptions({ projectId }, { refetchInterval: POLL_MS }));
  const family = list.data ?? [];
  const [picked, setPicked] = useState<readonly string[]>();
  const others = family.filter(({ id, archived }) => id !== projectId && !archived).map(({ id }) => id);
  const wanted = picked ?? [projectId, ...others].slice(0, LIMITS.alternatives);
  const shown = family.filter(({ id }) => wanted.includes(id));
  const chosen = shown.map(({ id }) => id);
  const stamp = shown.map((each) => `${each.stamp} ${each.name}`).join();
  const compared = useQuery(
    api.alternatives.compare.queryOptions(family.length > 1 ? { projectId, chosen, stamp } : skipToken, {
      placeholderData: keepPreviousData,
      gcTime: 0,
    }),
  );
  const branch = mayEdit && (
    <Button icon={GitBranch} onClick={() => open('branch')}>
      {t('branch')}
    </Button>
  );
  if (!list.data) return <Pending query={list} />;
  return (
    <Page title={t('title')} about={t('about')} actions={branch} wide>
      {family.length < 2 ? (
        <Empty icon={GitBranch}>{t('empty')}</Empty>
      ) : (
        <div className="grid grid-cols-1 gap-3">
          <fieldset aria-label={t('choose')} className="flex flex-wrap gap-x-5 gap-y-1">
            {family.map(({ id, name, archived }) => (
              <label key={id} className="flex items-center gap-1.5 wrap-anywhere">
                <input
                  type="checkbox"
                  checked={chosen.includes(id)}
                  disabled={chosen.includes(id) ? chosen.length === 1 : chosen.length === LIMITS.alternatives}
                  onChange={({ target }) =>
                    setPicked(target.checked ? [...chosen, id] : chosen.filter((each) => each !== id))
                  }
                />
                {archived ? t('archived', { name }) : name}
              </label>
            ))}
          </fieldset>
          {compared.data && !compared.error ? (
            <Stale when={compared.isPlaceholderData || list.isError} className="grid grid-cols-1 gap-3">
              <SideBySide designs={compared.data} />
            </Stale>
          ) : (
            <Pending query={compared} />
          )}
        </div>
      )}
    </Page>
  );
}
