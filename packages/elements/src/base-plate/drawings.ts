import { fill, text } from '@bentang/sheet';
import type { ColumnEnd } from '../building/joints/column-end';
import { coreOutlines } from '../building/members/steel';
import { box, callout, circle, dimension, mm, outline, type Drawing, type Shape } from '../figures';
import type { BaseInputs } from './inputs';

export function baseDrawings({ plate, anchors }: BaseInputs, { shape, core }: ColumnEnd, isThin: boolean): Drawing[] {
  const [a, b, t, d, n] = [mm(plate.x) / 2, mm(plate.y) / 2, mm(plate.t), mm(anchors.diameter), anchors.perSide.base];
  const [x, y, hef, head] = [a - mm(anchors.inset), b - mm(anchors.inset), mm(anchors.hef), mm(anchors.head) / 2];
  const shares = Array.from({ length: n }, (_, i) => (2 * i) / (n - 1) - 1);
  const layer = isThin ? 'failing' : 'detail';
  const half = mm(core.option === 'y' ? shape.B : shape.d) / 2;
  return [
    {
      id: 'plan',
      title: text('Plan', 'Denah'),
      shapes: [
        box(layer, [-a, -b], [a, b]),
        ...coreOutlines(shape, core.option).map((points) => outline('steel', points)),
        ...shares.flatMap((u) =>
          shares
            .filter((v) => Math.max(Math.abs(u), Math.abs(v)) > 1 - 1e-9)
            .map((v) => outline('void', circle([u * x, v * y], d))),
        ),
        callout([x, y], fill(text('{n} Ø{d}'), { n: 4 * (n - 1), d }), 'anchors'),
        dimension('bottom', 0, -x, x, 'anchors.inset'),
        dimension('bottom', 1, -a, a, 'plate.x'),
        dimension('left', 0, -b, b, 'plate.y'),
      ],
    },
    {
      id: 'elevation',
      title: text('Elevation', 'Tampak'),
      shapes: [
        box('concrete', [-1.5 * a, -1.2 * hef], [1.5 * a, 0]),
        box('detail', [-half, t], [half, t + half]),
        ...[-half, half - mm(shape.tf)].map((at) => box('steel', [at, t], [at + mm(shape.tf), t + half])),
        box(layer, [-a, 0], [a, t]),
        ...shares.flatMap((u): Shape[] => [
          box('steel', [u * x - d / 2, -hef], [u * x + d / 2, t + 2 * d]),
          box('steel', [u * x - head, -hef - d / 2], [u * x + head, -hef]),
        ]),
        dimension('left', 0, -hef, 0, 'anchors.hef'),
        callout([a, t / 2], fill(text('t = {t}'), { t }), 'plate.t'),
      ],
    },
  ];
}
