import { Plus, X } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { initialInputs, type TableField } from '@bentang/elements/fields';
import { addRow, keyOf, removeRow, rowKeys } from '@bentang/project/document';
import { Button, IconButton } from '../../_ui/button';
import { useWorkspace } from '../context';
import { newId } from '../shell/add-linked';
import { Cell } from './cell';
import { useForm } from './form-context';

export function TableInput({ tableKey, field }: { tableKey: string; field: TableField }): ReactNode {
  const t = useTranslations('form');
  const language = useLocale();
  const { doc, editable } = useWorkspace();
  const { elementId, cells } = useForm();
  const rows = rowKeys(cells, tableKey);
  const columns = Object.entries(field.columns);
  const isMixed = columns.some(([, { type }]) => type !== 'number');
  return (
    <>
      {rows.length > 0 && (
        <table className="w-full table-fixed">
          <thead>
            <tr className="text-left text-xs text-muted">
              <th className="w-6 font-normal">{t('rowNumber')}</th>
              {columns.map(([name, { label, type }]) => (
                <th
                  key={name}
                  className={isMixed && type === 'number' ? 'w-24 px-0.5 font-normal' : 'px-0.5 font-normal'}
                >
                  {label[language]}
                </th>
              ))}
              {editable && <td className="w-7" />}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, i) => (
              <tr key={row} className="align-top">
                <th className="pt-1.5 text-left font-normal text-muted tabular-nums">{i + 1}</th>
                {columns.map(([name, column]) => (
                  <td key={name} className="px-0.5">
                    <Cell
                      cellKey={keyOf(row, name)}
                      field={column}
                      tableLabel={t('inRow', { label: column.label[language], row: i + 1 })}
                    />
                  </td>
                ))}
                {editable && (
                  <td className="pt-0.5">
                    <IconButton
                      icon={X}
                      label={t('removeRow', { row: i + 1 })}
                      onClick={() => removeRow(doc, elementId, row)}
                    />
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {rows.length === 0 && <p className="py-1 text-muted">{t('noRows')}</p>}
      {editable && rows.length < field.maxRows && (
        <Button
          tone="quiet"
          icon={Plus}
          className="-ml-1 px-1!"
          onClick={() => addRow(doc, elementId, tableKey, newId(), initialInputs(field.columns))}
        >
          {t('addRow')}
        </Button>
      )}
    </>
  );
}
