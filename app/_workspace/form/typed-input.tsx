import { useTranslations } from 'next-intl';
import { useEffect, useRef, useState, type ComponentProps, type KeyboardEvent, type ReactNode } from 'react';
import type { NumberField, TextField } from '@bentang/elements/fields';
import { formatUnit } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { classes } from '../../_ui/classes';
import { useWorkspace } from '../context';
import { historyKey } from '../shell/history-buttons';
import { cellText, entryOf, type Entry } from './entry';

const PAUSE_MS = 500;
const MAX_NUMBER_LENGTH = 200;

interface Draft {
  readonly text: string;
  readonly committed: boolean;
  /** The cell before the typing began, and as this user last knew it. */
  readonly before: unknown;
  readonly known: unknown;
}

interface TypedInputProps extends Omit<ComponentProps<'input'>, 'value'> {
  readonly field: NumberField | TextField;
  readonly stored: unknown;
  /** In a table, the column's heading has the unit. */
  readonly bare: boolean;
  readonly onCommit: (value: Entry['value'], typed: string) => void;
}

/**
 * Commits on Enter, on leaving, and after a pause in plausible text. Escape goes back to the value before the typing.
 * Typed text stays for as long as the field has the focus, whatever a teammate puts in the cell.
 */
export function TypedInput({ field, stored, bare, onCommit, ...input }: TypedInputProps): ReactNode {
  const t = useTranslations('form');
  const { mark } = usePreferences();
  const { editable, setTyping } = useWorkspace();
  const [draft, setDraft] = useState<Draft>();
  const pause = useRef<ReturnType<typeof setTimeout>>(undefined);
  if (draft && !editable) setDraft(undefined);

  const overtaken =
    draft !== undefined && !Object.is(stored, draft.known) && stored !== entryOf(field, draft.text, mark).value;
  const pending = draft !== undefined && (!draft.committed || overtaken);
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

  const finish = (text: string | false | undefined): void => {
    if (typeof text === 'string') onCommit(entryOf(field, text, mark).value, text);
    setDraft(undefined);
  };
  const type = (text: string): void => {
    const typed = { before: stored, known: stored, ...draft, text, committed: false };
    const { value, plausible } = entryOf(field, text, mark);
    setDraft(typed);
    clearTimeout(pause.current);
    if (!plausible) return;
    pause.current = setTimeout(() => {
      onCommit(value, text);
      setDraft({ ...typed, known: value, committed: true });
    }, PAUSE_MS);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') finish(pending && draft.text);
    if (event.key === 'Escape')
      finish(draft && !overtaken && draft.known !== draft.before && cellText(draft.before, mark));
    if (historyKey(event) && !pending) finish(false);
  };

  const unit = field.type === 'number' && !bare ? formatUnit(field.unit) : undefined;
  return (
    <>
      <input
        {...input}
        data-shared={!pending}
        data-draft={draft !== undefined}
        className={classes(
          'control',
          field.type === 'number' && 'text-right tabular-nums',
          unit !== undefined && 'pr-11',
        )}
        value={draft?.text ?? cellText(stored, mark)}
        readOnly={!editable}
        maxLength={field.type === 'text' ? field.maxLength : MAX_NUMBER_LENGTH}
        autoComplete="off"
        spellCheck={false}
        onChange={({ target }) => type(target.value)}
        onBlur={() => finish(draft?.committed === false && draft.text)}
        onKeyDown={onKeyDown}
      />
      {unit && <span className="pointer-events-none absolute top-1.5 right-0 w-10 text-xs text-muted">{unit}</span>}
      {overtaken && (
        <p
          role="alert"
          className="absolute top-full right-0 z-20 mt-1 w-56 rounded-md border border-warn/30 bg-warn-wash px-2 py-1 text-xs text-warn shadow-md"
        >
          {t('overtaken', { value: cellText(stored, mark) || '–' })}
        </p>
      )}
    </>
  );
}
