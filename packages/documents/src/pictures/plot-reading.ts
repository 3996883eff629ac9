import type { Plot, Series } from '@bentang/elements';
import type { Point } from './layout';

export const withRole = ({ series }: Plot, role: Series['role']): Series[] =>
  series.filter((each) => each.role === role);

/** Where a resistance steps at `x`, the lower side; of marks, the greatest there. Undefined where the series has none. */
export function valueAt({ points, marks }: Series, x: number): number | undefined {
  const values = points.flatMap(([x1, y1], i) => {
    const [x0, y0] = (marks ? undefined : points[i - 1]) ?? [x1, y1];
    return x0 <= x && x <= x1 ? y1 - (x1 > x0 ? ((y1 - y0) * (x1 - x)) / (x1 - x0) : 0) : [];
  });
  return values.length > 0 ? (marks ? Math.max : Math.min)(...values) : undefined;
}

/** Until the pointer picks a station, the legend reads the one nearest to a limit, or else that of the greatest demand. */
export function tellingStation(plot: Plot): number | undefined {
  const [[capacity], [floor]] = [withRole(plot, 'capacity'), withRole(plot, 'floor')];
  const concern = ([x, y]: Point): number => {
    if (!capacity) return Math.abs(y);
    const most = valueAt(capacity, x) ?? 0;
    return floor ? Math.max(y - most, (valueAt(floor, x) ?? 0) - y) : y / most;
  };
  const points = withRole(plot, 'demand').flatMap((series) => series.points);
  if (plot.at !== undefined || points.length === 0) return plot.at;
  return points.reduce((found, point) => (concern(point) > concern(found) + 1e-9 ? point : found))[0];
}

/** The station for a pointer at `x`. It goes to the nearest mark, where there are marks. */
export function stationAt(plot: Plot, x: number): number {
  const marked = plot.series.flatMap(({ marks, points }) => (marks ? points.map(([at]) => at) : []));
  if (marked.length === 0) return Number(x.toFixed(1));
  return marked.reduce((found, at) => (Math.abs(at - x) < Math.abs(found - x) ? at : found));
}
