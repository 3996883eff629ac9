import { Maximize2, Plus, Trash2 } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useState, type ClipboardEvent, type ReactNode } from 'react';
import { initialInputs, type TableField } from '@bentang/elements/fields';
import { addRows, keyOf, removeRows, rowKeys, rowOf, setCell } from '@bentang/project/document';
import { usePreferences } from '../../_i18n/provider';
import { isTyping } from '../../_lib/use-keys';
import { Button, IconButton } from '../../_ui/button';
import { Dialog } from '../../_ui/dialog';
import { Notice } from '../../_ui/notice';
import { toast } from '../../_ui/toast';
import { useWorkspace } from '../context';
import { newId } from '../shell/add-linked';
import { useForm } from './form-context';
import { blockIn, readBlock } from './paste';
import { revealField } from './reveal-field';
import { TableGrid, type CellPosition } from './table-grid';

/** A table with more rows than this scrolls, and says how many it has. */
const IN_SIGHT = 10;
const LISTED_PROBLEMS = 3;

interface TableProps {
  readonly tableKey: string;
  readonly field: TableField;
}

function RowProblems({ tableKey }: Pick<TableProps, 'tableKey'>): ReactNode {
  const t = useTranslations();
  const { cells, problems } = useForm();
  const rows = rowKeys(cells, tableKey);
  const found = [...problems].filter(([key]) => key.startsWith(`${tableKey}.#`));
  return (
    <div className="grid justify-items-start text-xs text-fail">
      {found.slice(0, LISTED_PROBLEMS).map(([key, message]) => (
        <button key={key} type="button" className="py-0.5 text-left hover:underline" onClick={() => revealField(key)}>
          {t('table.problem', { row: rows.indexOf(rowOf(key) ?? '') + 1, message })}
        </button>
      ))}
      {found.length > LISTED_PROBLEMS && t('versions.more', { count: found.length - LISTED_PROBLEMS })}
    </div>
  );
}

function Table({ tableKey, field, onEnlarge }: TableProps & { onEnlarge?: () => void }): ReactNode {
  const t = useTranslations('table');
  const { mark } = usePreferences();
  const { doc, editable } = useWorkspace();
  const { elementId, cells } = useForm();
  const [refusal, setRefusal] = useState<string>();
  const rows = rowKeys(cells, tableKey);

  function paste(event: ClipboardEvent, at: CellPosition): void {
    const block = blockIn(event.clipboardData.getData('text/plain'));
    if (!block || !editable) return;
    event.preventDefault();
    const read = readBlock(block, field, at, mark);
    if ('refused' in read) return setRefusal(t(read.refused, read));
    setRefusal(undefined);
    // Leaving the cell ends whatever was being typed in it.
    const focused = isTyping(event.target) ? event.target : undefined;
    focused?.blur();
    doc.transact(() => {
      const present = rows.slice(at.row, at.row + read.rows.length);
      for (const [i, row] of present.entries())
        for (const [name, value] of Object.entries(read.rows[i] ?? {}))
          setCell(doc, elementId, keyOf(row, name), value);
      addRows(
        doc,
        elementId,
        tableKey,
        read.rows.slice(present.length).map((values) => [newId(), { ...initialInputs(field.columns), ...values }]),
      );
    });
    focused?.focus();
    toast(t('pasted', { count: read.rows.length, header: String(read.hadHeader) }));
  }

  function addRow(): void {
    const id = newId();
    addRows(doc, elementId, tableKey, [[id, initialInputs(field.columns)]]);
    requestAnimationFrame(() => revealField(keyOf(tableKey, `#${id}`), true));
  }

  return (
    <>
      {rows.length > 0 && <TableGrid tableKey={tableKey} field={field} tall={!onEnlarge} onPaste={paste} />}
      {rows.length === 0 && <p className="py-1 text-muted">{t(editable ? 'noRowsYet' : 'noRows')}</p>}
      <RowProblems tableKey={tableKey} />
      {refusal && <Notice tone="fail">{refusal}</Notice>}
      <div className="flex items-center">
        {editable && rows.length < field.maxRows && (
          <Button tone="quiet" icon={Plus} className="-ml-1 px-1!" onClick={addRow}>
            {t('addRow')}
          </Button>
        )}
        <span className="flex-1 px-1 text-right text-xs text-muted">
          {rows.length > IN_SIGHT && t('count', { count: rows.length })}
        </span>
        {editable && rows.length > 2 && (
          <IconButton icon={Trash2} label={t('removeAll')} onClick={() => removeRows(doc, elementId, rows)} />
        )}
        {onEnlarge && rows.length > 0 && <IconButton icon={Maximize2} label={t('enlarge')} onClick={onEnlarge} />}
      </div>
    </>
  );
}

export function TableInput(props: TableProps): ReactNode {
  const t = useTranslations('table');
  const language = useLocale();
  const { editable } = useWorkspace();
  const [enlarged, setEnlarged] = useState(false);
  if (!enlarged) return <Table {...props} onEnlarge={() => setEnlarged(true)} />;
  return (
    <Dialog
      title={props.field.label[language]}
      description={editable ? t('hint') : undefined}
      wide
      keepOnEscape={(target) => isTyping(target) && target.dataset.draft === 'true'}
      onClose={() => setEnlarged(false)}
    >
      <Table {...props} />
    </Dialog>
  );
}
