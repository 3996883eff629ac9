import { useLocale, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { Question } from '@bentang/documents/imports';
import { Button } from '../../_ui/button';
import { Select } from '../../_ui/select';

interface Answering {
  readonly onAnswer: (id: string, values: readonly string[]) => void;
}

/** A longer list is searched, and only so many of it are shown. */
const [FEW, SHOWN] = [5, 200];

function Many({ question: { id, label, options, chosen }, onAnswer }: Answering & { question: Question }): ReactNode {
  const t = useTranslations('imports');
  const language = useLocale();
  const [sought, setSought] = useState('');
  const ticked = new Set(chosen);
  const found = options.filter((option) => option.label[language].toLowerCase().includes(sought.trim().toLowerCase()));
  const set = (changed: typeof options, on: boolean): void => {
    const values = new Set(changed.map(({ value }) => value));
    onAnswer(id, on ? [...chosen, ...values] : chosen.filter((value) => !values.has(value)));
  };
  const isFull = found.every(({ value }) => ticked.has(value));
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1 font-medium">
        {label[language]}{' '}
        <span className="font-normal text-muted">{t('chosen', { count: chosen.length, of: options.length })}</span>
      </legend>
      {options.length > FEW && (
        <div className="mb-1 flex gap-1">
          <input
            aria-label={t('find')}
            placeholder={t('find')}
            className="control min-w-0 flex-1"
            value={sought}
            onChange={({ target }) => setSought(target.value)}
          />
          <Button tone="quiet" onClick={() => set(found, !isFull)}>
            {t(isFull ? 'none' : 'all')}
          </Button>
        </div>
      )}
      <div className="max-h-28 overflow-y-auto rounded-md border px-2 py-1">
        {found.slice(0, SHOWN).map((option) => (
          <label key={option.value} className="flex items-center gap-2 wrap-anywhere">
            <input
              type="checkbox"
              checked={ticked.has(option.value)}
              onChange={({ target }) => set([option], target.checked)}
            />
            {option.label[language]}
          </label>
        ))}
        {found.length > SHOWN && <p className="text-xs text-muted">{t('more', { count: found.length - SHOWN })}</p>}
      </div>
    </fieldset>
  );
}

function One({ question: { id, label, options, chosen }, onAnswer }: Answering & { question: Question }): ReactNode {
  const t = useTranslations('imports');
  const language = useLocale();
  const named = options.map((option) => ({ value: option.value, label: option.label[language] }));
  return (
    <div className="grid min-w-0 grid-cols-1 content-start gap-1">
      <span className="font-medium wrap-anywhere">{label[language]}</span>
      <Select
        label={label[language]}
        value={chosen[0] ?? ''}
        options={chosen.length > 0 ? named : [{ value: '', label: t('choose') }, ...named]}
        onChange={(value) => onAnswer(id, [value])}
      />
    </div>
  );
}

export function Questions({ questions, onAnswer }: Answering & { questions: readonly Question[] }): ReactNode {
  return (
    <div className="grid gap-3 empty:hidden sm:grid-cols-2 lg:grid-cols-4">
      {questions.map((question) => {
        const Answer = question.many ? Many : One;
        return <Answer key={question.id} question={question} onAnswer={onAnswer} />;
      })}
    </div>
  );
}
