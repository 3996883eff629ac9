import { useTranslations } from 'next-intl';
import { useId, useState, type ReactNode } from 'react';
import { setCell } from '@bentang/project/document';
import { formatUnit } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { Avatar, useColour } from '../../_ui/avatar';
import { classes } from '../../_ui/classes';
import { useWorkspace } from '../context';
import { useTeammates } from '../live/use-live-document';
import { ThreadButton } from '../threads/thread-button';
import { AssumedMark } from './assumed-mark';
import { cellText, entryOf, type Entry } from './entry';
import { useForm, type LeafField } from './form-context';
import { OptionInput } from './option-input';
import { TypedInput } from './typed-input';

interface CellProps {
  readonly cellKey: string;
  readonly field: LeafField;
  /** In a table there is no label beside the control, and this names it. */
  readonly tableLabel?: string;
  /** Runs in the same edit as the change. */
  readonly alsoSet?: (value: Entry['value']) => void;
}

/** One input: its control, who else is in it, how its text was read, and what is wrong with it. */
export function Cell({ cellKey, field, tableLabel, alsoSet }: CellProps): ReactNode {
  const t = useTranslations('form');
  const { language, mark } = usePreferences();
  const { doc, version } = useWorkspace();
  const { elementId, cells, problems, onFocus } = useForm();
  const id = useId();
  const [lastTyped, setLastTyped] = useState<{ text: string; value: unknown }>();
  const visitor = useTeammates().find((each) => !version && each.element === elementId && each.field === cellKey)?.user;
  const colour = useColour(visitor);

  const stored = cells.has(cellKey) || !field.optional || field.type === 'link' ? cells.get(cellKey) : field.initial;
  const commit = (value: Entry['value'], text = ''): void => {
    doc.transact(() => {
      setCell(doc, elementId, cellKey, value);
      alsoSet?.(value);
    });
    setLastTyped({ text: text.trim(), value });
  };

  const isNumber = field.type === 'number';
  const unreadable = isNumber && typeof stored === 'string' ? entryOf(field, stored, mark).unreadable : undefined;
  const problem = unreadable?.[language] ?? problems.get(cellKey);
  const wasConverted =
    isNumber && typeof stored === 'number' && lastTyped?.value === stored && lastTyped.text !== cellText(stored, mark);
  const control = {
    id,
    stored,
    onCommit: commit,
    ...(tableLabel && problem && { title: problem }),
    'aria-label': tableLabel,
    'aria-invalid': problem !== undefined,
    'aria-describedby': `${id}-notes`,
  };

  return (
    <div
      data-field={cellKey}
      className={classes(
        'grid items-center gap-x-2 rounded py-0.5',
        !tableLabel && 'group/subject grid-cols-[1fr_min(50%,16rem)]',
      )}
    >
      {!tableLabel && (
        <div className="relative min-w-0 leading-4">
          <label htmlFor={id} title={field.help?.[language]}>
            {field.label[language]}
          </label>{' '}
          <AssumedMark fieldKey={cellKey} />
          <ThreadButton subject={{ elementId, kind: 'input', subjectId: cellKey }} title={field.label[language]} />
        </div>
      )}
      <div
        className="relative rounded-md"
        style={visitor && { boxShadow: `0 0 0 2px ${colour}` }}
        onFocus={() => onFocus({ key: cellKey, field })}
        onBlur={() => onFocus(undefined)}
      >
        {field.type === 'number' || field.type === 'text' ? (
          <TypedInput field={field} bare={tableLabel !== undefined} {...control} />
        ) : (
          <OptionInput field={field} {...control} />
        )}
        {visitor && (
          <span className="absolute -top-1.5 -left-2 flex">
            <Avatar person={visitor} label={t('isInField', { name: visitor.name })} small />
          </span>
        )}
      </div>
      {/* A column is too narrow for words, so a table lists its problems below itself. */}
      <div id={`${id}-notes`} className={tableLabel ? 'hidden' : 'col-span-full text-xs wrap-anywhere'}>
        {wasConverted && (
          <p className="text-right text-muted">
            {t('readAs', {
              typed: lastTyped.text,
              value: `${cellText(stored, mark)} ${formatUnit(field.unit)}`.trim(),
            })}
          </p>
        )}
        {problem && <p className="py-0.5 text-fail">{problem}</p>}
        <span hidden>{[isNumber && formatUnit(field.unit), field.help?.[language]].filter(Boolean).join('. ')}</span>
      </div>
    </div>
  );
}
