import { fill, text } from '@bentang/sheet';
import type { Item, Physical } from '../physical';
import { body, brief, lengthwise, m, polygon } from '../physical/solids';
import type { Inputs } from './inputs';

const label = {
  fill: text('Fill', 'Timbunan'),
  length: text(
    'Measured for a length of {length} m, with nothing added for settlement.',
    'Diukur untuk panjang {length} m, tanpa tambahan untuk penurunan.',
  ),
};

export function physicalOf({ fill: bank, treatment, length: along }: Inputs): Physical {
  const [H, brow, length] = [m(bank.height), m(bank.crest) / 2, m(along)];
  const toe = brow + bank.slope.base * H;
  const items: Item[] = [];
  if (treatment.by !== 'none') {
    const width = 2 * (treatment.by === 'columns' ? toe + m(treatment.berm) : toe);
    // Each one serves a hexagon of the triangular grid.
    const amount = brief(
      Math.ceil((width * length) / ((Math.sqrt(3) / 2) * m(treatment.spacing) ** 2)) * m(treatment.depth),
    );
    items.push(
      treatment.by === 'columns'
        ? { trade: 'soil-column', grade: `D${brief(treatment.diameter.base)}`, amount }
        : { trade: 'drain', grade: '', amount },
    );
  }
  const solid = lengthwise(
    polygon([
      [-toe, -H],
      [toe, -H],
      [brow, 0],
      [-brow, 0],
    ]),
    [-length, 0],
  );
  return {
    stands: { on: 'approach' },
    notes: [fill(label.length, { length })],
    parts: [{ id: 'fill', name: label.fill, body: body('fill', { trade: 'fill', grade: '' }, solid), items }],
  };
}
