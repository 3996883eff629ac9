import { useEffect, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import type { NumberField, TextField } from '@bentang/elements/fields';
import { formatUnit } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { classes } from '../../_ui/classes';
import { useWorkspace } from '../context';
import { cellText, entryOf, type Entry } from './entry';

const PAUSE_MS = 500;
const MAX_NUMBER_LENGTH = 200;

interface TypedInputProps extends Omit<ComponentProps<'input'>, 'value'> {
  readonly field: NumberField | TextField;
  readonly stored: unknown;
  readonly onCommit: (value: Entry['value'], typed: string) => void;
}

/** Commits on Enter, on leaving, and after a pause in plausible text. Escape goes back to the value before the typing. */
export function TypedInput({ field, stored, onCommit, ...input }: TypedInputProps): ReactNode {
  const { mark } = usePreferences();
  const { editable, setTyping } = useWorkspace();
  const [draft, setDraft] = useState<{ text: string; before: string; committed: boolean }>();
  const pause = useRef<ReturnType<typeof setTimeout>>(undefined);

  // Once committed, the typed text gives way to a teammate's later value.
  if (draft?.committed && entryOf(field, draft.text, mark).value !== stored) setDraft(undefined);

  const pending = draft?.committed === false;
  useEffect(() => {
    if (!pending) return undefined;
    const warn = (event: Event): void => event.preventDefault();
    setTyping(true);
    addEventListener('beforeunload', warn);
    return () => {
      setTyping(false);
      removeEventListener('beforeunload', warn);
      clearTimeout(pause.current);
    };
  }, [pending, setTyping]);

  const commit = (text: string): void => onCommit(entryOf(field, text, mark).value, text);
  const finish = (text = pending ? draft.text : undefined): void => {
    if (text !== undefined) commit(text);
    setDraft(undefined);
  };
  const type = (text: string): void => {
    const before = draft?.before ?? cellText(stored, mark);
    setDraft({ text, before, committed: false });
    clearTimeout(pause.current);
    if (!entryOf(field, text, mark).plausible) return;
    pause.current = setTimeout(() => {
      commit(text);
      setDraft({ text, before, committed: true });
    }, PAUSE_MS);
  };

  const unit = field.type === 'number' ? formatUnit(field.unit) : undefined;
  return (
    <>
      <input
        {...input}
        className={classes('control', unit !== undefined && 'pr-11 text-right tabular-nums')}
        value={draft?.text ?? cellText(stored, mark)}
        readOnly={!editable}
        maxLength={field.type === 'text' ? field.maxLength : MAX_NUMBER_LENGTH}
        autoComplete="off"
        spellCheck={false}
        onChange={({ target }) => type(target.value)}
        onBlur={() => finish()}
        onKeyDown={({ key }) => {
          if (key === 'Enter') finish();
          if (key === 'Escape') finish(draft?.before);
        }}
      />
      {unit && <span className="pointer-events-none absolute top-1.5 right-0 w-10 text-xs text-muted">{unit}</span>}
    </>
  );
}
