import { TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import type { ElementOutline, Outline } from '@bentang/documents/alternatives';
import { unitNames } from '@bentang/documents/quantities';
import { trades, type Measure, type Trade } from '@bentang/elements/physical';
import { formatUnit } from '@bentang/sheet';
import type { Compared } from '@/server/alternatives/compare';
import { usePreferences } from '../../_i18n/provider';
import { useFigure } from '../../_lib/use-figure';
import { TallyBadge } from '../../_projects/tally-badge';
import { Badge } from '../../_ui/badge';
import { Ratio } from '../checks/ratio';
import { hrefOf } from '../place';
import { useInputWords } from '../versions/use-input-words';

interface Row {
  readonly label: string;
  /** One for each design. */
  readonly cells: readonly ReactNode[];
}

interface Group {
  readonly title: string;
  readonly note?: string;
  readonly rows: readonly Row[];
}

const small = (words: string): ReactNode => <span className="block text-xs text-muted">{words}</span>;

const builtIn = ({ elements }: Outline): ElementOutline[] => elements.filter(({ isBuilt }) => isBuilt);

/** Whether they build other kinds of element, so that their totals may be of other things. */
export const isUnlike = (outlines: readonly Outline[]): boolean =>
  new Set(outlines.map((each) => [...new Set(builtIn(each).map(({ kind }) => kind))].sort().join())).size > 1;

/** The first of those that share a key. */
function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const keys = items.map(keyOf);
  return items.filter((_, i) => keys.indexOf(keys[i] ?? '') === i);
}

function Worst({
  projectId,
  element,
  isNamed,
}: {
  projectId: string;
  element: ElementOutline;
  isNamed?: boolean;
}): ReactNode {
  const t = useTranslations('alternatives');
  const { language } = usePreferences();
  const { id, name, status, worst } = element;
  if (status !== 'ok')
    return (
      <Badge tone="warn" icon={TriangleAlert}>
        {t('noResult')}
      </Badge>
    );
  if (!worst) return small(t('noChecks'));
  return (
    <Link href={hrefOf(projectId, { element: id, check: worst.id })} prefetch={false} className="block hover:underline">
      <Ratio {...worst} />
      {small((isNamed ? `${name} › ` : '') + worst.title[language])}
    </Link>
  );
}

export function useRows(designs: readonly Compared[]): Group[] {
  const t = useTranslations('alternatives');
  const { language } = usePreferences();
  const [figure, inWords] = [useFigure(), useInputWords()];
  const outlines = designs.flatMap(({ outline }) => outline ?? []);
  const row = (label: string, cell: (outline: Outline, projectId: string) => ReactNode): Row => ({
    label,
    cells: designs.map(({ id, outline }) => outline && cell(outline, id)),
  });
  const amount = (value: number | undefined, unit: string): ReactNode =>
    value ? `${figure(value, unit === 'm³' ? 3 : unit === 't' ? 1 : 0)} ${unit}` : undefined;
  const measured = ({ value, unit, label }: Measure, i: number): ReactNode => (
    <div key={i}>
      <span className="font-semibold">{amount(value, formatUnit(unit))}</span>
      {small(label[language])}
    </div>
  );

  const all = outlines.flatMap(({ elements }) => elements);
  const checked = distinct(
    all.filter(({ worst, status }) => worst ?? status !== 'ok'),
    ({ id }) => id,
  );
  const measures = distinct(
    outlines.flatMap((each) => each.measures),
    ({ name }) => name.en,
  );
  const changes = distinct(
    outlines.flatMap((each) => each.changes),
    ({ element, path }) => `${element}.${path}`,
  );
  const isCut = outlines.some(({ moreChanges }) => moreChanges > 0);
  return [
    {
      title: t('groups.summary'),
      rows: [
        {
          label: t('checks'),
          cells: designs.map(({ id, outline }) => <TallyBadge key={id} tally={outline?.tally ?? null} />),
        },
        row(t('worst'), ({ worst, tally }, id) =>
          tally.withoutResult > 0 && worst?.worst?.verdict !== 'fail'
            ? small(t('unknown'))
            : worst && <Worst projectId={id} element={worst} isNamed />,
        ),
        ...measures.map(({ name }) =>
          row(name[language], (each) => {
            const own = each.measures.filter((measure) => measure.name.en === name.en);
            return own.length > 0 ? own.map(measured) : undefined;
          }),
        ),
      ],
    },
    {
      title: t('groups.totals'),
      note: t('totalsNote'),
      rows: [
        ...(isUnlike(outlines)
          ? [
              row(t('counted'), (each) =>
                small(
                  builtIn(each)
                    .map(({ name }) => name)
                    .join(', '),
                ),
              ),
            ]
          : []),
        row(t('weight'), ({ totals }) => amount(totals.weight, 't')),
        row(t('concrete'), ({ totals }) => amount(totals.concrete, 'm³')),
        row(t('steel'), ({ totals }) => amount(totals.steel, 'm³')),
        row(t('cost'), ({ cost }) =>
          cost ? (
            <>
              Rp {figure(cost.total)}
              {cost.isPartial && <span className="block text-xs text-warn">{t('partial')}</span>}
            </>
          ) : (
            small(t('noPrices'))
          ),
        ),
      ],
    },
    {
      title: t('groups.elements'),
      rows: checked.map(({ id, name }) =>
        row(name, ({ elements }, projectId) => {
          const element = elements.find((each) => each.id === id);
          return element && <Worst projectId={projectId} element={element} />;
        }),
      ),
    },
    {
      title: t('groups.quantities'),
      rows: (Object.keys(trades) as Trade[])
        .filter((trade) => outlines.some(({ amounts }) => amounts[trade]))
        .map((trade) =>
          row(trades[trade].name[language], ({ amounts }) =>
            amount(amounts[trade], unitNames[trades[trade].unit][language]),
          ),
        ),
    },
    {
      title: t('groups.inputs'),
      note: t(isCut ? 'inputsCut' : 'inputsNote'),
      rows: changes.map(({ element, kind, path, before }) => {
        const { label, written } = inWords(kind, path);
        const name = all.find(({ id }) => id === element)?.name ?? element;
        return row(`${name} › ${label}`, (each) => {
          const change = each.changes.find((own) => own.element === element && own.path === path);
          if (change) return <span className="font-semibold">{written(change.after)}</span>;
          const isAlike =
            each.moreChanges === 0 && each.elements.some((own) => own.id === element && own.kind === kind);
          return isAlike ? written(before) : undefined;
        });
      }),
    },
  ];
}
