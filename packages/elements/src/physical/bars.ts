import { text, type Quantity, type Text } from '@bentang/sheet';
import type { Bundle, Mesh, Stirrups } from '../reinforced/inputs';
import { brief, m } from './solids';
import type { BarSet, BarShape } from './types';

export type Bars = Omit<BarSet, 'fy'>;

/** What the hooks at both ends add to a bar, in m. */
function hooksOf(shape: BarShape, diameter: number): number {
  if (shape === 'hooked') return (2 * 12 * diameter) / 1000;
  return shape === 'link' || shape === 'tie' ? (2 * Math.max(6 * diameter, 75)) / 1000 : 0;
}

const known = new WeakMap<Text, Text>();

/** The label of a diameter starts with the name of its bars. */
function nameOf({ label }: Quantity): Text {
  const name = known.get(label) ?? text(label.en.replace(', diameter', ''), label.id.replace(', diameter', ''));
  known.set(label, name);
  return name;
}

export const counted = (
  diameter: Quantity,
  count: number,
  length: number,
  shape: BarShape = 'straight',
  name = nameOf(diameter),
): Bars => ({
  name,
  shape,
  diameter: diameter.base,
  count: brief(count),
  length: brief(Math.max(0, length) + hooksOf(shape, diameter.base)),
});

/** With one at each end, and no gap wider than the spacing. */
export const countOver = (length: number, spacing: Quantity): number =>
  Math.ceil(Math.max(0, length) / m(spacing) - 1e-6) + 1;

/** Side by side over a width, in one or more faces. */
export const spaced = ({ diameter, spacing }: Mesh, over: number, length: number, shape?: BarShape, faces = 1): Bars =>
  counted(diameter, faces * countOver(over, spacing), length, shape);

export const bundled = ({ diameter, count }: Bundle, length: number): Bars =>
  counted(diameter, count.base, length, 'hooked');

/** Across one metre of a running part. */
export const perMetre = ({ diameter, spacing }: Mesh, length: number, shape?: BarShape): Bars =>
  counted(diameter, 1 / m(spacing), length, shape);

/** Along a running part. */
export const running = (mesh: Mesh, over: number, faces = 1): Bars => ({
  ...spaced(mesh, over, 1, 'straight', faces),
  runs: true,
});

/** Round a core `b` by `h`: one closed link, and a tie of the depth for each further leg. */
export function linksOf(
  { diameter, legs }: Omit<Stirrups, 'spacing'>,
  count: number,
  b: number,
  h: number,
  name?: Text,
): Bars[] {
  if (legs.base < 2) return [counted(diameter, count, h, 'tie', name)];
  return [
    counted(diameter, count, 2 * (b + h), 'link', name),
    counted(diameter, count * (legs.base - 2), h, 'tie', name),
  ];
}

export const ofGrade = (fy: Quantity, ...sets: Bars[]): BarSet[] =>
  sets.filter(({ count, length }) => count > 0 && length > 0).map((set) => ({ ...set, fy: fy.base }));
