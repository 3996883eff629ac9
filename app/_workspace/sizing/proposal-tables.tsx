import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { unitNames } from '@bentang/documents/quantities';
import type { CheckChange, Proposal } from '@bentang/project';
import { useFigure } from '../../_lib/use-figure';
import { NUMBER, Table } from '../../_ui/table';
import { Ratio } from '../checks/ratio';
import { DECIMALS } from '../quantities/tables';
import { useVariableWords } from './use-variable-words';

/** `after` heads the last column. */
export function ChangeTable({
  proposal: { elementId, changes },
  after,
}: {
  proposal: Proposal;
  after: string;
}): ReactNode {
  const t = useTranslations('sizing');
  const wordsFor = useVariableWords(elementId);
  return (
    <Table label={t('input')} heads={[[t('input')], [t('now'), true], [after, true]]}>
      {changes.map((change) => {
        const { label, written } = wordsFor(change);
        return (
          <tr key={`${change.element} ${change.path}`}>
            <td>{label}</td>
            <td className={`${NUMBER} text-muted`}>{written(change.before)}</td>
            <td className={`${NUMBER} font-semibold`}>{written(change.after)}</td>
          </tr>
        );
      })}
    </Table>
  );
}

export function QuantityTable({ proposal: { quantities, cost } }: { proposal: Proposal }): ReactNode {
  const t = useTranslations('sizing');
  const language = useLocale();
  const figure = useFigure();
  return (
    <div className="grid grid-cols-1 gap-1">
      <Table label={t('quantity')} heads={[[t('quantity')], [t('now'), true], [t('after'), true]]}>
        {quantities.map(({ trade, grade, name, unit, before, after, isDefault }) => (
          <tr key={`${trade} ${grade}`}>
            <td>
              {name[language]} <span className="text-muted">{grade}</span>
              {isDefault && ' *'}
            </td>
            {[before, after].map((amount, i) => (
              <td key={i} className={NUMBER}>
                {amount > 0 ? `${figure(amount, DECIMALS[unit])} ${unitNames[unit][language]}` : '–'}
              </td>
            ))}
          </tr>
        ))}
        <tr className="bg-wash font-semibold">
          <td>{t('cost')}</td>
          <td className={NUMBER}>{figure(cost.before / 1e6, 2)}</td>
          <td className={NUMBER}>{figure(cost.after / 1e6, 2)}</td>
        </tr>
      </Table>
      {quantities.some(({ isDefault }) => isDefault) && <p className="text-xs text-muted">{t('defaultPrices')}</p>}
    </div>
  );
}

interface RatioTableProps {
  readonly label: string;
  readonly after: string;
  readonly rows: readonly (Omit<CheckChange, 'title'> & { readonly name: string; readonly remark?: string })[];
}

export function RatioTable({ label, after, rows }: RatioTableProps): ReactNode {
  const t = useTranslations('sizing');
  if (rows.length === 0) return null;
  return (
    <Table label={label} heads={[[label], [t('now')], [after]]}>
      {rows.map((row) => (
        <tr key={row.id}>
          <td className="w-full">
            {row.name} {row.remark && <span className="text-xs text-muted">{row.remark}</span>}
          </td>
          {[row.before, row.after].map((judgement, i) => (
            <td key={i}>{judgement ? <Ratio {...judgement} /> : '–'}</td>
          ))}
        </tr>
      ))}
    </Table>
  );
}
