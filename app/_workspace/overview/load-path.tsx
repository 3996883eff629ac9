import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { linksOf } from '@bentang/project/document';
import { formatRatio, isWorse } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { classes } from '../../_ui/classes';
import { useWorkspace } from '../context';
import { PlaceLink } from '../navigation';
import { ElementStatus } from '../shell/element-status';
import { layOut } from './graph-layout';

const [WIDTH, HEIGHT, GAP_X, GAP_Y] = [164, 48, 44, 12];

/** The elements and the links between them, with each one's state and worst ratio. */
export function LoadPath(): ReactNode {
  const t = useTranslations('overview');
  const { mark } = usePreferences();
  const { content, kinds, overview } = useWorkspace();
  const [pointed, setPointed] = useState<string>();
  const { nodes, edges } = layOut(new Map(content.elements.map((element) => [element.id, linksOf(element, kinds)])));
  const cornerOf = (id: string): { left: number; top: number } => {
    const { column = 0, row = 0 } = nodes.get(id) ?? {};
    return { left: column * (WIDTH + GAP_X), top: row * (HEIGHT + GAP_Y) };
  };
  const corners = [...nodes.keys()].map(cornerOf);
  const size = {
    width: Math.max(...corners.map(({ left }) => left)) + WIDTH,
    height: Math.max(...corners.map(({ top }) => top)) + HEIGHT,
  };
  return (
    <div className="max-h-[32rem] overflow-auto rounded-lg border bg-wash p-4">
      <div className="relative mx-auto" style={size}>
        <svg {...size} aria-hidden className="absolute fill-none">
          {edges.map(([from, to]) => {
            const [a, b] = [cornerOf(from), cornerOf(to)];
            const [x0, y0, x1, y1] = [a.left + WIDTH, a.top + HEIGHT / 2, b.left, b.top + HEIGHT / 2];
            return (
              <path
                key={`${from}/${to}`}
                d={`M${x0} ${y0}H${x1 - GAP_X}C${x1 - GAP_X / 2} ${y0} ${x1 - GAP_X * 0.6} ${y1} ${x1 - 6} ${y1}h5m-4 -3l4 3l-4 3`}
                className={pointed === from || pointed === to ? 'stroke-accent stroke-[1.75]' : 'stroke-muted/60'}
              />
            );
          })}
        </svg>
        {content.elements.map(({ id, name }) => {
          const summary = overview?.elements.find((each) => each.id === id);
          const [first, ...rest] = summary?.checks ?? [];
          const worst = first && rest.reduce((found, check) => (isWorse(check, found) ? check : found), first);
          return (
            <PlaceLink
              key={id}
              to={{ element: id }}
              title={name}
              style={{ ...cornerOf(id), width: WIDTH, height: HEIGHT }}
              className={classes(
                'absolute grid grid-cols-1 content-center rounded-md border bg-white px-2.5 shadow-xs hover:border-accent',
                worst?.verdict === 'fail' || summary?.status === 'invalid' ? 'border-fail/60' : 'border-edge',
              )}
              onPointerEnter={() => setPointed(id)}
              onPointerLeave={() => setPointed(undefined)}
            >
              <span className="truncate font-medium">{name}</span>
              <span className="flex items-center justify-between text-xs">
                <ElementStatus summary={summary} />
                {typeof worst?.ratio === 'number' && (
                  <span title={t('worstRatio')} className="tabular-nums">
                    {formatRatio(worst.ratio, mark)}
                  </span>
                )}
              </span>
            </PlaceLink>
          );
        })}
      </div>
    </div>
  );
}
