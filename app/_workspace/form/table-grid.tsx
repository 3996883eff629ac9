import { ArrowDown, ArrowUp, Ellipsis, Trash2 } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useMemo, useRef, type ClipboardEvent, type KeyboardEvent, type ReactNode } from 'react';
import type { CellField, TableField } from '@bentang/elements/fields';
import { keyOf, moveRow, removeRows, rowKeys, rowOf } from '@bentang/project/document';
import { formatUnit, type Language } from '@bentang/sheet';
import { useVirtualRows } from '../../_lib/use-virtual-rows';
import { IconButton } from '../../_ui/button';
import { classes } from '../../_ui/classes';
import { Menu, MenuItem } from '../../_ui/menu';
import { useWorkspace } from '../context';
import { Cell } from './cell';
import { cellText } from './entry';
import { useForm } from './form-context';
import { revealField, SHOW_ROW } from './reveal-field';

const ROW_HEIGHT = 32;
const HEADER_HEIGHT = 36;
/** In rem. A choice also needs room for its arrow. */
const [DIGIT, PADDING, ARROW, ROW_NUMBER, ROW_MENU] = [0.5, 0.95, 1.2, 2, 1.75];
const LONGEST_TEXT = 24;

export interface CellPosition {
  readonly row: number;
  readonly column: number;
}

interface TableGridProps {
  readonly tableKey: string;
  readonly field: TableField;
  readonly tall?: boolean;
  readonly onPaste: (event: ClipboardEvent, at: CellPosition) => void;
}

/** Wide enough for its heading's words and its longest value, since a number that is cut off reads as another. */
function widthOf(column: CellField, values: readonly unknown[], language: Language): number {
  const lengthOf = (value: unknown): number =>
    column.type === 'choice'
      ? 0.9 * (column.options.find((option) => option.value === value)?.label[language].length ?? 0)
      : cellText(value, '.').length;
  const heading = column.label[language].split(' ').map((word) => 0.7 * word.length);
  const letters = values.reduce<number>(
    (longest, value) => Math.max(longest, lengthOf(value)),
    Math.max(4, ...heading),
  );
  return DIGIT * Math.min(letters, LONGEST_TEXT) + PADDING + (column.type === 'choice' ? ARROW : 0);
}

function RowMenu({
  tableKey,
  row,
  index,
  last,
}: {
  tableKey: string;
  row: string;
  index: number;
  last: number;
}): ReactNode {
  const t = useTranslations('table');
  const { doc } = useWorkspace();
  const { elementId } = useForm();
  return (
    <Menu trigger={<IconButton icon={Ellipsis} label={t('rowActions', { row: index + 1 })} />}>
      <MenuItem
        icon={ArrowUp}
        disabled={index === 0}
        onSelect={() => moveRow(doc, elementId, tableKey, row, index - 1)}
      >
        {t('moveUp')}
      </MenuItem>
      <MenuItem
        icon={ArrowDown}
        disabled={index === last}
        onSelect={() => moveRow(doc, elementId, tableKey, row, index + 1)}
      >
        {t('moveDown')}
      </MenuItem>
      <MenuItem icon={Trash2} onSelect={() => removeRows(doc, elementId, [row])}>
        {t('removeRow')}
      </MenuItem>
    </Menu>
  );
}

export function TableGrid({ tableKey, field, tall, onPaste }: TableGridProps): ReactNode {
  const t = useTranslations();
  const language = useLocale();
  const { doc, editable } = useWorkspace();
  const { elementId, cells, problems } = useForm();
  const keys = rowKeys(cells, tableKey);
  const columns = Object.entries(field.columns);
  const { scroller, measure, rows, above, below, scrollTo } = useVirtualRows(keys.length, ROW_HEIGHT, HEADER_HEIGHT);

  const table = useRef<HTMLTableElement>(null);
  useEffect(() => {
    const show = (event: Event): void => scrollTo(keys.indexOf(rowOf((event as CustomEvent<string>).detail) ?? ''));
    const node = table.current;
    node?.addEventListener(SHOW_ROW, show);
    return () => node?.removeEventListener(SHOW_ROW, show);
  }, [keys, scrollTo]);

  /** The arrows go up and down a column; with Alt they take the row along. */
  function onKeyDown(event: KeyboardEvent, row: string, index: number, column: string): void {
    const next = index + Number(event.key === 'ArrowDown') - Number(event.key === 'ArrowUp');
    const target = keys[next];
    if (next === index || target === undefined || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    if (event.altKey && editable) moveRow(doc, elementId, tableKey, row, next);
    else revealField(keyOf(target, column), true);
  }

  const widths = useMemo(
    () =>
      Object.entries(field.columns).map(([name, column]) =>
        widthOf(
          column,
          keys.map((row) => cells.get(keyOf(row, name))),
          language,
        ),
      ),
    [field, keys, cells, language],
  );
  const width = widths.reduce((sum, each) => sum + each, ROW_NUMBER + ROW_MENU);
  return (
    <div
      ref={scroller}
      className={classes('overflow-auto [overflow-anchor:none]', tall ? 'max-h-[62dvh]' : 'max-h-96')}
    >
      <table
        ref={table}
        data-table={tableKey}
        aria-rowcount={keys.length + 1}
        className="w-full table-fixed [&_input]:px-1"
        style={{ minWidth: `${width}rem` }}
      >
        <thead className="sticky top-0 z-10 bg-white">
          <tr className="text-left align-bottom text-xs text-muted *:px-0.5 *:pb-0.5 *:font-normal">
            <th className={keys.length > 99 ? 'w-9' : 'w-6'}>{t('table.rowNumber')}</th>
            {columns.map(([name, column], i) => (
              <th
                key={name}
                style={{ width: `${(100 * (widths[i] ?? 0)) / width}%` }}
                className={column.type === 'number' ? 'text-right' : undefined}
              >
                {column.label[language]}
                {column.type === 'number' && column.unit !== '-' && ` (${formatUnit(column.unit)})`}
              </th>
            ))}
            {editable && <td className="w-7" />}
          </tr>
        </thead>
        <tbody>
          {above > 0 && <tr aria-hidden style={{ height: above }} />}
          {rows.map((index) => {
            const row = keys[index] ?? '';
            return (
              <tr
                key={row}
                ref={measure}
                data-index={index}
                data-field={row}
                aria-rowindex={index + 2}
                className="align-top"
              >
                <th
                  className={classes(
                    'px-0.5 pt-1.5 text-left tabular-nums',
                    problems.has(row) ? 'text-fail' : 'font-normal text-muted',
                  )}
                >
                  {index + 1}
                </th>
                {columns.map(([name, column], i) => (
                  <td
                    key={name}
                    className="px-0.5"
                    onPaste={(event) => onPaste(event, { row: index, column: i })}
                    onKeyDown={(event) => onKeyDown(event, row, index, name)}
                  >
                    <Cell
                      cellKey={keyOf(row, name)}
                      field={column}
                      tableLabel={t('form.inRow', { label: column.label[language], row: index + 1 })}
                    />
                  </td>
                ))}
                {editable && (
                  <td className="pt-0.5">
                    <RowMenu tableKey={tableKey} row={row} index={index} last={keys.length - 1} />
                  </td>
                )}
              </tr>
            );
          })}
          {below > 0 && <tr aria-hidden style={{ height: below }} />}
        </tbody>
      </table>
    </div>
  );
}
