import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import type { Proposal } from '@bentang/project';
import { cellsOf, keyOfPath, nameOf, setCell } from '@bentang/project/document';
import { formatRatio } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { useApi } from '../../_lib/api';
import { Button } from '../../_ui/button';
import { Dialog, DialogActions } from '../../_ui/dialog';
import { ErrorNotice, Notice } from '../../_ui/notice';
import { Select } from '../../_ui/select';
import { toast } from '../../_ui/toast';
import { AidProgress } from '../aids/aid-progress';
import { useAid } from '../aids/use-aid';
import { useWorkspace } from '../context';
import { ProposalView } from './proposal-view';
import { freeRanges, VariableTable, type Choices } from './variable-table';

const TARGETS = [1, 0.98, 0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.6, 0.5];

export function SizeDialog({ elementId, onClose }: { elementId: string; onClose: () => void }): ReactNode {
  const t = useTranslations('sizing');
  const { mark } = usePreferences();
  const { project, content, doc, inputsHash } = useWorkspace();
  const run = useAid('size');
  const { isBehind, isBusy, isStale, result } = run;
  const {
    data: variables,
    error,
    refetch,
  } = useQuery(
    useApi().aids.variables.queryOptions({ projectId: project.id, elementId }, { enabled: false, gcTime: 0 }),
  );
  useEffect(() => void (isBehind || refetch()), [inputsHash, isBehind, refetch]);
  const [choices, setChoices] = useState<Choices>({});
  const [target, setTarget] = useState(1);
  const [keepLinked, setKeepLinked] = useState(true);
  const free = freeRanges(variables ?? [], choices);

  function accept({ changes }: Proposal): void {
    // One transaction, and so one step to undo.
    doc.transact(() => {
      for (const { element, path, after } of changes)
        setCell(doc, element, keyOfPath(cellsOf(doc, element), path), after);
    });
    toast(t('accepted', { count: changes.length }));
    onClose();
  }

  const start = (): void => run.start({ elementId, target, free, ignoreLinked: !keepLinked });
  return (
    <Dialog
      wide
      title={t('title', { name: nameOf(content, elementId) })}
      description={result ? undefined : t('about')}
      onClose={onClose}
    >
      {result ? (
        <div className="grid grid-cols-1 gap-3">
          <div className="max-h-[64vh] overflow-y-auto">
            <ProposalView proposal={result} />
          </div>
          {isStale && <Notice tone="warn">{t('stale')}</Notice>}
          <DialogActions>
            <Button onClick={run.reset}>{t('back')}</Button>
            {isStale && (
              <Button disabled={isBehind} onClick={start}>
                {t('again')}
              </Button>
            )}
            {result.passes && result.changes.length > 0 && (
              <Button tone="primary" disabled={isStale} onClick={() => accept(result)}>
                {t('accept')}
              </Button>
            )}
          </DialogActions>
        </div>
      ) : (
        <div className="grid grid-cols-1 gap-3">
          <fieldset disabled={isBusy} className="grid min-w-0 grid-cols-1 gap-3 disabled:opacity-60">
            {variables?.length === 0 && <Notice tone="info">{t('noVariables')}</Notice>}
            {variables?.length ? (
              <VariableTable elementId={elementId} variables={variables} choices={choices} onChange={setChoices} />
            ) : null}
            <div className="flex flex-wrap items-center gap-x-6 gap-y-2">
              <span className="flex items-center gap-2 whitespace-nowrap">
                <span aria-hidden className="font-medium">
                  {t('target')}
                </span>
                <Select
                  label={t('target')}
                  className="w-20!"
                  value={target}
                  options={TARGETS.map((value) => ({ value, label: formatRatio(value, mark) }))}
                  onChange={setTarget}
                />
                <span className="text-xs text-muted">{t('targetAbout')}</span>
              </span>
              <label className="flex items-center gap-2">
                <input
                  type="checkbox"
                  checked={keepLinked}
                  onChange={({ target: box }) => setKeepLinked(box.checked)}
                />
                {t('keepLinked')}
              </label>
            </div>
          </fieldset>
          {isBehind && <Notice tone="warn">{t('unsaved')}</Notice>}
          <ErrorNotice error={error} />
          <AidProgress run={run} />
          <DialogActions>
            <Button tone="primary" disabled={isBehind || isBusy || free.length === 0} onClick={start}>
              {t('start')}
            </Button>
          </DialogActions>
        </div>
      )}
    </Dialog>
  );
}
