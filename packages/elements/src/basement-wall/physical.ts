import { text } from '@bentang/sheet';
import { idOf } from '../building/physical';
import type { Part, Physical } from '../physical';
import { across, body, brief, cuboid, m, vector, type Range } from '../physical/solids';
import type { BasementInputs } from './inputs';

const label = {
  wall: text('Sheet piles', 'Turap'),
  round: text('It is measured round the outermost grid lines.', 'Diukur mengelilingi as terluar.'),
  metre: text('With no building, it is measured for a length of 1 m.', 'Tanpa gedung, diukur untuk panjang 1 m.'),
};

/** In m. It has no thickness of its own, and is measured by its face. */
const DRAWN = 0.3;

export function physicalOf({ building, H, D }: BasementInputs): Physical {
  const levels: Range = [-m(D), m(H)];
  const material = { trade: 'sheet-pile', grade: '' } as const;
  const side = (id: string, xs: Range, ys: Range, length: number): Part => ({
    id,
    name: label.wall,
    body: { ...body('retaining-wall', material, cuboid(xs, ys, levels)), isBought: true },
    items: [{ ...material, amount: brief(length * (m(H) + m(D))) }],
  });
  const extent = building?.analysis.layout.levels[0]?.extent;
  if (!building || !extent) return { notes: [label.metre], parts: [side('wall', [0, 1], [0, DRAWN], 1)] };
  const {
    x: [x0, x1],
    y: [y0, y1],
  } = extent;
  return {
    stands: { on: 'element', element: idOf(building.analysis) },
    notes: [label.round],
    parts: [
      { ...side('along-x', [x0, x1], [0, DRAWN], x1 - x0), at: across([y0 - DRAWN, y1]) },
      { ...side('along-y', [0, DRAWN], [y0, y1], y1 - y0), at: [x0 - DRAWN, x1].map((x) => vector(x, 0, 0)) },
    ],
  };
}
