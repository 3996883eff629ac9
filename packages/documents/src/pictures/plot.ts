import type { Plot, Series } from '@bentang/elements';
import { formatNumber, formatQuantity, formatUnit, type DecimalMark } from '@bentang/sheet';
import { FONT_SIZE, textWidth, ticks, type Point } from './layout';
import { COLOURS, type Lettering, type Path, type Picture, type Primitive, type Stroke } from './picture';
import { stationAt, tellingStation, valueAt, withRole } from './plot-reading';

const [TOP, RIGHT, BOTTOM] = [18, 20, 18];
const DEMAND_COLOURS = [COLOURS.accent, '#c2570c', '#0b8aa8', '#9a5bd1'];
const PART_COLOURS = ['#0b8aa8', '#9a5bd1', '#b7791f', '#3f8f4f'];

export function strokeOf(plot: Plot, series: Series): Stroke & { readonly stroke: string } {
  const { role } = series;
  const index = withRole(plot, role).indexOf(series);
  const colour = (among: readonly string[]): string => among[index % among.length] ?? COLOURS.ink;
  if (role === 'demand') return { stroke: colour(DEMAND_COLOURS), strokeWidth: index < 2 ? 1.75 : 1.25 };
  if (role === 'part')
    return { stroke: colour(PART_COLOURS), strokeWidth: 1, strokeDasharray: index % 2 ? '2 2' : undefined };
  return { stroke: COLOURS.ink, strokeWidth: 1.25, strokeDasharray: role === 'capacity' ? '6 3' : '2 3' };
}

export interface PlotPicture extends Picture {
  /** The x that the legend reads. */
  readonly station: number;
  readonly stationUnder: (pointer: Point) => number;
}

function curves(plot: Plot, place: (point: Point) => Point, [y0, y1]: Point): Primitive[] {
  const demands = withRole(plot, 'demand');
  const [[demand], [capacity], [floor]] = [demands, withRole(plot, 'capacity'), withRole(plot, 'floor')];
  const closedAt = ({ points }: Series, y: number): Point[] =>
    [...points, [points.at(-1)?.[0] ?? 0, y] as const, [points[0]?.[0] ?? 0, y] as const].map(place);
  const area = (points: readonly Point[], fill: string, within?: readonly Point[]): Path => ({
    type: 'path',
    points,
    fill,
    within,
  });
  /** What lies on the wrong side of a limit, where `beyond` is the edge of the plot on that side. */
  const excess = (limit: Series | undefined, beyond: number, inside: number): Path[] =>
    demands.flatMap((series) =>
      limit && !series.marks ? area(closedAt(series, inside), COLOURS.fail, closedAt(limit, beyond)) : [],
    );
  const isOver = ([x, y]: Point): boolean => capacity !== undefined && y > (valueAt(capacity, x) ?? 0);
  return [
    ...(demand && !floor && !demand.marks ? [area(closedAt(demand, 0), `${COLOURS.accent}14`)] : []),
    ...(capacity && floor ? [area([...capacity.points, ...floor.points.toReversed()].map(place), '#05966914')] : []),
    ...excess(capacity, y1, y0),
    ...excess(floor, y0, y1),
    ...plot.series.flatMap((series): Primitive[] => {
      const stroke = strokeOf(plot, series);
      if (!series.marks) return [{ type: 'path', points: series.points.map(place), ...stroke }];
      return [
        ...(series.joined ?? []).map((run): Path => ({ type: 'path', points: run.map(place), ...stroke })),
        ...series.points.map((point): Primitive => ({
          type: 'dot',
          at: place(point),
          fill: isOver(point) ? COLOURS.fail : stroke.stroke,
        })),
      ];
    }),
  ];
}

/** `usual` is the height of a plain curve. */
export function plotPicture(
  plot: Plot,
  mark: DecimalMark,
  width: number,
  usual: number,
  pointed?: number,
): PlotPicture {
  const { downward, upward } = plot;
  const turned = downward ?? upward;
  // A depth, a cloud of marks and a band between two limits need more room.
  const height =
    usual * (downward ? 1.8 : upward || plot.series.some(({ role, marks }) => role === 'floor' || marks) ? 1.35 : 1);
  const points = plot.series.flatMap((series) => series.points);
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [x0, x1] = [turned ? Math.min(0, ...xs) : Math.min(...xs), Math.max(...xs)];
  const [across, upright] = [width / (Math.max(...(turned ? ys : xs)) >= 1e4 ? 70 : 44), height / 32];
  const xTicks = ticks(x0, x1, turned ? upright : across).filter((tick) => tick >= x0 && tick <= x1);
  const yTicks = ticks(Math.min(0, ...ys), Math.max(0, ...ys), turned ? across : upright);
  const [y0 = 0, y1 = 1] = [yTicks[0], yTicks.at(-1)];
  const [sideTicks, footTicks] = turned ? [xTicks, yTicks] : [yTicks, xTicks];
  const left = 8 + Math.max(0, ...sideTicks.map((tick) => textWidth(formatNumber(tick, mark))));
  const [right, foot] = [width - RIGHT - (turned ? 16 : 0), height - BOTTOM];
  const place = ([x, y]: Point): Point => {
    const [along, up] = [(x - x0) / (x1 - x0 || 1), (y - y0) / (y1 - y0)];
    return [
      left + (turned ? up : along) * (right - left),
      TOP + (upward ? 1 - along : turned ? along : 1 - up) * (foot - TOP),
    ];
  };
  const words = (text: string, at: Point, anchor?: Lettering['anchor']): Lettering => ({
    type: 'text',
    text,
    at,
    anchor,
  });
  const line = (from: Point, to: Point, stroke: string, strokeWidth = 1): Path => ({
    type: 'path',
    points: [from, to].map(place),
    stroke,
    strokeWidth,
  });
  const station = pointed ?? tellingStation(plot) ?? x0;
  const reading = formatQuantity(station, plot.xUnit, mark, 4);
  return {
    width,
    height,
    station,
    marks: [],
    primitives: [
      words(formatUnit(turned ? plot.xUnit : plot.yUnit), [0, 9]),
      words(formatUnit(turned ? plot.yUnit : plot.xUnit), [width, height - 4], 'end'),
      words(plot.xUnit === 'm' ? `${turned ? 'z' : 'x'} = ${reading}` : reading, [width, 9], 'end'),
      ...yTicks.map((tick) => line([x0, tick], [x1, tick], tick === 0 ? COLOURS.edge : COLOURS.line)),
      ...sideTicks.map((tick) =>
        words(formatNumber(tick, mark), [left - 5, place([tick, tick])[1] + 0.35 * FONT_SIZE], 'end'),
      ),
      ...footTicks.map((tick) => words(formatNumber(tick, mark), [place([tick, tick])[0], height - 4], 'middle')),
      ...curves(plot, place, [y0, y1]),
      line([station, y0], [station, y1], COLOURS.muted, 0.75),
    ],
    stationUnder([x, y]) {
      const share = turned ? (y - TOP) / (foot - TOP) : (x - left) / (right - left);
      return Math.min(x1, Math.max(x0, stationAt(plot, x0 + (upward ? 1 - share : share) * (x1 - x0))));
    },
  };
}

export function readingOf(series: Series, station: number, mark: DecimalMark): string {
  const value = valueAt(series, station);
  return value === undefined ? '–' : formatNumber(value, mark, 4);
}
