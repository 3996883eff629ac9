import { plus, slopeOf, valueOf, type Cubic } from './cubic';
import { ModelError, requirePositive } from './errors';

/** One EI for the span, or stretches of constant EI from left to right. */
export type Stiffness = number | readonly { readonly length: number; readonly EI: number }[];

/** A stretch of constant EI, with the span's deflection under a unit sagging moment at either end. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly underLeft: Cubic;
  readonly underRight: Cubic;
}

/** A span on its own, simply supported. */
export interface Span {
  readonly start: number;
  readonly length: number;
  readonly stretches: readonly Stretch[];
  /** End rotations under unit end moments. */
  readonly flexibility: { readonly left: number; readonly right: number; readonly across: number };
}

function segmentsOf(length: number, stiffness: Stiffness, path: string): { from: number; to: number; EI: number }[] {
  if (typeof stiffness === 'number') {
    requirePositive(stiffness, path);
    return [{ from: 0, to: length, EI: stiffness }];
  }
  let reached = 0;
  const segments = stiffness.map((segment, i) => {
    requirePositive(segment.length, `${path}.${i}.length`);
    requirePositive(segment.EI, `${path}.${i}.EI`);
    const from = reached;
    reached += segment.length;
    return { from, to: i === stiffness.length - 1 ? length : reached, EI: segment.EI };
  });
  if (Math.abs(reached - length) > 1e-6 * length)
    throw new ModelError(path, `covers ${reached}, but the span is ${length}`);
  return segments;
}

/** Integrates the curvature twice, from a level left end, then turns the line to meet the right support. */
export function analyseSpan(start: number, length: number, stiffness: Stiffness, path: string): Span {
  const extend = (previous: Cubic, run: number, moment: number, gradient: number, EI: number): Cubic => [
    valueOf(previous, run),
    slopeOf(previous, run),
    -moment / (2 * EI),
    -gradient / (6 * EI),
  ];
  let last: Stretch = { from: 0, to: 0, underLeft: [0, 0, 0, 0], underRight: [0, 0, 0, 0] };
  const level = segmentsOf(length, stiffness, path).map(({ from, to, EI }) => {
    const run = last.to - last.from;
    const underLeft = extend(last.underLeft, run, 1 - from / length, -1 / length, EI);
    last = { from, to, underLeft, underRight: extend(last.underRight, run, from / length, 1 / length, EI) };
    return last;
  });
  const run = last.to - last.from;
  const left = -valueOf(last.underLeft, run) / length;
  const across = -valueOf(last.underRight, run) / length;
  const stretches = level.map(({ from, to, underLeft, underRight }) => ({
    from,
    to,
    underLeft: plus(underLeft, [from, 1, 0, 0], left),
    underRight: plus(underRight, [from, 1, 0, 0], across),
  }));
  return { start, length, stretches, flexibility: { left, across, right: -slopeOf(last.underRight, run) - across } };
}
