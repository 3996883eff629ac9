import { simpleDiffStringWithCursor } from 'lib0/diff';
import { useTranslations } from 'next-intl';
import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import * as Y from 'yjs';
import { notesOf } from '@bentang/project/document';
import { useWorkspace } from '../context';

const MAX_NOTES_LENGTH = 20_000;

/** Keeps the text area equal to the shared text, with the caret among the same letters while others type. */
function bind(area: HTMLTextAreaElement, notes: Y.Text, doc: Y.Doc): () => void {
  let selection: Y.RelativePosition[] = [];
  const remember = (): void => {
    selection = [area.selectionStart, area.selectionEnd].map((at) =>
      Y.createRelativePositionFromTypeIndex(notes, at, -1),
    );
  };
  const show = (): void => {
    if (area.value === notes.toJSON()) return;
    area.value = notes.toJSON();
    const [start = 0, end = 0] = selection.map((at) => Y.createAbsolutePositionFromRelativePosition(at, doc)?.index);
    if (document.activeElement === area) area.setSelectionRange(start, end);
  };
  const store = (): void => {
    const { index, remove, insert } = simpleDiffStringWithCursor(notes.toJSON(), area.value, area.selectionStart);
    doc.transact(() => {
      notes.delete(index, remove);
      notes.insert(index, insert);
    });
  };
  show();
  doc.on('beforeAllTransactions', remember);
  notes.observe(show);
  area.addEventListener('input', store);
  return () => {
    doc.off('beforeAllTransactions', remember);
    notes.unobserve(show);
    area.removeEventListener('input', store);
  };
}

/** The notes of an element, or without one those of the project. No result rests on them. */
export function Notes({ elementId }: { elementId?: string }): ReactNode {
  const t = useTranslations('form');
  const { doc, editable } = useWorkspace();
  const id = useId();
  const area = useRef<HTMLTextAreaElement>(null);
  const notes = notesOf(doc, elementId);
  useLayoutEffect(() => (area.current && notes ? bind(area.current, notes, doc) : undefined), [notes, doc]);
  return (
    <div className="grid gap-1.5" hidden={!editable && !notes?.length}>
      <label htmlFor={id} className="font-semibold">
        {t('notes')}
      </label>
      <textarea
        id={id}
        ref={area}
        data-shared
        readOnly={!editable}
        maxLength={MAX_NOTES_LENGTH}
        className="control field-sizing-content min-h-16 py-1.5"
      />
    </div>
  );
}
