import type { Point } from '@bentang/analysis';
import { fill, text } from '@bentang/sheet';
import { callout, circle, dimension, mm, outline, type Shape } from '../../figures';
import { meshName } from '../drawing';
import { bindersOf, sidesOf, type ColumnInputs } from './inputs';
import { boundary, mainBars } from './layout';

export type ColumnFields = Partial<Readonly<Record<'depth' | 'width' | 'bars' | 'ties', string>>>;

/** The paths of the inputs of a `columnSection` that stands at `path`. */
export function columnFields(path: string, { shape }: ColumnInputs): ColumnFields {
  const at = (name: string, round = name): string => `${path}.${shape === 'circular' ? round : name}`;
  return {
    depth: at('depth', 'diameter'),
    width: at('width', 'diameter'),
    bars: at('bars'),
    ties: at('ties', 'hoops'),
  };
}

/** The legs between the two that the outer tie gives. */
function crossTies(column: ColumnInputs, inset: number): Shape[] {
  if (column.shape === 'circular' || !column.ties) return [];
  const [a, b] = [mm(column.width) / 2 - inset, mm(column.depth) / 2 - inset];
  const isRound = column.shape === 'round-nosed';
  const inner = (legs: number, half: number): number[] =>
    Array.from(
      { length: Math.max(0, Math.round(legs) - 2) },
      (_, i) => half * ((2 * (i + 1)) / (Math.round(legs) - 1) - 1),
    );
  const line = (...points: Point[]): Shape => ({ type: 'line', points });
  return [
    ...inner(column.ties.legsX.base, a).map((x) => {
      const reach = isRound ? Math.sqrt(b ** 2 - Math.max(0, Math.abs(x) - (a - b)) ** 2) : b;
      return line([x, -reach], [x, reach]);
    }),
    ...inner(column.ties.legsY.base, b).map((y) => {
      const reach = isRound ? a - b + Math.sqrt(b ** 2 - y ** 2) : a;
      return line([-reach, y], [reach, y]);
    }),
  ];
}

/** The cross-section about its centre, with the width across and the depth upward. */
export function columnDrawing(column: ColumnInputs, fields: ColumnFields = {}): Shape[] {
  const { depth, width } = sidesOf(column);
  const [a, b] = [mm(width) / 2, mm(depth) / 2];
  const binders = bindersOf(column);
  const inset = mm(column.materials.cover) + (binders ? mm(binders.diameter) / 2 : 0);
  const hoop = boundary(column, inset);
  const bars = mainBars(column);
  const corner = bars.reduce((found, bar) => (bar.at[0] + bar.at[1] > found.at[0] + found.at[1] ? bar : found));
  const name =
    column.shape === 'wall'
      ? meshName(column.bars)
      : fill(text('{n} D{d}'), { n: column.bars.count.base, d: corner.diameter });
  const tied: Shape[] = binders
    ? [
        ...crossTies(column, inset),
        { type: 'line', bold: true, points: [...hoop, ...hoop.slice(0, 1)] },
        callout([a - inset, 0], meshName(binders), fields.ties),
      ]
    : [];
  return [
    outline('concrete', boundary(column)),
    ...tied,
    ...bars.map(({ at, diameter }) => outline('steel', circle(at, diameter))),
    callout(corner.at, name, fields.bars),
    dimension('bottom', 0, -a, a, fields.width),
    ...(column.shape === 'circular' ? [] : [dimension('left', 0, -b, b, fields.depth)]),
  ];
}
