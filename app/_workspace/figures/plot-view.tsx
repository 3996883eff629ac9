import { useId, useState, type ReactNode } from 'react';
import type { Plot, Series } from '@bentang/elements';
import { formatNumber, formatQuantity, formatUnit } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { FONT_SIZE, pathOf, textWidth, ticks, type Point } from './layout';
import { stationAt, tellingStation, valueAt, withRole } from './plot-reading';

const [TOP, RIGHT, BOTTOM] = [18, 20, 18];
const DEMAND_COLOURS = ['var(--color-accent)', '#c2570c', '#0b8aa8', '#9a5bd1'];
const PART_COLOURS = ['#0b8aa8', '#9a5bd1', '#b7791f', '#3f8f4f'];

function strokeOf(plot: Plot, series: Series): { stroke?: string; strokeWidth: number; strokeDasharray?: string } {
  const { role } = series;
  const index = withRole(plot, role).indexOf(series);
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

function Legend({ plot, station }: { plot: Plot; station: number }): ReactNode {
  const { language, mark } = usePreferences();
  return (
    <dl className="mt-0.5 grid grid-cols-[repeat(auto-fit,minmax(9.5rem,1fr))] gap-x-3 text-xs">
      {plot.series.map((series, i) => {
        const [value, stroke] = [valueAt(series, station), strokeOf(plot, series)];
        return (
          <div key={i} className="flex items-center gap-1.5">
            <dt className="flex min-w-0 flex-1 items-center gap-1.5 text-muted">
              <svg width={15} height={6} aria-hidden className="shrink-0">
                {series.marks ? (
                  <circle cx={7} cy={3} r={2.5} fill={stroke.stroke} />
                ) : (
                  <path d="M0 3h15" {...stroke} />
                )}
              </svg>
              <span className="truncate" title={series.label[language]}>
                {series.label[language]}
              </span>
            </dt>
            <dd className="tabular-nums">{value === undefined ? '–' : formatNumber(value, mark, 4)}</dd>
          </div>
        );
      })}
    </dl>
  );
}

export function PlotView({ plot, width, height: usual }: { plot: Plot; width: number; height: number }): ReactNode {
  const { language, mark } = usePreferences();
  const clipId = useId();
  const [pointed, setPointed] = useState<number>();
  const { upward } = plot;
  const turned = plot.downward ?? upward;
  const demands = withRole(plot, 'demand');
  const [[demand], [capacity], [floor]] = [demands, withRole(plot, 'capacity'), withRole(plot, 'floor')];
  // A depth, a cloud of marks and a band between two limits need more room than one curve.
  const height = usual * (plot.downward ? 1.8 : upward || floor || demand?.marks ? 1.35 : 1);
  const points = plot.series.flatMap((series) => series.points);
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [x0, x1] = [turned ? Math.min(0, ...xs) : Math.min(...xs), Math.max(...xs)];
  const [across, upright] = [width / (Math.max(...(turned ? ys : xs)) >= 1e4 ? 70 : 44), height / 32];
  const xTicks = ticks(x0, x1, turned ? upright : across).filter((tick) => tick >= x0 && tick <= x1);
  const yTicks = ticks(Math.min(0, ...ys), Math.max(0, ...ys), turned ? across : upright);
  const [y0 = 0, y1 = 1] = [yTicks[0], yTicks.at(-1)];
  const [sideTicks, footTicks] = turned ? [xTicks, yTicks] : [yTicks, xTicks];
  const left = 8 + Math.max(...sideTicks.map((tick) => textWidth(formatNumber(tick, mark))));
  const [right, foot] = [width - RIGHT - (turned ? 16 : 0), height - BOTTOM];
  const place = ([x, y]: Point): Point => {
    const [along, up] = [(x - x0) / (x1 - x0 || 1), (y - y0) / (y1 - y0)];
    return [
      left + (turned ? up : along) * (right - left),
      TOP + (upward ? 1 - along : turned ? along : 1 - up) * (foot - TOP),
    ];
  };
  const line = (through: readonly Point[]): string => pathOf(through.map(place));
  const closedAt = ({ points }: Series, y: number): string =>
    `${line([...points, [points.at(-1)?.[0] ?? x1, y], [points[0]?.[0] ?? x0, y]])}Z`;
  /** What lies on the wrong side of a limit, where `beyond` is the edge of the plot on that side. */
  const excess = (limit: Series, beyond: number, within: number): ReactNode => (
    <>
      <clipPath id={clipId + limit.role}>
        <path d={closedAt(limit, beyond)} />
      </clipPath>
      {demands
        .filter(({ marks }) => !marks)
        .map((series, i) => (
          <path
            key={i}
            d={closedAt(series, within)}
            clipPath={`url(#${clipId + limit.role})`}
            className="fill-red-500"
          />
        ))}
    </>
  );
  const isOver = ([x, y]: Point): boolean => capacity !== undefined && y > (valueAt(capacity, x) ?? 0);
  const station = pointed ?? tellingStation(plot) ?? x0;
  const reading = formatQuantity(station, plot.xUnit, mark, 4);
  return (
    <>
      <svg
        viewBox={`0 0 ${width} ${height}`}
        role="img"
        aria-label={plot.title[language]}
        fontSize={FONT_SIZE}
        className="w-full fill-muted"
        onPointerLeave={() => setPointed(undefined)}
        onPointerMove={({ clientX, clientY, currentTarget }) => {
          const box = currentTarget.getBoundingClientRect();
          const share = turned
            ? (((clientY - box.top) * height) / box.height - TOP) / (foot - TOP)
            : (((clientX - box.left) * width) / box.width - left) / (right - left);
          setPointed(Math.min(x1, Math.max(x0, stationAt(plot, x0 + (upward ? 1 - share : share) * (x1 - x0)))));
        }}
      >
        <text y={9}>{formatUnit(turned ? plot.xUnit : plot.yUnit)}</text>
        {yTicks.map((tick) => (
          <path
            key={tick}
            d={line([
              [x0, tick],
              [x1, tick],
            ])}
            className={tick === 0 ? 'stroke-edge' : 'stroke-line'}
          />
        ))}
        {sideTicks.map((tick) => (
          <text key={tick} x={left - 5} y={place([tick, tick])[1]} textAnchor="end" dominantBaseline="central">
            {formatNumber(tick, mark)}
          </text>
        ))}
        {footTicks.map((tick) => (
          <text key={tick} x={place([tick, tick])[0]} y={height - 4} textAnchor="middle">
            {formatNumber(tick, mark)}
          </text>
        ))}
        <text x={width} y={height - 4} textAnchor="end">
          {formatUnit(turned ? plot.yUnit : plot.xUnit)}
        </text>
        {demand && !floor && !demand.marks && <path d={closedAt(demand, 0)} className="fill-accent/8" />}
        {capacity && floor && (
          <path d={line([...capacity.points, ...floor.points.toReversed()])} className="fill-emerald-600/8" />
        )}
        {capacity && excess(capacity, y1, y0)}
        {floor && excess(floor, y0, y1)}
        {plot.series.map((series, i) =>
          series.marks ? (
            <g key={i} fill={strokeOf(plot, series).stroke}>
              {series.points.map((point, k) => {
                const [cx, cy] = place(point);
                return (
                  <circle key={k} cx={cx} cy={cy} r={2.5} className={isOver(point) ? 'fill-red-500' : undefined} />
                );
              })}
            </g>
          ) : (
            <path key={i} d={line(series.points)} fill="none" {...strokeOf(plot, series)} />
          ),
        )}
        <path
          d={line([
            [station, y0],
            [station, y1],
          ])}
          strokeWidth={0.75}
          className="stroke-muted"
        />
        <text x={width} y={9} textAnchor="end">
          {plot.xUnit === 'm' ? `${turned ? 'z' : 'x'} = ${reading}` : reading}
        </text>
      </svg>
      <Legend plot={plot} station={station} />
    </>
  );
}
