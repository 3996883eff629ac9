import type { Point } from '@bentang/analysis';
import { text, type Quantity } from '@bentang/sheet';
import { box, chain, dimension, mm, outline, type Drawing, type Shape } from '../figures';
import { columnDrawing, columnFields } from '../reinforced/column';
import type { Action, Component } from '../substructure/actions';
import { slabOutline } from '../substructure/base';
import { forceMark } from '../substructure/force-marks';
import type { Bent } from './bent';
import type { Pier } from './shape';

const label = {
  side: text('Along the bridge, with unfactored forces', 'Arah memanjang, dengan gaya tanpa faktor'),
  front: text('Across the bridge, with unfactored forces', 'Arah melintang, dengan gaya tanpa faktor'),
  section: text('Section of the stem', 'Penampang badan pilar'),
  deck: text('Deck', 'Dek'),
};

/** `deck` is the permanent load from the spans, and `actions` are those at the foot. */
export function pierDrawings(pier: Pier, bent: Bent, deck: Quantity, actions: readonly Action[]): Drawing[] {
  const { given, slab, column } = pier;
  const { head, river, second } = given;
  const [root, a, b] = [mm(slab.root), mm(slab.length) / 2, mm(slab.width) / 2];
  const [soffit, seat] = [root + mm(given.stem.height), root + mm(pier.seat)];
  const [t, w, size] = [mm(column.size.x) / 2, mm(column.size.y) / 2, seat / 6];
  const water = (half: number): Shape[] =>
    river.stands === 'wet'
      ? [box('water', [-half - size / 2, mm(river.bed)], [half + size / 2, mm(river.bed) + mm(river.flood)])]
      : [];
  const push = (id: string, name: string, component: Component, tip: Point): Shape[] => {
    const force = actions.find((action) => action.id === id)?.[component];
    return force ? forceMark(name, force, tip, 'right', size) : [];
  };
  const bearing = (at: number): Shape => box('surfacing', [at - 200, seat], [at + 200, seat + 120]);
  const levels = [
    dimension('left', 0, 0, root, 'base.root'),
    dimension('left', 0, root, soffit, 'stem.height'),
    dimension('left', 0, soffit, seat, 'head.blocks'),
  ];
  const flood = river.stands === 'wet' ? mm(river.bed) + mm(river.flood) : 0;

  let level = seat;
  const profile = head.blocks.flatMap(({ top, bottom, height }): Point[] => [
    [mm(top) / 2, level],
    [mm(bottom) / 2, (level -= mm(height))],
  ]);
  const [wall, crown] = [mm(head.upstand) / 2, seat + mm(head.upstandHeight)];
  const seatHalf = profile[0]?.[0] ?? t;
  const ys = pier.columns.map(({ y }) => mm(y));
  const half = mm(head.length) / 2;
  return [
    {
      id: 'side',
      title: label.side,
      shapes: [
        ...water(a),
        outline('concrete', slabOutline(slab)),
        box('concrete', [-t, root], [t, soffit]),
        outline('concrete', [...profile, ...profile.toReversed().map(([x, z]): Point => [-x, z])]),
        ...(wall > 0 ? [box('concrete', [-wall, seat], [wall, crown])] : []),
        ...(second.line === 'none' ? [0] : [-mm(second.offset), mm(second.offset)]).map(bearing),
        ...forceMark(label.deck, deck, [0, wall > 0 ? crown : seat + 120], 'down', size),
        ...push('EQX', 'EQ/R', 'Tx', [-seatHalf, seat]),
        ...push('EU', 'EU', 'Tx', [-t, flood]),
        ...levels,
        dimension('bottom', 0, -t, t, 'section'),
        dimension('bottom', 1, -a, a, 'base.length'),
      ],
    },
    {
      id: 'front',
      title: label.front,
      shapes: [
        ...water(b),
        box('concrete', [-b, 0], [b, root]),
        ...ys.map((y) => box('concrete', [y - w, root], [y + w, soffit])),
        box('concrete', [-half, soffit], [half, seat]),
        ...bent.bearings.map((y) => bearing(1000 * y)),
        ...push('EQY', 'EQ/R', 'Ty', [-half, seat]),
        ...push('EU', 'EU', 'Ty', [(ys[0] ?? 0) - w, flood]),
        ...(ys.length > 1 ? chain('bottom', 0, ys, 'stem.spacing') : [dimension('bottom', 0, -w, w, 'section')]),
        dimension('bottom', 1, -b, b, 'base.width'),
        dimension('top', 0, -half, half, 'head.length'),
      ],
    },
    {
      id: 'section',
      title: label.section,
      shapes: columnDrawing(column.inputs, columnFields('section', column.inputs)),
    },
  ];
}
