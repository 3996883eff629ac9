import type { Point } from '@bentang/analysis';
import { fill, text, valueIn, type Quantity, type Text } from '@bentang/sheet';
import { arrow, callout, type Shape } from '../figures';

const FORCE = text('{name} {value} kN');

/** An arrow `length` long that pushes at `tip`, with the force's name and size beside the drawing. */
export function forceMark(
  name: string | Text,
  force: Quantity,
  tip: Point,
  direction: 'down' | 'up' | 'right' | 'left',
  length: number,
): Shape[] {
  const [dx, dy] = ({ down: [0, 1], up: [0, -1], right: [-1, 0], left: [1, 0] } as const)[direction];
  const tail: Point = [tip[0] + dx * length, tip[1] + dy * length];
  const value = Math.abs(valueIn(force, 'kN'));
  const words = fill(FORCE, { name, value: Number(value.toFixed(value < 100 ? 1 : 0)) });
  return [...arrow(tail, tip), callout(dx < 0 ? tip : tail, words)];
}
