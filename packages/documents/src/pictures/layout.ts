import type { Dimension, Shape } from '@bentang/elements';
import type { Language } from '@bentang/sheet';

// Geometry is drawn to scale, and lettering at one size. So the margins are in pixels, and the scale takes what is left.

export type Point = readonly [x: number, y: number];

export const FONT_SIZE = 10.5;
export const ROW_GAP = 19;
export const CALLOUT_GAP = 16;
export const SUPPORT_SIZE = 8;
const EDGE = 5;

export const textWidth = (words: string): number => words.length * FONT_SIZE * 0.56;

export interface Sheet {
  readonly height: number;
  /** Pixels for each millimetre. */
  readonly scale: number;
  /** The geometry's extent on the sheet. */
  readonly box: Readonly<Record<Dimension['side'], number>>;
  readonly toSheet: (point: Point) => Point;
}

const pointsOf = (shape: Shape): readonly Point[] =>
  'points' in shape ? shape.points : 'at' in shape ? [shape.at] : [];

export function fitSheet(shapes: readonly Shape[], language: Language, width: number, maxHeight: number): Sheet {
  const points = shapes.flatMap(pointsOf);
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [x0, x1, y0, y1] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const dimensions = shapes.filter((shape) => shape.type === 'dimension');
  const margin = (side: Dimension['side']): number =>
    Math.max(
      EDGE + SUPPORT_SIZE / 2,
      ...dimensions.filter((each) => each.side === side).map(({ row }) => (row + 1) * ROW_GAP + 2 * EDGE),
    );
  const callouts = shapes.flatMap((shape) =>
    shape.type === 'callout' ? CALLOUT_GAP + textWidth(shape.text[language]) : [],
  );
  const underside = shapes.some(({ type }) => type === 'support') ? SUPPORT_SIZE : 0;
  const [left, right, top, bottom] = [
    margin('left'),
    Math.max(margin('right'), ...callouts),
    margin('top'),
    margin('bottom') + underside,
  ];

  const room = Math.max(width - left - right, 20);
  const scale = Math.min(room / (x1 - x0 || 1), (maxHeight - top - bottom) / (y1 - y0 || 1));
  const start = left + (room - (x1 - x0) * scale) / 2;
  const foot = top + (y1 - y0) * scale;
  return {
    scale,
    height: foot + bottom,
    box: { left: start, right: start + (x1 - x0) * scale, top, bottom: foot + underside },
    toSheet: ([x, y]) => [start + (x - x0) * scale, top + (y1 - y) * scale],
  };
}

/** Centres for labels along a line, as near to where they are wanted as they can be without overlapping. */
export function spread(labels: readonly { at: number; size: number }[], from: number, to: number): number[] {
  const placed = labels.map((label) => ({ ...label }));
  const inOrder = [...placed].sort((a, b) => a.at - b.at);
  let edge = from;
  for (const label of inOrder) {
    label.at = Math.max(label.at, edge + label.size / 2);
    edge = label.at + label.size / 2;
  }
  edge = to;
  for (const label of inOrder.reverse()) {
    label.at = Math.min(label.at, edge - label.size / 2);
    edge = label.at - label.size / 2;
  }
  return placed.map(({ at }) => at);
}

/** Round values that cover the range, about `count` steps apart. */
export function ticks(min: number, max: number, count: number): number[] {
  const rough = (max - min || 1) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(min / step);
  return Array.from({ length: Math.max(1, Math.ceil(max / step) - first) + 1 }, (_, i) => (first + i) * step);
}

export const pathOf = (points: readonly Point[]): string =>
  `M${points.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}`;
