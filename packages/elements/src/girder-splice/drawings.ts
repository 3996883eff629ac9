import type { Point } from '@bentang/analysis';
import { fill, text, type Text } from '@bentang/sheet';
import { item } from '../continuous-girder/layout';
import { box, callout, circle, dimension, mm, outline, type Drawing, type Shape } from '../figures';
import type { Joint } from './joint';

const label = {
  bolts: text('{n} × M{d} each side', '{n} × M{d} tiap sisi'),
  covers: text('Covers 2 × {t}', 'Penyambung 2 × {t}'),
};

/** Each side has `bolts` of them, `across` to a line and filling outward from the joint. Both covers are `height` high. */
function plateView(
  { inputs }: Joint,
  part: 'top' | 'bottom' | 'web',
  title: Text,
  size: number,
  height: number,
  across: number,
): Drawing {
  const { bolts, cover } = inputs[part];
  const [d, pitch, edge] = [mm(inputs.bolts.diameter), mm(inputs.bolts.pitch), mm(inputs.bolts.edge)];
  const half = 2 * edge + (Math.ceil(bolts.base / across) - 1) * pitch;
  const reach = Math.max(1.3 * half, 0.4 * size);
  const gauge = (height - 2 * edge) / Math.max(1, across - 1);
  const places = Array.from({ length: bolts.base }, (_, i): Point => [
    edge + Math.floor(i / across) * pitch,
    height / 2 - edge - (i % across) * gauge,
  ]);
  // A small hole needs few corners.
  const hole = (at: Point): Shape =>
    outline(
      'steel',
      circle(at, d).filter((_, i) => i % 2 === 0),
    );
  return {
    id: part,
    title,
    shapes: [
      box('void', [-reach, -size / 2], [reach, size / 2]),
      box('detail', [-half, -height / 2], [half, height / 2]),
      {
        type: 'line',
        dashed: true,
        points: [
          [0, -size / 2],
          [0, size / 2],
        ],
      },
      ...places.flatMap(([x, y]) => [hole([x, y]), hole([-x, y])]),
      callout(item(places, 0), fill(label.bolts, { n: bolts.base, d }), `${part}.bolts`),
      callout([half, 0], fill(label.covers, { t: mm(cover) }), `${part}.cover`),
      dimension('bottom', 0, -half, half, 'bolts.pitch'),
      dimension('left', 0, -size / 2, size / 2),
    ],
  };
}

export function drawings(joint: Joint): Drawing[] {
  const {
    girder,
    inputs: { web, top, bottom },
  } = joint;
  const Dw = mm(item(girder.sections, joint.web.station.index).Dw);
  const [bt, bb] = [mm(joint.top.b), mm(joint.bottom.b)];
  return [
    plateView(
      joint,
      'web',
      text('Web, in its own plane', 'Badan, pada bidangnya'),
      Dw,
      Dw - 100,
      Math.ceil(web.bolts.base / web.lines.base),
    ),
    plateView(joint, 'top', text('Top flange, in plan', 'Sayap atas, denah'), bt, bt, top.lines.base),
    plateView(joint, 'bottom', text('Bottom flange, in plan', 'Sayap bawah, denah'), bb, bb, bottom.lines.base),
  ];
}
