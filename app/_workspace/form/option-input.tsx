import { useLocale, useTranslations } from 'next-intl';
import type { ComponentProps, ReactNode } from 'react';
import type { ChoiceField, LinkField } from '@bentang/elements/fields';
import { dependantsOf } from '@bentang/project/document';
import { useWorkspace } from '../context';
import { cellText } from './entry';
import { useForm } from './form-context';

interface OptionInputProps extends ComponentProps<'select'> {
  readonly field: ChoiceField | LinkField;
  readonly stored: unknown;
  readonly onCommit: (value: string | null) => void;
}

export function OptionInput({ field, stored, onCommit, ...select }: OptionInputProps): ReactNode {
  const t = useTranslations('form');
  const language = useLocale();
  const { editable, content, kinds } = useWorkspace();
  const { elementId } = useForm();
  const downstream =
    field.type === 'link' ? [elementId, ...dependantsOf(content, elementId, kinds).map(({ id }) => id)] : [];
  const options =
    field.type === 'choice'
      ? field.options.map(({ value, label }) => ({ value, label: label[language] }))
      : content.elements
          .filter(({ kind }) => field.kinds.includes(kind))
          .map(({ id, name }) => ({ value: id, label: name }));
  const value = cellText(stored, '.');
  const chosen = options.find((option) => option.value === value);
  return (
    <select
      {...select}
      data-shared
      className="control truncate"
      title={chosen?.label}
      value={value}
      disabled={!editable}
      onChange={({ target }) => onCommit(target.value || null)}
    >
      {/* Without these, a browser would show the first option as if it were chosen. */}
      {(value === '' || (field.type === 'link' && field.optional)) && <option value="">{t('none')}</option>}
      {!chosen && value !== '' && <option value={value}>{t('missing', { value })}</option>}
      {options.map((option) => (
        <option key={option.value} value={option.value} disabled={downstream.includes(option.value)}>
          {downstream.includes(option.value) ? t('wouldCycle', { name: option.label }) : option.label}
        </option>
      ))}
    </select>
  );
}
