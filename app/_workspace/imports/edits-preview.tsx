import { useLocale, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { Edit, Values } from '@bentang/documents/imports';
import type { Columns, Field } from '@bentang/elements/fields';
import { formatNumber, formatUnit } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { classes } from '../../_ui/classes';
import { Segmented } from '../../_ui/segmented';

const SHOWN_ROWS = 200;

function Rows({ label, columns, rows }: { label: string; columns: Columns; rows: readonly Values[] }): ReactNode {
  const t = useTranslations('imports');
  const { language, mark } = usePreferences();
  const side = (field: Field): string => classes('px-2 py-0.5', field.type === 'number' ? 'text-right' : 'text-left');
  const shown = (field: Field, value: number | string | undefined): string | undefined => {
    if (typeof value === 'number') return formatNumber(value, mark, 7);
    return field.type === 'choice' ? field.options.find((option) => option.value === value)?.label[language] : value;
  };
  return (
    <div
      role="region"
      aria-label={label}
      tabIndex={0}
      className="max-h-64 w-fit max-w-full overflow-auto rounded-md border"
    >
      <table className="tabular-nums">
        <thead className="sticky top-0 bg-wash text-xs">
          <tr>
            {Object.entries(columns).map(([name, field]) => (
              <th key={name} className={classes(side(field), 'min-w-20 font-medium')}>
                {field.label[language]}{' '}
                <span className="font-normal text-muted">{field.type === 'number' && formatUnit(field.unit)}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, SHOWN_ROWS).map((row, i) => (
            <tr key={i} className="border-t whitespace-nowrap">
              {Object.entries(columns).map(([name, field]) => (
                <td key={name} className={side(field)}>
                  {shown(field, row[name])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > SHOWN_ROWS && (
        <p className="px-2 py-1 text-xs text-muted">{t('more', { count: rows.length - SHOWN_ROWS })}</p>
      )}
    </div>
  );
}

/** The inputs as they will be. Single values are shown as one row. */
export function EditsPreview({ edits }: { edits: readonly Edit[] }): ReactNode {
  const t = useTranslations('imports');
  const language = useLocale();
  const [chosen, setChosen] = useState<string>();
  const tables = edits.flatMap(({ field, value }) =>
    field.type === 'table' && typeof value === 'object'
      ? { label: field.label[language], columns: field.columns, rows: value }
      : [],
  );
  const cells = edits.flatMap(({ path, field, value }) =>
    (field.type === 'number' || field.type === 'choice') && typeof value !== 'object'
      ? { key: path.join('.'), field, value }
      : [],
  );
  const single = {
    label: t('values'),
    columns: Object.fromEntries(cells.map(({ key, field }) => [key, field])),
    rows: [Object.fromEntries(cells.map(({ key, value }) => [key, value]))],
  };
  const filled = [...tables.filter(({ rows }) => rows.length > 0), ...(cells.length > 0 ? [single] : [])];
  const emptied = tables.flatMap(({ label, rows }) => (rows.length > 0 ? [] : label));
  const current = filled.find(({ label }) => label === chosen) ?? filled[0];
  const options = filled.map((each) => ({
    value: each.label,
    label: each === single ? each.label : `${each.label} (${each.rows.length})`,
  }));
  return (
    <div className="grid grid-cols-1 justify-items-start gap-1.5">
      {current && tables.length > 0 && (
        <Segmented label={t('replaced')} value={current.label} options={options} onChange={setChosen} />
      )}
      {current && <Rows {...current} />}
      {emptied.length > 0 && <p className="text-xs text-muted">{t('emptied', { names: emptied.join(', ') })}</p>}
    </div>
  );
}
