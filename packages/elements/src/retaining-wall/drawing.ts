import type { Slip } from '@bentang/analysis';
import { text } from '@bentang/sheet';
import { box, dimension, mm, type Drawing, type Shape } from '../figures';
import { barAlong } from '../reinforced/drawing';
import type { Action } from '../substructure/actions';
import type { Slab } from '../substructure/base';
import { forceMark } from '../substructure/force-marks';
import { slabBarShapes } from '../substructure/slab-drawing';
import { slipArc } from '../substructure/slip';
import type { Inputs } from './inputs';

const label = {
  section: text('Section, with unfactored forces on 1 m', 'Potongan, dengan gaya tanpa faktor per 1 m'),
  slip: text('The least safe circle', 'Lingkaran longsor kritis'),
  fill: text('Fill', 'Timbunan'),
};

export function wallDrawings(given: Inputs, slab: Slab, actions: readonly Action[], slip: Slip): Drawing[] {
  const { shape, ground, materials } = given;
  const [H, half, h, Df] = [mm(shape.height), mm(slab.length) / 2, mm(shape.base), mm(ground.depth)];
  const [front, back, size] = [mm(slab.faces.front), mm(slab.faces.back), H / 6];
  const wall = (drop: number): Shape[] => [
    box('concrete', [-half, -drop], [half, h - drop]),
    box('concrete', [back, h - drop], [front, H - drop]),
  ];
  const marks = actions.flatMap(({ id, Tx, P }) => {
    if (id === 'TAv' && P) return forceMark(label.fill, P, [(back - half) / 2, H / 2], 'down', size);
    const z = { TA: H / 3, TAq: H / 2, EQX: (2 * H) / 3 }[id];
    return z && Tx && Tx.base > 0 ? forceMark(id === 'EQX' ? 'EQ' : id, Tx, [-half, z], 'right', size) : [];
  });
  const bar = back + mm(materials.cover);
  const [left, right, deepest] = [slip.ends[0] - size, slip.ends[1] + size, slip.centre[1] - slip.radius - size];
  return [
    {
      id: 'section',
      title: label.section,
      shapes: [
        box('fill', [-half, h], [back, H]),
        ...wall(0),
        {
          type: 'line',
          dashed: true,
          points: [
            [front, Df],
            [half + size, Df],
          ],
        },
        ...barAlong(
          [
            [bar, h / 4],
            [bar, H - mm(materials.cover)],
          ],
          given.stem.upright,
          'stem.upright',
        ),
        ...slabBarShapes(slab, { ...given.base, materials }, 'base.'),
        ...marks,
        dimension('bottom', 0, -half, back, 'shape.heel'),
        dimension('bottom', 0, back, front, 'shape.stem'),
        dimension('bottom', 0, front, half, 'shape.toe'),
        dimension('left', 0, 0, h, 'shape.base'),
        dimension('left', 1, 0, H, 'shape.height'),
      ],
    },
    {
      id: 'slip',
      title: label.slip,
      shapes: [
        box('clay', [left, deepest], [right, -Df]),
        box('fill', [left, -Df], [front, H - Df]),
        box('fill', [front, -Df], [right, 0]),
        ...wall(Df),
        slipArc(slip),
        dimension('bottom', 0, slip.ends[0], slip.ends[1]),
      ],
    },
  ];
}
