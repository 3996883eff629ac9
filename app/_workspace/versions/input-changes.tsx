import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { ElementDifference } from '@/server/versions/compare';
import { useInputWords } from './use-input-words';

const SHOWN_AT_FIRST = 20;

export function BeforeAndAfter({ before, after }: { before: ReactNode; after: ReactNode }): ReactNode {
  return (
    <span className="tabular-nums">
      {before} → <strong className="font-semibold">{after}</strong>
    </span>
  );
}

/** An element's changed inputs: old, new, and by whom. `named` adds the element's name to each. */
export function InputChanges({ element, named }: { element: ElementDifference; named?: boolean }): ReactNode {
  const t = useTranslations('versions');
  const wordsFor = useInputWords();
  const [limit, setLimit] = useState(SHOWN_AT_FIRST);
  return (
    <ul className="grid grid-cols-1 gap-0.5">
      {element.inputs.slice(0, limit).map(({ path, before, after, by }) => {
        const { label, written } = wordsFor(element.kind, path);
        return (
          <li key={path} className="wrap-anywhere">
            {named && `${element.after ?? element.before} › `}
            {label}: <BeforeAndAfter before={written(before)} after={written(after)} />
            {by && <span className="text-xs text-muted"> {t('by', { name: by })}</span>}
          </li>
        );
      })}
      {element.inputs.length > limit && (
        <li>
          <button type="button" className="link" onClick={() => setLimit(limit * 10)}>
            {t('more', { count: element.inputs.length - limit })}
          </button>
        </li>
      )}
    </ul>
  );
}
