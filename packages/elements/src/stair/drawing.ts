import type { Point } from '@bentang/analysis';
import { text, type Quantity } from '@bentang/sheet';
import type { IShape } from '@bentang/standards';
import { callout, dimension, mm, outline, sizes, type Drawing } from '../figures';
import type { Run } from './statics';

export function stairDrawing(
  { L1, L }: Run,
  { risers, riser, going }: Record<'risers' | 'riser' | 'going', Quantity>,
  shape: IShape,
): Drawing {
  const [knee, end, r, g, d] = [mm(L1), mm(L), mm(riser), mm(going), mm(shape.d)];
  const rise = risers.base * r;
  const steps = Array.from({ length: risers.base }, (_, i): Point[] => [
    [i * g, i * r],
    [i * g, (i + 1) * r],
  ]).flat();
  const top: Point[] = [
    [0, -0.6 * r],
    [Math.min(end, knee + g), rise - 0.6 * r],
    [end, rise - 0.6 * r],
  ];
  const soffit = top.map(([x, y]): Point => [x, y - d]).reverse();
  return {
    id: 'elevation',
    title: text('Elevation', 'Tampak'),
    shapes: [
      outline('concrete', [...steps, [end, rise], ...top.toReversed()]),
      outline('steel', [...top, ...soffit]),
      { type: 'support', at: [0, -0.6 * r - d] },
      { type: 'support', at: [end, rise - 0.6 * r - d] },
      callout([knee / 2, rise / 2 - r - d], sizes(d, mm(shape.B)), 'section'),
      { ...dimension('left', 0, 0, rise, 'flight.riser'), text: sizes(risers.base, r) },
      { ...dimension('top', 0, 0, knee, 'flight.going'), text: sizes(risers.base - 1, g) },
      dimension('top', 0, knee, end, 'flight.landing'),
    ],
  };
}
