import { fill, text } from '@bentang/sheet';
import { arrow, chain, dimension, type Drawing } from '../figures';
import type { NamedTrain } from './trains';

const MOST_DIMENSIONED = 8;

export function trainDrawing(id: string, { name, axles }: NamedTrain): Drawing {
  const places = axles.map(({ offset }) => 1000 * offset);
  const length = Math.max(...places);
  const loads = axles.map(({ load }) => load);
  const [heaviest, size] = [Math.max(...loads), Math.max(length, 6000)];
  return {
    id,
    title: fill(text('{name}: {n} axles of up to {P} kN', '{name}: {n} gandar hingga {P} kN'), {
      name,
      n: axles.length,
      P: Number(heaviest.toFixed(1)),
    }),
    shapes: [
      {
        type: 'line',
        bold: true,
        points: [
          [length / 2 - 0.53 * size, 0],
          [length / 2 + 0.53 * size, 0],
        ],
      },
      ...axles.flatMap(({ load, offset }) =>
        arrow([1000 * offset, (0.06 * size * load) / heaviest], [1000 * offset, 0]),
      ),
      ...(axles.length <= MOST_DIMENSIONED
        ? chain('bottom', 0, places, 'vehicles')
        : [dimension('bottom', 0, 0, length, 'formations')]),
    ],
  };
}
