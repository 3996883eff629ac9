import { useTranslations } from 'next-intl';
import { useId, useRef, useState, type KeyboardEvent, type ReactNode, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { LIMITS } from '@/server/api/limits';
import { Avatar } from '../../_ui/avatar';
import { useWorkspace } from '../context';

interface MentionBoxProps {
  readonly label: string;
  readonly placeholder?: string;
  readonly value: string;
  readonly busy: boolean;
  readonly ref?: RefObject<HTMLTextAreaElement | null>;
  readonly onChange: (value: string) => void;
  /** On Ctrl+Enter. */
  readonly onSend: () => void;
}

/** A text area that offers the members' names after an @. */
export function MentionBox({
  label,
  placeholder = label,
  value,
  busy,
  ref,
  onChange,
  onSend,
}: MentionBoxProps): ReactNode {
  const t = useTranslations();
  const { members, user } = useWorkspace();
  const id = useId();
  const own = useRef<HTMLTextAreaElement>(null);
  const area = ref ?? own;
  const [caret, setCaret] = useState<number>();
  const [picked, setPicked] = useState(0);

  const typed = caret === undefined ? undefined : /(?<=^|[\s(])@([^@\n]{0,30})$/.exec(value.slice(0, caret))?.[1];
  const offered = members.filter(
    ({ id: memberId, name }) =>
      typed !== undefined && memberId !== user.id && ` ${name}`.toLowerCase().includes(` ${typed.toLowerCase()}`),
  );
  const chosen = offered[picked % offered.length];

  function insert(name: string): void {
    const before = `${value.slice(0, (caret ?? 0) - (typed?.length ?? 0))}${name} `;
    flushSync(() => onChange(before + value.slice(caret)));
    area.current?.setSelectionRange(before.length, before.length);
    setCaret(undefined);
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    const { key, ctrlKey, metaKey } = event;
    if (key === 'Enter' && (ctrlKey || metaKey)) onSend();
    else if (chosen && (key === 'Enter' || key === 'Tab')) insert(chosen.name);
    else if (chosen && (key === 'ArrowDown' || key === 'ArrowUp'))
      setPicked(picked + (key === 'ArrowUp' ? offered.length - 1 : 1));
    else if (key === 'Escape' && chosen) setCaret(undefined);
    else if (key === 'Escape') event.currentTarget.blur();
    else return;
    event.preventDefault();
  }

  return (
    <div className="relative flex flex-[1_1_16rem]">
      <textarea
        ref={area}
        aria-label={label}
        aria-controls={chosen && id}
        aria-activedescendant={chosen && `${id}-${chosen.id}`}
        placeholder={placeholder}
        className="control field-sizing-content resize-none py-0.75 pointer-coarse:py-1.75"
        maxLength={LIMITS.comment}
        readOnly={busy}
        value={value}
        onChange={({ target }) => {
          onChange(target.value);
          setCaret(target.selectionStart);
          setPicked(0);
        }}
        onBlur={() => setCaret(undefined)}
        onKeyDown={onKeyDown}
      />
      {chosen && (
        <ul
          id={id}
          role="listbox"
          aria-label={t('members.title')}
          className="absolute top-full z-30 mt-1 w-64 rounded-lg border bg-white p-1 shadow-lg"
        >
          {offered.map((member) => (
            <li
              key={member.id}
              id={`${id}-${member.id}`}
              role="option"
              aria-selected={member === chosen}
              className="flex cursor-pointer items-center gap-2 rounded px-2 py-1 hover:bg-wash aria-selected:bg-accent-wash"
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => insert(member.name)}
            >
              <Avatar person={member} small />
              <span className="flex-1 truncate">{member.name}</span>
              <span className="text-xs text-muted">{t(`roles.${member.role}`)}</span>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
