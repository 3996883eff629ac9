import { useTranslations } from 'next-intl';
import { Fragment, type ReactNode } from 'react';
import { unitNames, type Quantities, type QuantityRow } from '@bentang/documents/quantities';
import { usePreferences } from '../../_i18n/provider';
import { useFigure } from '../../_lib/use-figure';
import { classes } from '../../_ui/classes';
import { NUMBER, Table, type TableProps } from '../../_ui/table';
import { PlaceLink } from '../navigation';

export const DECIMALS = { m3: 2, m2: 1, m: 1, kg: 0, pcs: 0 };

function ElementRow({ id, name, span, sum }: { id: string; name: string; span: number; sum?: string }): ReactNode {
  return (
    <tr className="bg-wash">
      <th scope="row" colSpan={sum === undefined ? span : span - 1} className="font-semibold">
        <PlaceLink to={{ element: id }} className="hover:underline">
          {name}
        </PlaceLink>
      </th>
      {sum !== undefined && <td className={`${NUMBER} font-semibold`}>{sum}</td>}
    </tr>
  );
}

export function Bill({ quantities, isByElement }: { quantities: Quantities; isByElement: boolean }): ReactNode {
  const t = useTranslations('quantities');
  const { language } = usePreferences();
  const figure = useFigure();
  const { rows, elements, cost, omitted } = quantities;
  const heads: TableProps['heads'] = [
    [t('item')],
    [t('grade')],
    [t('amount'), true],
    [t('unit')],
    ...(cost
      ? ([
          [t('price'), true],
          [t('cost'), true],
        ] as const)
      : []),
  ];
  const line = (row: QuantityRow): ReactNode => (
    <tr key={`${row.trade} ${row.grade}`}>
      <td>{row.name[language]}</td>
      <td>{row.grade}</td>
      <td className={NUMBER}>{figure(row.amount, DECIMALS[row.unit])}</td>
      <td>{unitNames[row.unit][language]}</td>
      {cost && (
        <td className={NUMBER}>
          {row.price === undefined ? <span className="text-warn">{t('noPrice')}</span> : figure(row.price)}
        </td>
      )}
      {cost && <td className={NUMBER}>{row.cost !== undefined && figure(row.cost)}</td>}
    </tr>
  );
  const isPartial = Boolean(cost?.unpriced) || omitted.some(({ cause }) => cause === 'no-result');
  return (
    <Table label={t(isByElement ? 'tabs.elements' : 'tabs.bill')} heads={heads}>
      {isByElement
        ? elements.map((element) => (
            <Fragment key={element.id}>
              <ElementRow {...element} span={heads.length} sum={cost && figure(element.cost)} />
              {element.rows.map(line)}
              {element.notes.length > 0 && (
                <tr>
                  <td colSpan={heads.length} className="text-xs text-muted">
                    {element.notes.map((note) => note[language]).join(' ')}
                  </td>
                </tr>
              )}
            </Fragment>
          ))
        : rows.map(line)}
      {cost &&
        (['direct', 'overhead', 'tax', 'total'] as const).map((sum) => (
          <tr key={sum} className={classes('bg-wash', sum === 'total' && 'font-semibold')}>
            <td colSpan={heads.length - 1}>{t(sum === 'total' && isPartial ? 'partial' : sum)}</td>
            <td className={NUMBER}>{figure(cost[sum])}</td>
          </tr>
        ))}
    </Table>
  );
}

export function Schedule({ quantities: { bars } }: { quantities: Quantities }): ReactNode {
  const t = useTranslations('quantities');
  const { language } = usePreferences();
  const figure = useFigure();
  const heads: TableProps['heads'] = [
    [t('mark')],
    [t('bars')],
    [t('shape')],
    [t('diameter')],
    [t('fy'), true],
    [t('count'), true],
    [t('length'), true],
    [t('mass'), true],
  ];
  const massOf = (rows: typeof bars): string => figure(rows.reduce((all, { mass }) => all + mass, 0));
  return (
    <Table label={t('tabs.bars')} heads={heads}>
      {bars.map((row) => (
        <Fragment key={`${row.element} ${row.mark}`}>
          {row.mark === 1 && (
            <ElementRow
              id={row.element}
              name={row.elementName}
              span={heads.length}
              sum={massOf(bars.filter(({ element }) => element === row.element))}
            />
          )}
          <tr>
            <td>{row.mark}</td>
            <td>
              <span className="text-muted">{row.part[language]}:</span> {row.name[language]}
            </td>
            <td>{row.shape[language]}</td>
            <td>D{row.diameter}</td>
            <td className={NUMBER}>{figure(row.fy)}</td>
            <td className={NUMBER}>{figure(row.count)}</td>
            <td className={NUMBER}>{figure(row.length, 2)}</td>
            <td className={NUMBER}>{figure(row.mass)}</td>
          </tr>
        </Fragment>
      ))}
      <tr className="bg-wash font-semibold">
        <td colSpan={heads.length - 1}>{t('total')}</td>
        <td className={NUMBER}>{massOf(bars)}</td>
      </tr>
    </Table>
  );
}
