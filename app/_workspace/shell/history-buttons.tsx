import { Redo2, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useSyncExternalStore, type ReactNode } from 'react';
import { elementKind, elementName, elementsOf, nameOf } from '@bentang/project/document';
import { isTyping, useKeyDown } from '../../_lib/use-keys';
import { IconButton } from '../../_ui/button';
import { toast } from '../../_ui/toast';
import { useChangeWords } from '../audit/use-change-words';
import { useWorkspace } from '../context';

type Direction = 'undo' | 'redo';

export function historyKey({
  key,
  ctrlKey,
  metaKey,
  shiftKey,
}: Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'shiftKey'>): Direction | undefined {
  const letter = ctrlKey || metaKey ? key.toLowerCase() : '';
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  return letter === 'y' ? 'redo' : undefined;
}

/** It says what it did, since that may be in another element. */
export function useHistory(): (direction: Direction) => void {
  const t = useTranslations('history');
  const { live, content } = useWorkspace();
  const inWords = useChangeWords();
  return (direction) => {
    const [first, ...rest] = live.history.go(direction);
    if (!first) return toast(t(`nothing.${direction}`));
    const id = first.element;
    const element = id && {
      kind: elementKind(live.doc, id),
      name: elementsOf(live.doc).has(id) ? elementName(live.doc, id) : nameOf(content, id),
    };
    toast(t(`done.${direction}`, { what: inWords(first, element || undefined), more: rest.length }));
  };
}

function HistoryButton({ direction }: { direction: Direction }): ReactNode {
  const t = useTranslations('history');
  const { live } = useWorkspace();
  const go = useHistory();
  const can = useSyncExternalStore(live.subscribe, () => live.history.can(direction));
  return (
    <IconButton
      icon={direction === 'undo' ? Undo2 : Redo2}
      label={t(direction)}
      disabled={!can}
      onClick={() => go(direction)}
    />
  );
}

export function HistoryButtons(): ReactNode {
  const go = useHistory();
  useKeyDown((event) => {
    const direction = historyKey(event);
    // Text that is not in the shared document has the browser's own undo.
    if (!direction || (isTyping(event.target) && event.target.dataset.shared !== 'true')) return;
    event.preventDefault();
    go(direction);
  });
  return (
    <div className="flex">
      <HistoryButton direction="undo" />
      <HistoryButton direction="redo" />
    </div>
  );
}
