import { Box } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { lazy, Suspense, useCallback, useMemo, useState, type ReactNode } from 'react';
import { assemble, conditionFinder, type Condition, type Piece } from '@bentang/documents/model';
import { nameOf } from '@bentang/project/document';
import { formatNumber, formatRatio } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { Empty, Pending } from '../../_ui/page';
import { Segmented } from '../../_ui/segmented';
import { Stale } from '../../_ui/stale';
import { useWorkspace } from '../context';
import { PlaceLink, useHref, visit } from '../navigation';
import { STATES } from '../review/arrangement';
import { ReviewBadge } from '../review/review-badge';
import type { View } from '../scene/display';
import { BANDS } from '../scene/ratios';
import { ElementStatus } from '../shell/element-status';
import { Omitted } from './omitted';
import { COLOURINGS, FAILS, INCOMPLETE, REVIEW_SHADES, shadeOf, UNCHECKED, type Colouring } from './shades';
import { useShapes, type Shapes } from './use-shapes';

const ModelCanvas = lazy(() => import('./model-canvas'));
const VIEWS: readonly View[] = ['3D', 'XZ', 'YZ', 'XY'];

function Legend({ by }: { by: Colouring }): ReactNode {
  const t = useTranslations();
  const { mark } = usePreferences();
  const entries =
    by === 'review'
      ? STATES.map((state) => [REVIEW_SHADES[state], t(`review.states.${state}`)])
      : [
          ...BANDS.slice(0, -1).map(({ colour, upTo }) => [colour, `≤ ${formatNumber(upTo, mark)}`]),
          [FAILS, t('model.fails')],
          [INCOMPLETE, t('model.incomplete')],
        ];
  return (
    <ul aria-label={t('model.legend')} className="flex flex-1 flex-wrap gap-x-3 text-xs tabular-nums">
      {[...entries, [UNCHECKED, t('model.notChecked')]].map(([colour, name]) => (
        <li key={colour} className="flex items-center gap-1 whitespace-nowrap">
          <span className="size-2.5 rounded-xs" style={{ background: colour }} />
          {name}
        </li>
      ))}
    </ul>
  );
}

function Readout({ piece, condition }: { piece: Piece; condition: Condition }): ReactNode {
  const t = useTranslations();
  const { language, mark } = usePreferences();
  const { content } = useWorkspace();
  const { element, verdict, ratio, review } = condition;
  const words = {
    pass: '',
    fail: t('model.fails'),
    incomplete: t('model.incomplete'),
    'not-checked': t('model.notChecked'),
  };
  return (
    <div
      role="status"
      className="pointer-events-none absolute top-3 left-3 grid gap-0.5 rounded-md border bg-white/95 px-3 py-2 shadow-xs"
    >
      <span className="font-semibold">
        {piece.part.name[language]} {piece.mark}
      </span>
      <span className="text-muted">{nameOf(content, element)}</span>
      <span className="flex items-center gap-2">
        {ratio !== undefined && <span>{t('scene.ratio', { ratio: formatRatio(ratio, mark) })}</span>}
        {words[verdict] && <span className={verdict === 'fail' ? 'font-medium text-fail' : ''}>{words[verdict]}</span>}
        {review && <ReviewBadge state={review} />}
      </span>
    </div>
  );
}

function Structure({ shapes: { described, elements }, isStale }: { shapes: Shapes; isStale: boolean }): ReactNode {
  const t = useTranslations();
  const { content } = useWorkspace();
  const href = useHref();
  const [by, setBy] = useState<Colouring>('ratio');
  const [look, setLook] = useState<{ view: View }>({ view: '3D' });
  const [hidden, setHidden] = useState<readonly string[]>([]);
  const [pointed, setPointed] = useState<Piece>();

  const { pieces, omitted } = useMemo(() => assemble(described), [described]);
  const drawn = useMemo(() => pieces.filter(({ part }) => part.body), [pieces]);
  const shown = useMemo(() => drawn.filter(({ element }) => !hidden.includes(element)), [drawn, hidden]);
  const conditionOf = useMemo(
    () => conditionFinder((id) => elements.find((each) => each.id === id)?.checks ?? []),
    [elements],
  );
  const shade = useCallback((piece: Piece) => shadeOf(conditionOf(piece), by), [conditionOf, by]);
  const owners = useMemo(() => new Set(drawn.map(({ element }) => element)), [drawn]);

  return (
    <Stale when={isStale} className="flex min-h-0 flex-1 flex-col">
      <Omitted omitted={omitted} banner />
      {drawn.length === 0 ? (
        <Empty icon={Box}>{t('model.empty')}</Empty>
      ) : (
        <div className="flex min-h-0 flex-1 max-md:flex-col">
          <div className="flex min-h-72 min-w-0 flex-1 flex-col">
            <div className="flex flex-wrap items-center gap-x-4 gap-y-1.5 border-b px-3 py-1.5">
              <Segmented
                label={t('model.colourBy')}
                value={by}
                options={COLOURINGS.map((value) => ({ value, label: t(`model.by.${value}`) }))}
                onChange={setBy}
              />
              <Legend by={by} />
              <Segmented
                label={t('scene.camera')}
                value={look.view}
                options={VIEWS.map((value) => ({ value, label: value }))}
                onChange={(view) => setLook({ view })}
              />
            </div>
            <div className="relative flex-1">
              <Suspense fallback={<Pending />}>
                <ModelCanvas
                  {...{ shade, look }}
                  pieces={shown}
                  isPointing={pointed !== undefined}
                  onPoint={setPointed}
                  onOpen={(piece) => visit(href({ element: conditionOf(piece).element }))}
                />
              </Suspense>
              {pointed && shown.includes(pointed) && <Readout piece={pointed} condition={conditionOf(pointed)} />}
              <p className="pointer-events-none absolute bottom-2 left-3 text-xs text-muted max-md:hidden">
                {t('model.about', { count: shown.length })}
              </p>
            </div>
          </div>
          <ul
            aria-label={t('model.elements')}
            className="shrink-0 overflow-y-auto p-2 max-md:max-h-40 max-md:border-t md:w-56 md:border-l"
          >
            {elements
              .filter(({ id }) => owners.has(id))
              .map((summary) => {
                const { id } = summary;
                return (
                  <li key={id} className="flex items-center gap-2 rounded-md px-2 py-1 hover:bg-wash">
                    <input
                      type="checkbox"
                      aria-label={t('model.show', { name: nameOf(content, id) })}
                      checked={!hidden.includes(id)}
                      onChange={({ target }) =>
                        setHidden(target.checked ? hidden.filter((each) => each !== id) : [...hidden, id])
                      }
                    />
                    <PlaceLink to={{ element: id }} className="grid min-w-0 flex-1">
                      <span className="truncate font-medium">{nameOf(content, id)}</span>
                      <span className="flex">
                        <ElementStatus summary={summary} />
                      </span>
                    </PlaceLink>
                  </li>
                );
              })}
          </ul>
        </div>
      )}
    </Stale>
  );
}

export function ModelPage(): ReactNode {
  const [shapes, query, isStale] = useShapes();
  return shapes && !query.error ? <Structure shapes={shapes} isStale={isStale} /> : <Pending query={query} />;
}
