import { text } from '@bentang/sheet';
import { box, callout, dimension, mm, type Drawing, type Shape } from '../figures';
import type { BasementInputs } from './inputs';

export function wallDrawing({ H, D, soil, support, water }: BasementInputs, isStable: boolean): Drawing {
  const [floor, toe] = [-mm(H), -mm(H) - mm(D)];
  const [width, t, bottom] = [0.55 * -toe, -toe / 50, 1.08 * toe];
  const layer = soil.type === 'undrained' ? 'clay' : 'sand';
  const level = -mm(water);
  const table: Shape[] = [
    {
      type: 'line',
      dashed: true,
      points: [
        [t, level],
        [width, level],
      ],
    },
    callout([0.8 * width, level], text('Water', 'Muka air'), 'water'),
  ];
  return {
    id: 'section',
    title: text('Section', 'Potongan'),
    shapes: [
      box(layer, [0, bottom], [width, 0]),
      box(layer, [-width, bottom], [0, floor]),
      ...(support.option === 'propped' ? [0, floor].map((y) => box('concrete', [-width, y - t], [0, y])) : []),
      box(isStable ? 'steel' : 'failing', [0, toe], [t, 0]),
      ...(level > bottom ? table : []),
      dimension('left', 0, floor, 0, 'H'),
      dimension('left', 0, toe, floor, 'D'),
    ],
  };
}
