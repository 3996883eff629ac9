import type { Point } from '@bentang/analysis';
import { text, type Quantity } from '@bentang/sheet';
import type { Part, Physical, Solid } from '../physical';
import { ofGrade, spaced } from '../physical/bars';
import {
  across,
  body,
  centred,
  concreteOf,
  crosswise,
  m,
  polygon,
  rectangle,
  row,
  vector,
  type Range,
} from '../physical/solids';
import { basePart, under, wallBarSets } from '../substructure/physical';
import type { WallBars } from '../substructure/wall';
import type { Inputs } from './inputs';
import type { Shape } from './shape';

const label = {
  wall: text('Breast wall', 'Dinding abutment'),
  back: text('Back wall', 'Dinding belakang'),
  top: text('Top of the back wall', 'Bagian atas dinding belakang'),
  corbel: text('Corbel', 'Korbel'),
  wing: text('Wing wall', 'Dinding sayap'),
};

/** In m: between the layers of a corbel's ties, and how far a back wall's bars reach into what is below. */
const [TIE_LAYERS, STARTER] = [0.2, 0.6];

export function physicalOf(given: Inputs, shape: Shape): Physical {
  const { levels, base, wall, backWall, top, corbel, wings, materials, foundation } = given;
  const [front, back, face, over] = [
    m(shape.slab.faces.front),
    m(shape.slab.faces.back),
    m(shape.face),
    m(shape.overhang),
  ];
  const [H, seat, root, B] = [m(levels.road), m(levels.seat), m(base.root), m(base.width)];
  const [step, lower, upper] = [H - m(top.height), face - m(backWall.thickness), face - m(top.thickness)];
  const [ledge, concrete] = [seat - m(backWall.haunch), concreteOf(materials.fc)];
  const whole = (profile: number[]): Solid => crosswise(profile, centred(B));
  const walled = (
    id: keyof typeof label,
    bars: WallBars & { thickness: Quantity },
    xs: Range,
    zs: Range,
    foot: number,
    ...more: Solid[]
  ): Part => ({
    id,
    name: label[id],
    body: body('retaining-wall', concrete, whole(rectangle(xs, zs)), ...more),
    bars: wallBarSets(bars, materials, { length: B, height: zs[1] - zs[0], thickness: m(bars.thickness), foot }),
  });
  const haunch: Point[] =
    over > 0
      ? [
          [back, ledge - over],
          [lower, ledge],
        ]
      : [];
  const parts = [
    basePart(shape.slab, foundation.founded.option === 'piles' ? 'pile-cap' : 'footing', materials.fc),
    walled(
      'wall',
      wall,
      [back, front],
      [root, seat],
      root,
      ...(over > 0 ? [whole(polygon([...haunch, [lower, seat], [back, seat]]))] : []),
    ),
    walled('back', backWall, [lower, face], [seat, step], STARTER),
    walled('top', top, [upper, face], [step, H], STARTER),
  ];
  if (corbel.made === 'ledge') {
    const [tip, edge] = [front + m(corbel.projection), seat - m(corbel.depth)];
    const [foot, c] = [edge - m(corbel.taper), 2 * m(materials.cover)];
    const layers = Math.ceil((2 * (seat - foot)) / 3 / TIE_LAYERS);
    parts.push({
      id: 'corbel',
      name: label.corbel,
      body: body(
        'beam',
        concrete,
        whole(
          polygon([
            [front, foot],
            [tip, edge],
            [tip, seat],
            [front, seat],
          ]),
        ),
      ),
      bars: ofGrade(
        materials.fy,
        spaced(corbel.main, B - c, tip - back - c, 'hooked'),
        spaced(corbel.ties, B - c, tip - back - c, 'tie', layers),
      ),
    });
  }
  if (wings.made === 'two') {
    const [t, heel, far] = [m(wings.thickness), m(base.heel), back - m(wings.length)];
    const onHeel = Math.max(far, back - heel);
    const low = root - ((root - m(base.edge)) * (back - onHeel)) / heel;
    const inner: Point[] =
      over > 0
        ? haunch
        : [
            [back, seat],
            [lower, seat],
          ];
    const hanging: Point[] =
      far < onHeel
        ? [
            [far, root],
            [onHeel, root],
          ]
        : [];
    const outline: Point[] = [
      [back, root],
      ...inner,
      [lower, step],
      [upper, step],
      [upper, H],
      [far, H],
      ...hanging,
      [onHeel, low],
    ];
    parts.push({
      id: 'wing',
      name: label.wing,
      body: body('retaining-wall', concrete, crosswise(polygon(outline), centred(t))),
      at: across(row(2, B - t)),
      bars: wallBarSets(wings, materials, { length: back - far, height: H - root, thickness: t, foot: m(base.edge) }),
    });
  }
  return { ...under(given.deck, { seat: vector(m(shape.bearing), 0, seat), road: vector(upper, 0, H) }), parts };
}
