import { useMutation } from '@tanstack/react-query';
import { useLocale, useTranslations } from 'next-intl';
import { useMemo, useState, type ReactNode } from 'react';
import {
  checkSize,
  IMPORT_LIMITS,
  ImportProblem,
  openSource,
  previewImport,
  type Answers,
  type Target,
} from '@bentang/documents/imports';
import type { ProjectElement } from '@bentang/project/document';
import { Button } from '../../_ui/button';
import { Dialog, DialogActions } from '../../_ui/dialog';
import { Notice } from '../../_ui/notice';
import { Segmented } from '../../_ui/segmented';
import { toast } from '../../_ui/toast';
import { useWorkspace } from '../context';
import { applyImport } from './apply';
import { EditsPreview } from './edits-preview';
import { Questions } from './questions';

interface ImportDialogProps {
  readonly element: ProjectElement;
  readonly targets: readonly Target[];
  readonly onClose: () => void;
}

/** The file is read in the browser. Only the edit reaches the server. */
export function ImportDialog({ element, targets, onClose }: ImportDialogProps): ReactNode {
  const t = useTranslations('imports');
  const language = useLocale();
  const { doc } = useWorkspace();
  const [chosen, setChosen] = useState('0');
  const [answers, setAnswers] = useState<Answers>({});
  const opened = useMutation({
    async mutationFn(file: File) {
      setAnswers({});
      checkSize(file.size);
      return { name: file.name, source: await openSource(new Uint8Array(await file.arrayBuffer())) };
    },
  });
  const [target, file] = [targets[Number(chosen)] ?? targets[0], opened.data];
  const preview = useMemo(() => file && target && previewImport(file.source, target, answers), [file, target, answers]);
  if (!target) return null;

  const { error } = opened;
  const problem =
    error instanceof ImportProblem ? error.words[language] : error ? t('unreadable') : preview?.problem?.[language];
  const isAsking = preview?.questions.some((question) => question.chosen.length === 0);
  const warnings = preview?.warnings.map((each) => each[language]) ?? [];
  const nameOf = ({ format, within }: Target): string =>
    format === 'forces' ? within.map((label) => label[language]).join(' › ') : t(`formats.${format}`);

  function apply(): void {
    if (!preview?.result || !file || !target) return;
    const answered = preview.questions.map(({ label, options, chosen: values }) => {
      const names = options.filter(({ value }) => values.includes(value)).map((option) => option.label[language]);
      return `${label[language]}: ${names.slice(0, 20).join(', ')}${names.length > 20 ? ', …' : ''}`;
    });
    const heading = t('remark', { what: t(`formats.${target.format}`), name: file.name });
    applyImport(doc, element.id, preview.result, [heading, ...answered, ...warnings].join('\n- '));
    toast(t('done', { name: file.name }));
    onClose();
  }

  return (
    <Dialog
      title={t('title', { name: element.name })}
      description={t(`about.${target.format}`, { megabytes: IMPORT_LIMITS.bytes / 2 ** 20 })}
      wide
      onClose={onClose}
    >
      <div className="grid grid-cols-1 gap-3">
        <div className="flex flex-wrap items-center gap-2">
          {targets.length > 1 && (
            <Segmented
              label={t('into')}
              value={chosen}
              options={targets.map((each, i) => ({ value: String(i), label: nameOf(each) }))}
              onChange={setChosen}
            />
          )}
          <input
            type="file"
            aria-label={t('file')}
            className="control w-auto! min-w-56 flex-1 p-1 text-muted file:mr-3 file:rounded file:bg-ink/8 file:px-2.5 file:py-1 file:font-medium file:text-ink"
            // So that the same file can be chosen again after it is corrected.
            onClick={({ currentTarget }) => (currentTarget.value = '')}
            onChange={({ target: { files } }) => files?.[0] && opened.mutate(files[0])}
          />
          <textarea
            aria-label={t('paste')}
            placeholder={t('paste')}
            rows={1}
            value=""
            className="control h-9 w-auto! min-w-56 flex-1 resize-none border-dashed py-2"
            onChange={({ target: { value } }) =>
              value.trim().length > 1 && opened.mutate(new File([value], t('clipboard')))
            }
          />
        </div>
        {preview && (
          <Questions
            questions={preview.questions}
            onAnswer={(id, values) => setAnswers({ ...answers, [id]: values })}
          />
        )}
        {problem && <Notice tone={isAsking ? 'info' : 'fail'}>{problem}</Notice>}
        {preview?.result && <EditsPreview edits={preview.result} />}
        {warnings.length > 0 && (
          <Notice tone="warn">
            <ul className="grid gap-0.5">
              {warnings.map((words, i) => (
                <li key={i}>{words}</li>
              ))}
            </ul>
          </Notice>
        )}
        {preview && file && (
          <section aria-label={t('how', { name: file.name })} className="wrap-anywhere">
            <h3 className="font-medium">{t('how', { name: file.name })}</h3>
            <p className="text-xs text-muted">{preview.notes.map((each) => each[language]).join(' ')}</p>
          </section>
        )}
        <DialogActions>
          <Button tone="primary" disabled={!preview?.result} onClick={apply}>
            {t('apply')}
          </Button>
        </DialogActions>
      </div>
    </Dialog>
  );
}
