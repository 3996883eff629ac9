import { useTranslations } from 'next-intl';
import Link from 'next/link';
import { Fragment, type ReactNode } from 'react';
import type { Compared } from '@/server/alternatives/compare';
import { Notice } from '../../_ui/notice';
import { Table } from '../../_ui/table';
import { useWorkspace } from '../context';
import { hrefOf } from '../place';
import { isUnlike, useRows } from './use-rows';

/** Why the totals may not be of the same things. */
function Caveats({ designs }: { designs: readonly Compared[] }): ReactNode {
  const t = useTranslations('alternatives');
  const outlines = designs.flatMap(({ outline }) => outline ?? []);
  const caveats = [
    isUnlike(outlines) && t('otherElements'),
    outlines.some(({ tally }) => tally.withoutResult > 0) && t('withoutResult'),
    new Set(outlines.flatMap(({ cost }) => cost?.prices ?? [])).size > 1 && t('otherPrices'),
  ].filter(Boolean);
  return caveats.length > 0 && <Notice tone="warn">{caveats.join(' ')}</Notice>;
}

export function SideBySide({ designs }: { designs: readonly Compared[] }): ReactNode {
  const t = useTranslations('alternatives');
  const { project } = useWorkspace();
  const groups = useRows(designs);
  const heads = designs.map(({ id, name }): [ReactNode] => [
    <span key={id} className="block min-w-40 text-sm wrap-anywhere">
      <Link href={hrefOf(id, {})} prefetch={false} className="link">
        {name}
      </Link>
      {id === project.id && <span className="block text-xs font-normal">{t('thisOne')}</span>}
    </span>,
  ]);
  return (
    <>
      <Caveats designs={designs} />
      <Table label={t('title')} heads={[[t('design')], ...heads]}>
        {groups.map(
          ({ title, note, rows }) =>
            rows.length > 0 && (
              <Fragment key={title}>
                <tr className="bg-wash">
                  <th scope="rowgroup" colSpan={designs.length + 1} className="font-semibold">
                    {title} <span className="ml-2 text-xs font-normal text-muted">{note}</span>
                  </th>
                </tr>
                {rows.map(({ label, cells }, i) => (
                  <tr key={i} className="align-top">
                    <th scope="row" className="w-1/4 min-w-40 py-1! font-normal wrap-anywhere">
                      {label}
                    </th>
                    {cells.map((cell, column) => (
                      <td key={column} className="tabular-nums" style={{ width: `${75 / designs.length}%` }}>
                        {cell ?? <span className="text-muted">–</span>}
                      </td>
                    ))}
                  </tr>
                ))}
              </Fragment>
            ),
        )}
      </Table>
    </>
  );
}
