import type { Point } from '@bentang/analysis';
import { text } from '@bentang/sheet';
import type { Slab } from '../building/members/slab';
import { dimension, mm, outline, type Drawing } from '../figures';
import { barAlong, barsAcross } from '../reinforced/drawing';
import type { SlabElementInputs } from './inputs';

const RIBS = 3;

export function slabDrawing({ h, hr, wr, pitch }: Slab, { top, cross, bars }: SlabElementInputs): Drawing {
  const [depth, rib, gap] = [mm(h), mm(hr), mm(pitch) - mm(wr)];
  const slope = Math.min(gap / 4, mm(wr) / 4, 12);
  const width = RIBS * mm(pitch);
  const soffit = Array.from({ length: RIBS }, (_, i): Point[] => {
    const middle = (i + 0.5) * mm(pitch);
    return [
      [middle - gap / 2 - slope, 0],
      [middle - gap / 2 + slope, rib],
      [middle + gap / 2 - slope, rib],
      [middle + gap / 2 + slope, 0],
    ];
  }).flat();
  const deck: Point[] = [[0, 0], ...soffit, [width, 0]];
  const level = depth - mm(bars.cover) - mm(top.diameter) / 2;
  const under = level - (mm(top.diameter) + mm(cross.diameter)) / 2;
  return {
    id: 'section',
    title: text('Section across the ribs', 'Penampang melintang gelombang'),
    shapes: [
      outline('concrete', [...deck, [width, depth], [0, depth]]),
      { type: 'line', bold: true, points: deck },
      ...barAlong(
        [
          [0, under],
          [width, under],
        ],
        cross,
        'cross',
      ),
      ...barsAcross([20, level], [width - 20, level], top, 'top'),
      dimension('left', 0, 0, rib, 'source.slab.hr'),
      dimension('left', 1, 0, depth, 'source.slab.h'),
      dimension('bottom', 0, mm(pitch) / 2, 1.5 * mm(pitch), 'source.slab.pitch'),
    ],
  };
}
