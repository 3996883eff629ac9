import { useId, useState, type ReactNode } from 'react';
import type { Plot, Series } from '@bentang/elements';
import { formatNumber, formatQuantity, formatUnit } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { FONT_SIZE, pathOf, textWidth, ticks, type Point } from './layout';

const [TOP, RIGHT, BOTTOM] = [18, 20, 18];
const PART_COLOURS = ['#0b8aa8', '#9a5bd1', '#b7791f'];

function strokeOf(
  { role }: Series,
  partIndex: number,
): { stroke?: string; strokeWidth: number; strokeDasharray?: string } {
  if (role === 'demand') return { stroke: 'var(--color-accent)', strokeWidth: 1.75 };
  if (role === 'capacity') return { stroke: 'var(--color-ink)', strokeWidth: 1.25, strokeDasharray: '6 3' };
  return {
    stroke: PART_COLOURS[partIndex % PART_COLOURS.length],
    strokeWidth: 1,
    strokeDasharray: ['', '2 2'][partIndex % 2],
  };
}

/** Where a resistance steps at `x`, the lower side. */
function valueAt({ points }: Series, x: number): number {
  const values = points.flatMap(([x1, y1], i) => {
    const [x0, y0] = points[i - 1] ?? [x1, y1];
    return x0 <= x && x <= x1 ? y1 - (x1 > x0 ? ((y1 - y0) * (x1 - x)) / (x1 - x0) : 0) : [];
  });
  return Math.min(...values);
}

export function PlotView({ plot, width, height }: { plot: Plot; width: number; height: number }): ReactNode {
  const { language, mark } = usePreferences();
  const clipId = useId();
  const [pointed, setPointed] = useState<number>();
  const points = plot.series.flatMap((series) => series.points);
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [x0, x1] = [Math.min(...xs), Math.max(...xs)];
  const yTicks = ticks(Math.min(0, ...ys), Math.max(0, ...ys), height / 32);
  const [y0 = 0, y1 = 1] = [yTicks[0], yTicks.at(-1)];
  const left = 8 + Math.max(...yTicks.map((tick) => textWidth(formatNumber(tick, mark))));
  const [right, foot] = [width - RIGHT, height - BOTTOM];
  const toX = (x: number): number => left + ((x - x0) / (x1 - x0)) * (right - left);
  const toY = (y: number): number => foot - ((y - y0) / (y1 - y0)) * (foot - TOP);
  const line = (series: Series): string => pathOf(series.points.map(([x, y]): Point => [toX(x), toY(y)]));
  const closedAt = (series: Series, y: number): string => `${line(series)}V${y}H${left}Z`;

  const [demand, capacity] = (['demand', 'capacity'] as const).map((role) =>
    plot.series.find((series) => series.role === role),
  );
  const parts = plot.series.filter(({ role }) => role === 'part');
  // Until the pointer picks a station, the legend reads the one with the greatest demand.
  const station =
    pointed ?? demand?.points.reduce((peak, point) => (Math.abs(point[1]) > Math.abs(peak[1]) ? point : peak))[0] ?? x0;
  return (
    <>
      <svg
        viewBox={`0 0 ${width} ${height}`}
        role="img"
        aria-label={plot.title[language]}
        fontSize={FONT_SIZE}
        className="w-full fill-muted"
        onPointerLeave={() => setPointed(undefined)}
        onPointerMove={({ clientX, currentTarget }) => {
          const box = currentTarget.getBoundingClientRect();
          const share = (((clientX - box.left) * width) / box.width - left) / (right - left);
          setPointed(Math.min(x1, Math.max(x0, Number((x0 + share * (x1 - x0)).toFixed(1)))));
        }}
      >
        <text y={9}>{formatUnit(plot.yUnit)}</text>
        {yTicks.map((tick) => (
          <g key={tick}>
            <path d={`M${left} ${toY(tick)}H${right}`} className={tick === 0 ? 'stroke-edge' : 'stroke-line'} />
            <text x={left - 5} y={toY(tick)} textAnchor="end" dominantBaseline="central">
              {formatNumber(tick, mark)}
            </text>
          </g>
        ))}
        {ticks(x0, x1, width / 40)
          .filter((tick) => tick >= x0 && tick <= x1)
          .map((tick) => (
            <text key={tick} x={toX(tick)} y={height - 4} textAnchor="middle">
              {formatNumber(tick, mark)}
            </text>
          ))}
        <text x={width} y={height - 4} textAnchor="end">
          {formatUnit(plot.xUnit)}
        </text>
        {demand && <path d={closedAt(demand, toY(0))} className="fill-accent/8" />}
        {demand && capacity && (
          <>
            <clipPath id={clipId}>
              <path d={closedAt(capacity, 0)} />
            </clipPath>
            <path d={closedAt(demand, toY(0))} clipPath={`url(#${clipId})`} className="fill-red-500" />
          </>
        )}
        {plot.series.map((series, i) => (
          <path key={i} d={line(series)} fill="none" {...strokeOf(series, parts.indexOf(series))} />
        ))}
        <path d={`M${toX(station)} ${TOP - 4}V${foot}`} strokeWidth={0.75} className="stroke-muted" />
        <text x={width} y={9} textAnchor="end">
          x = {formatQuantity(station, plot.xUnit, mark, 4)}
        </text>
      </svg>
      <dl className="mt-0.5 grid grid-cols-[repeat(auto-fit,minmax(7.5rem,1fr))] gap-x-3 text-xs">
        {plot.series.map((series, i) => (
          <div key={i} className="flex items-center gap-1.5">
            <dt className="flex min-w-0 flex-1 items-center gap-1.5 text-muted">
              <svg width={15} height={4} aria-hidden className="shrink-0">
                <path d="M0 2h15" {...strokeOf(series, parts.indexOf(series))} />
              </svg>
              <span className="truncate">{series.label[language]}</span>
            </dt>
            <dd className="tabular-nums">{formatNumber(valueAt(series, station), mark, 4)}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
