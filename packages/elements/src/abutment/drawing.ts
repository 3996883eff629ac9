import type { Point } from '@bentang/analysis';
import { text, type Quantity } from '@bentang/sheet';
import { box, dimension, mm, outline, type Drawing, type Shape } from '../figures';
import type { Action } from '../substructure/actions';
import { slabOutline } from '../substructure/base';
import { forceMark } from '../substructure/force-marks';
import type { Abutment } from './actions';

const label = {
  title: text('Section, with unfactored forces', 'Potongan, dengan gaya tanpa faktor'),
  deck: text('Deck', 'Dek'),
  fill: text('Fill', 'Timbunan'),
};

function bodyOutline({ given, slab, face: at, overhang }: Abutment): Point[] {
  const { levels, backWall, top, corbel } = given;
  const [H, seat, root, face, over] = [mm(levels.road), mm(levels.seat), mm(slab.root), mm(at), mm(overhang)];
  const [front, back, step, under] = [
    mm(slab.faces.front),
    mm(slab.faces.back),
    H - mm(top.height),
    seat - mm(backWall.haunch),
  ];
  const [lower, upper] = [face - mm(backWall.thickness), face - mm(top.thickness)];
  const nose: Point[] =
    corbel.made === 'ledge'
      ? [
          [front, seat - mm(corbel.depth) - mm(corbel.taper)],
          [front + mm(corbel.projection), seat - mm(corbel.depth)],
          [front + mm(corbel.projection), seat],
        ]
      : [[front, seat]];
  const tail: Point[] =
    over > 0
      ? [
          [lower, under],
          [back, under - over],
        ]
      : [
          [lower, seat],
          [back, seat],
        ];
  return [
    [front, root],
    ...nose,
    [face, seat],
    [face, H],
    [upper, H],
    [upper, step],
    [lower, step],
    ...tail,
    [back, root],
  ];
}

export function abutmentDrawing(abutment: Abutment, actions: readonly Action[]): Drawing {
  const { given, slab, line, masses } = abutment;
  const { levels, wings } = given;
  const [H, seat, half] = [mm(levels.road), mm(levels.seat), mm(slab.length) / 2];
  const [front, back, bearing, root] = [mm(slab.faces.front), mm(slab.faces.back), mm(abutment.bearing), mm(slab.root)];
  const size = H / 6;
  const tip = wings.made === 'two' ? back - mm(wings.length) : undefined;
  const wing: Shape[] =
    tip === undefined
      ? []
      : [
          {
            type: 'line',
            dashed: true,
            points: [
              [back, H],
              [tip, H],
              [tip, root],
              [back, root],
            ],
          },
          dimension('top', 0, tip, back, 'wings.length'),
        ];
  const force = (id: string): Quantity | undefined => actions.find((action) => action.id === id)?.Tx;
  const pushes = (
    [
      ['TA', 'TA', H / 3],
      ['TAq', 'TAq', H / 2],
      ['EQX', 'EQ', (2 * H) / 3],
    ] as const
  ).flatMap(([id, name, z]) => {
    const T = force(id);
    return T ? forceMark(name, T, [-half, z], 'right', size) : [];
  });
  const braking = force('TB');
  return {
    id: 'section',
    title: label.title,
    shapes: [
      outline('fill', [
        [-half, mm(slab.edge)],
        [back, root],
        [back, seat],
        [mm(abutment.face), seat],
        [mm(abutment.face), H],
        [-half, H],
      ]),
      outline('concrete', slabOutline(slab)),
      outline('concrete', bodyOutline(abutment)),
      box('surfacing', [bearing - 200, seat], [bearing + 200, seat + 100]),
      ...wing,
      ...pushes,
      ...forceMark(label.deck, line.permanent, [bearing, seat + 100], 'down', size),
      ...forceMark(label.fill, masses.fill.W, [(back - half) / 2, root + size], 'down', size),
      ...(braking ? forceMark('TB', braking, [bearing + 1.5 * size, H], 'right', size) : []),
      dimension('bottom', 0, -half, back, 'base.heel'),
      dimension('bottom', 0, back, front, 'wall.thickness'),
      dimension('bottom', 0, front, half, 'base.toe'),
      dimension('bottom', 1, -half, half),
      dimension('left', 0, 0, mm(slab.edge), 'base.edge'),
      dimension('left', 1, 0, seat, 'levels.seat'),
      dimension('left', 2, 0, H, 'levels.road'),
    ],
  };
}
