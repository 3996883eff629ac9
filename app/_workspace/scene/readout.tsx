import { Pencil, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Scene, SceneState } from '@bentang/elements';
import { formatNumber, formatRatio, formatUnit } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { IconButton } from '../../_ui/button';
import { pairsOf, rangeOf, type Item } from './display';

interface Table {
  readonly columns: readonly { readonly symbol: string; readonly unit: string }[];
  /** A cell of an envelope has two values. */
  readonly rows: readonly { readonly title: string; readonly cells: readonly (readonly number[])[] }[];
}

interface ReadoutProps {
  readonly scene: Scene;
  readonly state: SceneState | undefined;
  readonly item: Item;
  readonly onClose: () => void;
  /** Goes to the input that sets it, where a click does not. */
  readonly onEdit?: () => void;
  /** Shown in place of the results. */
  readonly children?: ReactNode;
}

/** The results of the picked node or member, in the state on screen. */
export function Readout({ scene, state, item: { type, index }, onClose, onEdit, children }: ReadoutProps): ReactNode {
  const t = useTranslations('scene');
  const { language, mark } = usePreferences();
  const { diagrams = [], readings = [] } = state ?? {};
  const [point, bar] = type === 'point' ? [scene.points[index]] : [undefined, scene.bars[index]];

  const ofPoint = readings.flatMap(({ title, columns, rows }): Table[] => {
    const values = rows[index];
    return values ? [{ columns, rows: [{ title: title[language], cells: values.map((value) => [value]) }] }] : [];
  });
  const ofBar = (): Table => {
    const curves = diagrams.map((diagram) => diagram.curves.map((bound) => bound[index]));
    const atEnd = (end: 0 | -1): number[][] =>
      curves.map((bounds) => [...new Set(bounds.map((curve) => pairsOf(curve).at(end)?.[1] ?? 0))]);
    return {
      columns: diagrams,
      rows: [
        { title: t('start'), cells: atEnd(0) },
        { title: t('end'), cells: atEnd(-1) },
        ...(['max', 'min'] as const).map((bound) => ({
          title: t(bound),
          cells: curves.map((bounds) => [rangeOf(bounds)[bound]]),
        })),
      ],
    };
  };
  const tables = children ? [] : point ? ofPoint : diagrams.length > 0 ? [ofBar()] : [];
  const name = t(type, { name: (point ?? bar)?.name ?? '' });
  return (
    <section aria-label={name} className="shrink-0 overflow-x-auto border-t bg-white px-3 pb-1.5 text-xs">
      <div className="flex items-center gap-2">
        <h3 className="truncate font-semibold">{name}</h3>
        <span className="flex-1 truncate text-muted">
          {point && `(${point.at.map((value) => formatNumber(value, mark, 7)).join('; ')}) m`}
          {bar && `${scene.points[bar.from]?.name} → ${scene.points[bar.to]?.name}`}
          {bar?.ratio !== undefined && ` · ${t('ratio', { ratio: formatRatio(bar.ratio, mark) })}`}
        </span>
        {onEdit && <IconButton icon={Pencil} label={t('edit')} className="-mr-2" onClick={onEdit} />}
        <IconButton icon={X} label={t('close')} className="-mr-1.5" onClick={onClose} />
      </div>
      {children}
      {tables.map(({ columns, rows }, i) => (
        <table key={i} className="w-full min-w-md table-fixed text-right tabular-nums">
          <thead>
            <tr className="text-muted">
              <td className="w-24" />
              {columns.map(({ symbol, unit }) => (
                <th key={symbol} scope="col" className="font-normal">
                  <span className="font-medium text-ink">{symbol}</span> {formatUnit(unit)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ title, cells }) => (
              <tr key={title} className="align-top">
                <th scope="row" className="text-left font-normal text-muted">
                  {title}
                </th>
                {cells.map((values, k) => (
                  <td key={k} className="whitespace-pre-line">
                    {values.map((value) => formatNumber(value, mark, 4)).join('\n')}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </section>
  );
}
