import type { ColumnModel, Point } from '@bentang/analysis';
import { text, type Problem } from '@bentang/sheet';
import { mm } from '../../figures';
import { unless } from '../../problems';
import { clearGap, coverProblems, meshProblems } from '../section';
import { bindersOf, outerBarOf, sidesOf, type ColumnInputs, type Ring } from './inputs';

// Points are in mm from the centre, as drawn: the width runs across and the depth runs up.

const message = {
  nose: text(
    'A round-nosed section is at least as wide as it is deep: the width includes its noses.',
    'Lebar penampang berujung bulat tidak kurang dari tebalnya: lebar mencakup kedua ujung bulat.',
  ),
  multiple: text(
    'The bars stand symmetrically only if their number is a multiple of {step}, and at least {least}.',
    'Tulangan hanya simetris jika jumlahnya kelipatan {step}, dan sedikitnya {least}.',
  ),
  crowded: text(
    'The bars stand {spacing} mm apart, but need {least} mm. Add a layer or enlarge the section.',
    'Jarak tulangan {spacing} mm, padahal perlu {least} mm. Tambah lapis atau perbesar penampang.',
  ),
  legs: text('{n} legs do not fit in {room} mm.', '{n} kaki tidak muat dalam {room} mm.'),
};

const ARC_STEPS = 24;

/** The boundary, `inset` from the faces. An arc's polygon has the arc's area. */
export function boundary(column: ColumnInputs, inset = 0): Point[] {
  const { depth, width } = sidesOf(column);
  const [a, b] = [mm(width) / 2 - inset, mm(depth) / 2 - inset];
  if (column.shape === 'rectangular' || column.shape === 'wall')
    return [
      [-a, -b],
      [a, -b],
      [a, b],
      [-a, b],
    ];
  const angle = Math.PI / ARC_STEPS;
  // A nose meets the flat faces at its true radius, and bulges a little between to make up its area.
  const inner = ARC_STEPS - 2;
  const bulge = (Math.sqrt(1 + (Math.PI * inner) / Math.sin(angle)) - 1) / inner;
  const nose = Array.from({ length: a > b ? ARC_STEPS + 1 : ARC_STEPS }, (_, i): Point => {
    const radius = i % ARC_STEPS === 0 ? b : bulge * b;
    return [a - b + radius * Math.sin(i * angle), -radius * Math.cos(i * angle)];
  });
  return [...nose, ...nose.map(([x, y]): Point => [-x, -y])];
}

/** Half of a ring of `2 n` bars, from one corner to just short of the opposite one. */
function halfRectangle(a: number, b: number, n: number): Point[] {
  const across = Math.min(n - 1, Math.max(1, Math.round((n * a) / (a + b))));
  return Array.from({ length: n }, (_, i) =>
    i < across ? [a * ((2 * i) / across - 1), -b] : [a, b * ((2 * (i - across)) / (n - across) - 1)],
  );
}

/** The same, from the tip of one nose. */
function halfStadium(a: number, b: number, n: number): Point[] {
  const [straight, quarter] = [2 * (a - b), (Math.PI * b) / 2];
  return Array.from({ length: n }, (_, i) => {
    const run = ((2 * quarter + straight) * i) / n;
    const onStraight = Math.min(straight, Math.max(0, run - quarter));
    const turned = (run - onStraight) / b;
    return [a - b - onStraight + b * Math.cos(turned), b * Math.sin(turned)];
  });
}

function barInset(column: ColumnInputs, layer: number): number {
  const [outer, bar] = [outerBarOf(column), column.bars.diameter];
  return mm(column.materials.cover) + (outer ? mm(outer) : 0) + mm(bar) / 2 + layer * (mm(bar) + clearGap(bar));
}

function ringPlaces(column: ColumnInputs, { count, layers }: Ring, layer: number): Point[] {
  const { depth, width } = sidesOf(column);
  const inset = barInset(column, layer);
  const [a, b, n] = [mm(width) / 2 - inset, mm(depth) / 2 - inset, count.base / layers.base];
  if (column.shape === 'circular')
    return Array.from({ length: n }, (_, i) => [
      b * Math.sin((2 * Math.PI * i) / n),
      b * Math.cos((2 * Math.PI * i) / n),
    ]);
  const half = (column.shape === 'rectangular' ? halfRectangle : halfStadium)(a, b, n / 2);
  return [...half, ...half.map(([x, y]): Point => [-x, -y])];
}

export function mainBars(column: ColumnInputs): ColumnModel['bars'] {
  const diameter = mm(column.bars.diameter);
  const area = (Math.PI * diameter ** 2) / 4;
  if (column.shape !== 'wall') {
    const { bars } = column;
    const rings = Array.from({ length: bars.layers.base }, (_, layer) => ringPlaces(column, bars, layer));
    return rings.flat().map((at) => ({ at, area, diameter }));
  }
  // A width need not hold a whole number of spacings, so the bars share the exact area.
  const [width, y] = [mm(column.width), mm(column.depth) / 2 - barInset(column, 0)];
  const exact = width / mm(column.bars.spacing);
  const n = Math.max(1, Math.round(exact));
  return [-y, y].flatMap((level) =>
    Array.from({ length: n }, (_, i) => ({
      at: [width * ((i + 0.5) / n - 0.5), level] as const,
      area: (area * exact) / n,
      diameter,
    })),
  );
}

function ringProblems(column: ColumnInputs, bars: Ring): Problem[] {
  const { count, diameter, layers } = bars;
  const step = layers.base * (column.shape === 'circular' ? 1 : 2);
  const fewest = layers.base * (column.shape === 'rectangular' ? 4 : 6);
  if (count.base % step !== 0 || count.base < fewest)
    return unless(false, count, message.multiple, { step, least: fewest });
  const places = ringPlaces(column, bars, layers.base - 1);
  const gaps = places.map(([x, y], i) => {
    const [x0, y0] = places.at(i - 1) ?? [x, y];
    return Math.hypot(x - x0, y - y0);
  });
  const [spacing, least] = [Math.min(...gaps), mm(diameter) + clearGap(diameter)];
  return unless(spacing >= least, count, message.crowded, { spacing: Math.floor(spacing), least });
}

/** All that keeps a column from being built. */
export function columnProblems(column: ColumnInputs): Problem[] {
  const { depth, width } = sidesOf(column);
  const { cover } = column.materials;
  const binders = bindersOf(column);
  if (column.shape === 'round-nosed' && mm(width) < mm(depth)) return unless(false, width, message.nose);
  const layers = column.shape === 'wall' ? 1 : column.bars.layers.base;
  const { diameter } = column.bars;
  const stacked = 2 * (barInset(column, layers - 1) - mm(cover)) + mm(diameter) + clearGap(diameter);
  const thin = coverProblems(cover, column.shape !== 'wall' && mm(width) < mm(depth) ? width : depth, stacked);
  if (thin.length > 0) return thin;
  const ties = column.shape === 'circular' ? undefined : column.ties;
  const legs = ties ? ([[ties.legsX, width] as const, [ties.legsY, depth] as const] as const) : [];
  return [
    ...(column.shape === 'wall' ? meshProblems(column.bars) : ringProblems(column, column.bars)),
    ...(binders ? meshProblems(binders) : []),
    ...legs.flatMap(([n, side]) => {
      const room = mm(side) - 2 * mm(cover);
      const needed = binders ? n.base * (mm(binders.diameter) + 25) - 25 : 0;
      return unless(needed <= room, n, message.legs, { n: n.base, room });
    }),
  ];
}
