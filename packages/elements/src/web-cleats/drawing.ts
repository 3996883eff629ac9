import { fill, text } from '@bentang/sheet';
import type { IShape } from '@bentang/standards';
import { box, callout, chain, circle, dimension, mm, outline, type Drawing } from '../figures';
import type { CleatInputs } from './inputs';

/** Between the end of the beam and its support, in mm. */
export const SETBACK = 10;

export function cleatDrawing({ bolts, angles, cope, support }: CleatInputs, shape: IShape): Drawing {
  const [d, tf, notch, leg] = [mm(shape.d), mm(shape.tf), mm(cope.depth), mm(angles.leg)];
  const length = 2 * mm(bolts.end) + (bolts.rows.base - 1) * mm(bolts.pitch);
  const top = notch > 0 ? d - notch : (d + length) / 2;
  const cut = notch > 0 ? SETBACK + mm(cope.length) : SETBACK;
  const end = Math.max(cut, leg) + 0.6 * d;
  const levels = Array.from({ length: bolts.rows.base }, (_, i) => top - mm(bolts.end) - i * mm(bolts.pitch)).reverse();
  const x = leg - mm(angles.side);
  return {
    id: 'elevation',
    title: text('Elevation', 'Tampak'),
    shapes: [
      box('steel', [-mm(support), -0.1 * d], [0, 1.05 * d]),
      outline('detail', [
        [SETBACK, 0],
        [end, 0],
        [end, d],
        [cut, d],
        [cut, d - notch],
        [SETBACK, d - notch],
      ]),
      box('steel', [SETBACK, 0], [end, tf]),
      box('steel', [cut, d - tf], [end, d]),
      box('concrete', [0, top - length], [leg, top]),
      {
        type: 'line',
        points: [
          [mm(angles.t), top - length],
          [mm(angles.t), top],
        ],
      },
      ...levels.map((y) => outline('steel', circle([x, y], mm(bolts.diameter)))),
      callout(
        [x, levels.at(-1) ?? top],
        fill(text('{n} M{d}'), { n: bolts.rows.base, d: mm(bolts.diameter) }),
        'bolts',
      ),
      callout([leg, top - length], fill(text('2 L{b}×{t}'), { b: leg, t: mm(angles.t) }), 'angles'),
      ...chain('left', 0, [top - length, ...levels, top], 'bolts.pitch'),
      dimension('left', 1, 0, d, 'source.section'),
      dimension('bottom', 0, 0, x, 'angles.side'),
      ...(notch > 0 ? [dimension('top', 0, SETBACK, cut, 'cope.length')] : []),
    ],
  };
}
