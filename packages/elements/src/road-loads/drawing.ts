import { rectangle } from '@bentang/analysis';
import { fill, text, valueIn, type Quantity } from '@bentang/sheet';
import { loads2005 } from '@bentang/standards';
import { dimension, outline, type Drawing, type Shape } from '../figures';

/** The truck on the span with its axles at their closest, as they govern a simple span. */
export function truckOnSpan(span: Quantity): Drawing {
  const L = valueIn(span, 'mm');
  const { axleLoads, spacings } = loads2005.truck;
  const gaps = spacings.map((gap) => 1000 * (typeof gap === 'number' ? gap : gap.min));
  const offsets = axleLoads.map((_, i) => gaps.slice(0, i).reduce((total, gap) => total + gap, L / 2 - (gaps[0] ?? 0)));
  const size = Math.max(L, 10_000) / 60;
  const axles = offsets.flatMap((x, i): Shape[] => {
    const label = fill(text('{load} kN'), { load: axleLoads[i] ?? 0 });
    return [
      {
        type: 'line',
        points: [
          [x, 6 * size],
          [x, 2 * size],
        ],
      },
      outline('detail', [
        [x, size],
        [x - size / 2, 2.4 * size],
        [x + size / 2, 2.4 * size],
      ]),
      { type: 'label', at: [x + size / 2, 4 * size], text: label },
      ...(i > 0 ? [dimension('top', 0, offsets[i - 1] ?? x, x)] : []),
    ];
  });
  return {
    id: 'truck',
    title: text('Truck T on the span', 'Truk T pada bentang'),
    shapes: [
      outline('concrete', rectangle(L, size, [L / 2, 0])),
      { type: 'support', at: [0, 0] },
      { type: 'support', at: [L, 0] },
      ...axles,
      dimension('bottom', 0, 0, L),
    ],
  };
}
