import { useTranslations } from 'next-intl';
import type { Change } from '@bentang/project/document';
import type { EditedElement } from '@/server/audit/events';
import { useInputWords } from '../versions/use-input-words';

/** Puts one change of an edit into a line. */
export function useChangeWords(): (change: Change, element: EditedElement | undefined) => string {
  const t = useTranslations('changes');
  const wordsFor = useInputWords();
  return (change, element) => {
    const name = element?.name ?? change.element;
    if (name === undefined) return t('projectNotes');
    if (change.what === 'renamed') return t('renamed', { name, before: String(change.before) });
    if (!('key' in change)) return t(change.what, { name, failing: element?.failing ?? 0 });
    const { label, written } = wordsFor(element?.kind, change.key);
    if (change.what !== 'set') return t(change.what, { name, label });
    return `${name} › ${label}: ${written(change.before)} → ${written(change.after)}`;
  };
}
