import { useId, useState, type ReactNode } from 'react';
import type { Plot, Series } from '@bentang/elements';
import { formatNumber, formatQuantity, formatUnit } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { FONT_SIZE, pathOf, textWidth, ticks, type Point } from './layout';

const [TOP, RIGHT, BOTTOM] = [18, 20, 18];
const DEMAND_COLOURS = ['var(--color-accent)', '#c2570c', '#0b8aa8', '#9a5bd1'];
const PART_COLOURS = ['#0b8aa8', '#9a5bd1', '#b7791f', '#3f8f4f'];

/** `index` counts the series of its role. */
function strokeOf({ role }: Series, index: number): { stroke?: string; strokeWidth: number; strokeDasharray?: string } {
  if (role === 'demand')
    return { stroke: DEMAND_COLOURS[index % DEMAND_COLOURS.length], strokeWidth: index < 2 ? 1.75 : 1.25 };
  if (role === 'part')
    return {
      stroke: PART_COLOURS[index % PART_COLOURS.length],
      strokeWidth: 1,
      strokeDasharray: ['', '2 2'][index % 2],
    };
  return { stroke: 'var(--color-ink)', strokeWidth: 1.25, strokeDasharray: role === 'capacity' ? '6 3' : '2 3' };
}

/** Where a resistance steps at `x`, the lower side. */
function valueAt({ points }: Series, x: number): number {
  const values = points.flatMap(([x1, y1], i) => {
    const [x0, y0] = points[i - 1] ?? [x1, y1];
    return x0 <= x && x <= x1 ? y1 - (x1 > x0 ? ((y1 - y0) * (x1 - x)) / (x1 - x0) : 0) : [];
  });
  return Math.min(...values);
}

/** Until the pointer picks a station, the legend reads the one nearest to a limit, or else that of the greatest demand. */
function telling(demands: readonly Series[], capacity?: Series, floor?: Series): number | undefined {
  const concern = ([x, y]: Point): number => {
    if (!capacity) return Math.abs(y);
    return floor ? Math.max(y - valueAt(capacity, x), valueAt(floor, x) - y) : y / valueAt(capacity, x);
  };
  const points = demands.flatMap((series) => series.points);
  return points.length > 0
    ? points.reduce((found, point) => (concern(point) > concern(found) + 1e-9 ? point : found))[0]
    : undefined;
}

export function PlotView({ plot, width, height: usual }: { plot: Plot; width: number; height: number }): ReactNode {
  const { language, mark } = usePreferences();
  // A band between two limits needs more room than one curve.
  const height = plot.series.some(({ role }) => role === 'floor') ? 1.35 * usual : usual;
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
  const closedAt = (series: Series, y: number): string => `${line(series)}V${y}H${toX(series.points[0]?.[0] ?? x0)}Z`;

  const withRole = (role: Series['role']): Series[] => plot.series.filter((series) => series.role === role);
  const stroke = (series: Series): ReturnType<typeof strokeOf> =>
    strokeOf(series, withRole(series.role).indexOf(series));
  const demands = withRole('demand');
  const [[demand], [capacity], [floor]] = [demands, withRole('capacity'), withRole('floor')];
  /** What lies on the wrong side of a limit, where `beyond` is the edge of the plot on that side. */
  const excess = (limit: Series, beyond: number, within: number): ReactNode => (
    <>
      <clipPath id={clipId + limit.role}>
        <path d={closedAt(limit, beyond)} />
      </clipPath>
      {demands.map((series, i) => (
        <path key={i} d={closedAt(series, within)} clipPath={`url(#${clipId + limit.role})`} className="fill-red-500" />
      ))}
    </>
  );
  const station = pointed ?? telling(demands, capacity, floor) ?? x0;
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
        {demand && !floor && <path d={closedAt(demand, toY(0))} className="fill-accent/8" />}
        {capacity && floor && (
          <path
            d={pathOf([...capacity.points, ...floor.points.toReversed()].map(([x, y]): Point => [toX(x), toY(y)]))}
            className="fill-emerald-600/8"
          />
        )}
        {capacity && excess(capacity, 0, height)}
        {floor && excess(floor, height, 0)}
        {plot.series.map((series, i) => (
          <path key={i} d={line(series)} fill="none" {...stroke(series)} />
        ))}
        <path d={`M${toX(station)} ${TOP - 4}V${foot}`} strokeWidth={0.75} className="stroke-muted" />
        <text x={width} y={9} textAnchor="end">
          x = {formatQuantity(station, plot.xUnit, mark, 4)}
        </text>
      </svg>
      <dl className="mt-0.5 grid grid-cols-[repeat(auto-fit,minmax(9.5rem,1fr))] gap-x-3 text-xs">
        {plot.series.map((series, i) => (
          <div key={i} className="flex items-center gap-1.5">
            <dt className="flex min-w-0 flex-1 items-center gap-1.5 text-muted">
              <svg width={15} height={4} aria-hidden className="shrink-0">
                <path d="M0 2h15" {...stroke(series)} />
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
