import { fill, text } from '@bentang/sheet';
import type { IShape } from '@bentang/standards';
import { box, callout, chain, circle, dimension, mm, outline, type Drawing, type Shape } from '../figures';
import type { SpliceInputs } from './inputs';

const BOLTS = text('2 × {n} M{d}');

export function spliceDrawing({ bolts, flange, web }: SpliceInputs, shape: IShape): Drawing {
  const [half, tf, t, d, end] = [mm(shape.d) / 2, mm(shape.tf), mm(flange.t), mm(bolts.diameter), mm(bolts.end)];
  const levels = (rows: number): number[] => Array.from({ length: rows }, (_, i) => end + i * mm(bolts.pitch));
  const [onFlange, onWeb] = [levels(flange.rows.base), levels(web.rows.base)];
  const [long, short] = [(onFlange.at(-1) ?? 0) + end, (onWeb.at(-1) ?? 0) + end];
  const lines = Array.from({ length: web.lines.base }, (_, i) => (i - (web.lines.base - 1) / 2) * mm(web.gauge));
  const [reach, width] = [Math.max(long, short) + 0.3 * half, (lines.at(-1) ?? 0) + end];
  const mirrored = (ys: readonly number[]): number[] => ys.flatMap((y) => [y, -y]);
  return {
    id: 'elevation',
    title: text('Elevation of one web', 'Tampak satu badan'),
    shapes: [
      box('detail', [-half, -reach], [half, reach]),
      box('concrete', [-width, -short], [width, short]),
      {
        type: 'line',
        dashed: true,
        points: [
          [-half, 0],
          [half, 0],
        ],
      },
      ...[1, -1].flatMap((side): Shape[] => [
        box('concrete', [side * (half - tf - t), -long], [side * (half + t), long]),
        box('steel', [side * (half - tf), -reach], [side * half, reach]),
        ...mirrored(onFlange).map((y) =>
          box('steel', [side * (half - tf - t - 12), y - d / 2], [side * (half + t + 12), y + d / 2]),
        ),
      ]),
      ...lines.flatMap((x) => mirrored(onWeb).map((y) => outline('steel', circle([x, y], d)))),
      callout([half + t, onFlange.at(-1) ?? 0], fill(BOLTS, { n: 2 * flange.rows.base, d }), 'flange'),
      callout([lines.at(-1) ?? 0, -end], fill(BOLTS, { n: web.lines.base * web.rows.base, d }), 'web'),
      ...chain('left', 0, [0, ...onFlange, long], 'bolts.pitch'),
      ...chain('top', 0, lines, 'web.gauge'),
      dimension('bottom', 0, -half, half, 'source.section'),
    ],
  };
}
