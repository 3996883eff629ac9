import { rectangle } from '@bentang/analysis';
import { text } from '@bentang/sheet';
import { item } from '../continuous-girder/layout';
import { arrow, box, callout, dimension, mm, outline, type Drawing, type Shape } from '../figures';
import { barAlong } from '../reinforced/drawing';
import type { Slab } from './service';

function rails({ girder: { carried, spec } }: Slab): Shape[] {
  if (!carried.rail) return [];
  const { count, spacing, gauge, height } = carried.rail.track;
  const [ts, h] = [mm(spec.slab.ts), mm(height)];
  const centres = count.base > carried.girders.base ? [-mm(spacing) / 2, mm(spacing) / 2] : [0];
  return centres.flatMap((centre) => {
    const places = [centre - mm(gauge) / 2, centre + mm(gauge) / 2] as const;
    return [
      ...places.flatMap((x) => [
        outline('concrete', rectangle(300, 0.6 * h, [x, ts])),
        outline('steel', rectangle(70, 0.4 * h, [x, ts + 0.6 * h])),
        ...arrow([x, ts + h + 400], [x, ts + h]),
      ]),
      dimension('top', 0, ...places),
    ];
  });
}

export function drawing(slab: Slab): Drawing {
  const {
    inputs: { plank, top, bottom },
    girder: { spec },
    materials,
  } = slab;
  const [half, a, ts, tp, c] = [
    mm(spec.slab.width) / 2,
    mm(spec.slab.spacing) / 2,
    mm(spec.slab.ts),
    mm(plank.thickness),
    mm(materials.cover),
  ];
  const { topWidth, top: flange, web } = item(spec.segments, 0);
  const [low, high] = [c + mm(bottom.diameter) / 2, ts - c - mm(top.diameter) / 2];
  return {
    id: 'section',
    title: text('Across one box', 'Melintang satu boks'),
    shapes: [
      box('concrete', [-half, 0], [half, ts]),
      box('detail', [-a, 0], [a, tp]),
      ...[-a, a].flatMap((x) => [
        outline('steel', rectangle(mm(topWidth), mm(flange), [x, -mm(flange)])),
        outline('steel', rectangle(mm(web), 400, [x, -400])),
      ]),
      ...rails(slab),
      ...barAlong(
        [
          [c - a, low],
          [a - c, low],
        ],
        bottom,
        'bottom',
      ),
      ...barAlong(
        [
          [c - half, high],
          [half - c, high],
        ],
        top,
        'top',
      ),
      callout([a / 2, 0], text('Plank', 'Pracetak'), 'plank'),
      dimension('bottom', 0, -a, a),
      dimension('bottom', 1, -half, half),
      dimension('left', 0, 0, tp, 'plank.thickness'),
      dimension('left', 1, 0, ts),
    ],
  };
}
