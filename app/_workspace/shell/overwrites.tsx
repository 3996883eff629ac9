import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useSyncExternalStore, type ReactNode } from 'react';
import {
  cellOf,
  cellsOf,
  elementKind,
  elementName,
  elementsOf,
  rowKeys,
  rowOf,
  setCell,
  withoutRow,
} from '@bentang/project/document';
import { Button, IconButton } from '../../_ui/button';
import { useWorkspace } from '../context';
import type { Overwrite } from '../live/own-edits';
import { useInputWords } from '../versions/use-input-words';

const SHOWN = 3;

function Told({ overwrite }: { overwrite: Overwrite }): ReactNode {
  const t = useTranslations('overwrites');
  const { live, mayEdit } = useWorkspace();
  const { doc } = live;
  const { element, key, value, theirs, by } = overwrite;
  const row = rowOf(key) ?? '';
  const index = rowKeys(cellsOf(doc, element), withoutRow(key)).indexOf(row);
  const { label, written } = useInputWords()(
    elementKind(doc, element),
    index < 0 ? key : key.replace(row, `${withoutRow(key)}.${index}`),
  );
  const words = {
    name: by ?? t('someone'),
    label: elementsOf(doc).has(element) ? `${elementName(doc, element)} › ${label}` : label,
    mine: written(value),
    theirs: written(theirs ?? null),
  };
  return (
    <li className="flex items-start gap-1">
      <p className="min-w-0 flex-1 py-1 wrap-anywhere">{t(theirs === undefined ? 'deleted' : 'replaced', words)}</p>
      {mayEdit && cellOf(doc, element, row || key) !== undefined && (
        <Button onClick={() => setCell(doc, element, key, value)}>{t('restore')}</Button>
      )}
      <IconButton icon={X} label={t('dismiss')} onClick={() => live.own.dismiss([overwrite])} />
    </li>
  );
}

/** Tells the user of values of theirs that a teammate's edit has replaced. It stays until dismissed. */
export function Overwrites(): ReactNode {
  const t = useTranslations('overwrites');
  const { live } = useWorkspace();
  const overwritten = useSyncExternalStore(live.subscribe, () => live.own.overwritten);
  if (overwritten.length === 0) return null;
  return (
    <div
      role="alert"
      className="pointer-events-auto rounded-lg border border-warn/30 bg-warn-wash py-1.5 pr-1.5 pl-3 shadow-lg"
    >
      <ul className="grid gap-1">
        {overwritten.slice(0, SHOWN).map((overwrite) => (
          <Told key={`${overwrite.element}/${overwrite.key}`} overwrite={overwrite} />
        ))}
      </ul>
      {overwritten.length > SHOWN && (
        <button type="button" className="link py-1" onClick={() => live.own.dismiss(overwritten)}>
          {t('dismissAll', { count: overwritten.length })}
        </button>
      )}
    </div>
  );
}
