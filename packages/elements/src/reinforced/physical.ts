import type { Point } from '@bentang/analysis';
import type { BarSet, Solid } from '../physical';
import { counted, countOver, ofGrade } from '../physical/bars';
import { centred, m, polygon, rectangle } from '../physical/solids';
import { sidesOf, type ColumnInputs } from './column/inputs';

const NOSE_SIDES = 12;

/** In x and y. */
export function columnProfile(column: ColumnInputs): Pick<Solid, 'profile' | 'area'> {
  const sides = sidesOf(column);
  const [h, b] = [m(sides.depth), m(sides.width)];
  if (column.shape === 'circular') return { profile: { diameter: h } };
  if (column.shape !== 'round-nosed') return { profile: rectangle(centred(h), centred(b)) };
  const nose = Array.from({ length: NOSE_SIDES + 1 }, (_, i): Point => {
    const angle = (Math.PI * i) / NOSE_SIDES;
    return [(h / 2) * Math.cos(angle), (b - h) / 2 + (h / 2) * Math.sin(angle)];
  });
  return {
    profile: polygon([...nose, ...nose.map(([x, y]): Point => [-x, -y])]),
    area: (b - h) * h + (Math.PI * h * h) / 4,
  };
}

/** Its main bars go on for `beyond` into what it joins. */
export function columnBars(column: Exclude<ColumnInputs, { shape: 'wall' }>, height: number, beyond: number): BarSet[] {
  const { fy, cover } = column.materials;
  const sides = sidesOf(column);
  const [h, b] = [m(sides.depth) - 2 * m(cover), m(sides.width) - 2 * m(cover)];
  const main = counted(
    column.bars.diameter,
    column.bars.count.base,
    height + beyond,
    beyond > 0 ? 'hooked' : 'straight',
  );
  if (column.shape === 'circular') {
    const { diameter, spacing, form } = column.hoops;
    const [turns, round] = [countOver(height, spacing), Math.PI * (h - m(diameter))];
    const isSpiral = form.option === 'spiral';
    return ofGrade(
      fy,
      main,
      isSpiral
        ? counted(diameter, 1, turns * Math.hypot(round, m(spacing)), 'spiral')
        : counted(diameter, turns, round, 'link'),
    );
  }
  const { diameter, spacing, legsX, legsY } = column.ties;
  const count = countOver(height, spacing);
  return ofGrade(
    fy,
    main,
    counted(diameter, count, column.shape === 'round-nosed' ? 2 * (b - h) + Math.PI * h : 2 * (b + h), 'link'),
    counted(diameter, count * (legsX.base - 2), h, 'tie'),
    counted(diameter, count * (legsY.base - 2), b, 'tie'),
  );
}
