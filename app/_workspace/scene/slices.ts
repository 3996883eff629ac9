import type { Scene } from '@bentang/elements';
import type { View } from './display';

/** One plane of a model, such as a floor or a frame on a grid line, to be seen by itself. */
export interface Slice {
  readonly id: string;
  readonly axis: 'x' | 'y' | 'z';
  readonly level: number;
  readonly view: View;
}

const AXES = [
  { axis: 'x', view: 'YZ' },
  { axis: 'y', view: 'XZ' },
  { axis: 'z', view: 'XY' },
] as const;
const FEWEST_BARS = 3;

const toMillimetre = (value = 0): number => Math.round(1000 * value) / 1000 + 0;

export function isOn(slice: Slice | undefined, place: readonly number[] = []): boolean {
  return !slice || toMillimetre(place['xyz'.indexOf(slice.axis)]) === slice.level;
}

/** The planes, square to an axis, that hold some of the bars but not all. */
export function slicesOf({ points, bars }: Scene): Slice[] {
  return AXES.flatMap(({ axis, view }, k) => {
    const counts = new Map<number, number>();
    for (const { from, to } of bars) {
      const level = toMillimetre(points[from]?.at[k]);
      if (level === toMillimetre(points[to]?.at[k])) counts.set(level, (counts.get(level) ?? 0) + 1);
    }
    const levels = [...counts]
      .filter(([, count]) => count >= FEWEST_BARS && count < bars.length)
      .map(([level]) => level);
    return levels.sort((a, b) => a - b).map((level) => ({ id: `${axis}${level}`, axis, level, view }));
  });
}
