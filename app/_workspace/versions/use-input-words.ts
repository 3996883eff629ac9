import { useTranslations } from 'next-intl';
import { fieldAt, nameOf, withoutRow, type CellValue } from '@bentang/project/document';
import { formatQuantity } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { useWorkspace } from '../context';

/** As many as a fingerprint has, so that no change is rounded away. */
export const EXACT_DIGITS = 9;

interface InputWords {
  /** With its group, or its table and row. */
  readonly label: string;
  readonly written: (value: CellValue) => string;
}

/** Puts an input of a kind into words, from its path or its cell's key. */
export function useInputWords(): (kind: string | undefined, key: string) => InputWords {
  const t = useTranslations('form');
  const { language, mark } = usePreferences();
  const { kinds, content } = useWorkspace();
  return (kind, key) => {
    const fields = kinds.find(({ id }) => id === kind)?.inputs ?? {};
    const field = fieldAt(fields, key);
    const table = withoutRow(key);
    const within = fieldAt(fields, table === key ? key.replace(/\.?[^.]*$/, '') : table);
    const row = /^\.(\d+)/.exec(key.slice(table.length))?.[1];
    const [own, outer] = [field?.label[language] ?? key, within?.label[language] ?? ''];
    const name = own.toLowerCase().includes(outer.toLowerCase().replace(/s$/, '')) ? own : `${outer} › ${own}`;
    return {
      label: row === undefined ? name : t('inRow', { label: name, row: Number(row) + 1 }),
      written(value) {
        if (value === null || value === '') return '–';
        if (field?.type === 'link') return nameOf(content, String(value));
        if (field?.type === 'choice')
          return field.options.find((each) => each.value === String(value))?.label[language] ?? String(value);
        return typeof value === 'number'
          ? formatQuantity(value, field?.type === 'number' ? field.unit : '-', mark, EXACT_DIGITS)
          : `“${value}”`;
      },
    };
  };
}
