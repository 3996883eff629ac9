import { fill, text } from '@bentang/sheet';
import { box, callout, dimension, mm, outline, type Drawing, type Shape } from '../figures';
import type { TeeInputs } from './inputs';
import type { Source } from './source';

const BOLTS = text('{n} M{d}');

export function teeDrawing({ haunch, tee, tension, shear }: TeeInputs, { shape, supports }: Source): Drawing {
  const [d, tf, stem, flange] = [mm(shape.d), mm(shape.tf), mm(tee.stem), mm(tee.flange)];
  const column = supports[0]?.shape ?? shape;
  const [lever, reach] = [d + mm(haunch.depth), stem / 2 + mm(tension.b) + mm(tension.a)];
  const first = flange + 10 + mm(shear.end);
  const length = first + (shear.rows.base - 1) * mm(shear.pitch) + mm(shear.end);
  const tip = Math.max(length, mm(haunch.offset), mm(haunch.depth));
  const end = tip + 0.7 * d;
  const [top, bottom] = [reach + 0.2 * d, -lever - reach - 0.2 * d];
  const teeAt = (y: number, inward: number): Shape[] => [
    box('concrete', [0, y - reach], [flange, y + reach]),
    box('concrete', [flange, y - stem / 2], [length, y + stem / 2]),
    ...[1, -1]
      .map((side) => y + side * (stem / 2 + mm(tension.b)))
      .map((at) =>
        box(
          'steel',
          [-mm(column.tf) - 20, at - mm(tension.diameter) / 2],
          [flange + 20, at + mm(tension.diameter) / 2],
        ),
      ),
    ...Array.from({ length: shear.rows.base }, (_, i) => first + i * mm(shear.pitch)).map((x) =>
      box(
        'steel',
        [x - mm(shear.diameter) / 2, y - inward * (stem / 2 + 15)],
        [x + mm(shear.diameter) / 2, y + inward * (stem / 2 + tf + 15)],
      ),
    ),
  ];
  return {
    id: 'elevation',
    title: text('Elevation', 'Tampak'),
    shapes: [
      box('detail', [-mm(column.d), bottom], [0, top]),
      ...[-mm(column.d), -mm(column.tf)].map((x) => box('steel', [x, bottom], [x + mm(column.tf), top])),
      ...(haunch.depth.base > 0
        ? [
            outline('detail', [
              [flange + 10, -d],
              [end - 0.2 * d, -d],
              [length, -lever],
              [flange + 10, -lever],
            ]),
          ]
        : []),
      box('detail', [flange + 10, -d], [end, 0]),
      ...[-tf, -d].map((y) => box('steel', [flange + 10, y], [end, y + tf])),
      ...teeAt(stem / 2, -1),
      ...teeAt(-lever - stem / 2, 1),
      callout(
        [flange + 20, stem + mm(tension.b)],
        fill(BOLTS, { n: 2 * tension.pairs.base, d: mm(tension.diameter) }),
        'tension',
      ),
      callout(
        [length - mm(shear.end), -lever - stem],
        fill(BOLTS, { n: 2 * shear.rows.base, d: mm(shear.diameter) }),
        'shear',
      ),
      dimension('left', 0, -lever, 0, 'haunch.depth'),
      dimension('top', 0, 0, mm(haunch.offset), 'haunch.offset'),
    ],
  };
}
