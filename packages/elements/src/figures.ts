import type { Point } from '@bentang/analysis';
import { formatNumber, text, valueIn, type Quantity, type Text } from '@bentang/sheet';

export type Layer =
  'steel' | 'concrete' | 'surfacing' | 'detail' | 'failing' | 'void' | 'fill' | 'clay' | 'sand' | 'water';

/** Coordinates are in mm, with y upward. `field` is the path of the input that a mark shows. */
export type Shape =
  | { readonly type: 'outline'; readonly layer: Layer; readonly points: readonly Point[] }
  | { readonly type: 'line'; readonly points: readonly Point[]; readonly dashed?: boolean; readonly bold?: boolean }
  | { readonly type: 'support'; readonly at: Point }
  | { readonly type: 'label'; readonly at: Point; readonly text: Text }
  | { readonly type: 'callout'; readonly at: Point; readonly text: Text; readonly field?: string }
  | Dimension;

export interface Dimension {
  readonly type: 'dimension';
  readonly side: 'top' | 'bottom' | 'left' | 'right';
  /** Chains stack outward from row 0. */
  readonly row: number;
  readonly from: number;
  readonly to: number;
  readonly text: Text;
  readonly field?: string;
}

export interface Drawing {
  readonly id: string;
  readonly title: Text;
  readonly shapes: readonly Shape[];
}

export interface Series {
  readonly label: Text;
  /** A demand must stay under a `capacity` and over a `floor`. */
  readonly role: 'demand' | 'capacity' | 'floor' | 'part';
  readonly points: readonly Point[];
  /** Its points stand apart, as load cases do, and are not joined. */
  readonly marks?: boolean;
  /** Runs of those marks that a line does join. */
  readonly joined?: readonly (readonly Point[])[];
}

export interface Plot {
  readonly id: string;
  readonly title: Text;
  readonly xUnit: string;
  readonly yUnit: string;
  readonly series: readonly Series[];
  /** x is a depth, and is drawn down the page. */
  readonly downward?: boolean;
  /** x is a height, and is drawn up the page. */
  readonly upward?: boolean;
  /** The x that the legend reads at first, such as that of a pile's tip. */
  readonly at?: number;
}

export function mm(length: Quantity): number {
  return valueIn(length, 'mm');
}

export function outline(layer: Layer, points: readonly Point[]): Shape {
  return { type: 'outline', layer, points };
}

export function circle([x, y]: Point, diameter: number, sides = 16): Point[] {
  return Array.from({ length: sides }, (_, i) => [
    x + (diameter / 2) * Math.cos((2 * i * Math.PI) / sides),
    y + (diameter / 2) * Math.sin((2 * i * Math.PI) / sides),
  ]);
}

/** A rectangle between two corners. */
export function box(layer: Layer, [x0, y0]: Point, [x1, y1]: Point): Shape {
  return outline(layer, [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ]);
}

export function callout(at: Point, words: Text, field?: string): Shape {
  return { type: 'callout', at, text: words, field };
}

/** A force that pushes at `tip`, coming from `tail`. */
export function arrow(tail: Point, tip: Point): Shape[] {
  const [dx, dy] = [(tail[0] - tip[0]) / 3, (tail[1] - tip[1]) / 3];
  const barb = (side: number): Point => [tip[0] + dx + (side * dy) / 3, tip[1] + dy - (side * dx) / 3];
  return [{ type: 'line', points: [tail, tip] }, outline('steel', [tip, barb(1), barb(-1)])];
}

/** Sizes as a drawing writes them: `400 × 40`. */
export function sizes(...values: number[]): Text {
  const written = (mark: '.' | ','): string => values.map((value) => formatNumber(value, mark, 4)).join(' × ');
  return text(written('.'), written(','));
}

export function dimension(side: Dimension['side'], row: number, from: number, to: number, field?: string): Dimension {
  return { type: 'dimension', side, row, from, to, text: sizes(Math.abs(to - from)), field };
}

/** Dimensions between stations, with a run of equal gaps written once as `6 × 2067`. */
export function chain(side: Dimension['side'], row: number, stations: readonly number[], field?: string): Dimension[] {
  const runs: { from: number; to: number; count: number }[] = [];
  for (const [i, to] of stations.entries()) {
    const from = stations[i - 1];
    if (from === undefined) continue;
    const run = runs.at(-1);
    if (run && Math.abs((run.to - run.from) / run.count - (to - from)) < 0.01)
      Object.assign(run, { to, count: run.count + 1 });
    else runs.push({ from, to, count: 1 });
  }
  return runs.map(({ from, to, count }) => ({
    ...dimension(side, row, from, to, field),
    ...(count > 1 && { text: sizes(count, (to - from) / count) }),
  }));
}
