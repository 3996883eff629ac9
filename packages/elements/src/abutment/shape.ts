import { f, fill, text, type Operand, type Problem, type Quantity, type Sheet } from '@bentang/sheet';
import { mm } from '../figures';
import { unless } from '../problems';
import { meshProblems } from '../reinforced/section';
import { slabProblems, type Slab } from '../substructure/base';
import { weigh, type Block, type Mass } from '../substructure/blocks';
import { fillName } from '../substructure/retained';
import { wallProblems } from '../substructure/wall';
import type { Inputs } from './inputs';

export const partNames = {
  wall: text('breast wall', 'dinding abutment'),
  back: text('back wall', 'dinding belakang'),
  top: text('top of the back wall', 'bagian atas dinding belakang'),
  ledge: text('ledge of the back wall', 'penumpu dinding belakang'),
  slope: text('slope under the ledge', 'bagian miring di bawah penumpu'),
  corbel: text('corbel', 'korbel'),
  taper: text('slope of the corbel', 'bagian miring korbel'),
  body: text('walls of the abutment (MS)', 'badan kepala jembatan (MS)'),
  wings: text('wing walls (MS)', 'dinding sayap (MS)'),
};

const label = {
  length: text('Length of the base, along x', 'Panjang dasar, arah x'),
  front: text('Front face of the wall', 'Muka depan dinding'),
  back: text('Back face of the wall', 'Muka belakang dinding'),
  bearing: text('Line of the bearings', 'Garis perletakan'),
  face: text('Front face of the back wall', 'Muka depan dinding belakang'),
  overhang: text('Overhang of the back wall', 'Tonjolan dinding belakang'),
  behind: text('behind the wall', 'di belakang dinding'),
  onSlope: text('on the slope of the heel', 'di atas kemiringan tumit'),
  less: text('less the {part}', 'dikurangi {part}'),
};

const message = {
  seat: text('The seat must be above the base slab.', 'Dudukan harus berada di atas pelat dasar.'),
  top: text(
    'The top of the back wall is taller than the {room} m between the seat and the road.',
    'Bagian atas dinding belakang lebih tinggi daripada {room} m antara dudukan dan muka jalan.',
  ),
  thicker: text(
    'The top cannot be thicker than the back wall.',
    'Bagian atas tidak boleh lebih tebal daripada dinding belakang.',
  ),
  off: text('The bearings are off the seat.', 'Perletakan berada di luar dudukan.'),
  ledge: text(
    'The ledge of the back wall does not fit between the seat and the heel.',
    'Penumpu dinding belakang tidak muat di antara dudukan dan tumit.',
  ),
  corbel: text(
    'The corbel does not fit between the seat and the base.',
    'Korbel tidak muat di antara dudukan dan pelat dasar.',
  ),
  arm: text('The load lies beyond the corbel.', 'Beban berada di luar korbel.'),
  wings: text('The wings are together wider than the abutment.', 'Kedua sayap lebih lebar daripada kepala jembatan.'),
  water: text('The water is above the road.', 'Muka air berada di atas muka jalan.'),
};

export function validate({ levels, base, wall, backWall, top, corbel, wings, materials, backfill }: Inputs): Problem[] {
  const [room, stem] = [mm(levels.road) - mm(levels.seat), mm(levels.seat) - mm(base.root)];
  const over = mm(wall.bearing) + mm(backWall.gap) + mm(backWall.thickness) - mm(wall.thickness);
  const ledge = corbel.made === 'ledge' ? corbel : undefined;
  if (stem <= 0) return unless(false, levels.seat, message.seat);
  return [
    ...slabProblems(base),
    ...unless(mm(top.height) <= room, room > 0 ? top.height : levels.road, message.top, { room: room / 1000 }),
    ...unless(top.thickness.base <= backWall.thickness.base, top.thickness, message.thicker),
    ...unless(
      mm(wall.bearing) > -(ledge?.projection.base ?? 0) && mm(wall.bearing) < mm(wall.thickness),
      wall.bearing,
      message.off,
    ),
    ...unless(over <= 0 || (over <= mm(base.heel) && mm(backWall.haunch) + over <= stem), backWall.gap, message.ledge),
    ...unless(backfill.water.base <= levels.road.base, backfill.water, message.water),
    ...[wall, backWall, top].flatMap((part) => wallProblems(part, part.thickness, materials)),
    ...(ledge
      ? [
          ...unless(mm(ledge.depth) + mm(ledge.taper) <= stem, ledge.depth, message.corbel),
          ...unless(ledge.arm.base < ledge.projection.base, ledge.arm, message.arm),
          ...meshProblems(ledge.main, ledge.ties),
        ]
      : []),
    ...(wings.made === 'two'
      ? [
          ...unless(2 * wings.thickness.base < base.width.base, wings.thickness, message.wings),
          ...wallProblems(wings, wings.thickness, materials),
        ]
      : []),
  ];
}

/** Places along x are from the centre of the base, positive towards the span. */
export interface Shape extends Readonly<Record<'bearing' | 'face' | 'overhang', Quantity>> {
  readonly slab: Slab;
}

export function shapeOf(s: Sheet, { base, wall, backWall }: Inputs): Shape {
  const length = s.step('B_x', 'm', label.length)`${base.toe} + ${wall.thickness} + ${base.heel}`;
  const front = s.step('x_f', 'm', label.front)`${length} / 2 - ${base.toe}`;
  const back = s.step('x_r', 'm', label.back)`${front} - ${wall.thickness}`;
  const bearing = s.step('x_0', 'm', label.bearing)`${front} - ${wall.bearing}`;
  const face = s.step('x_1', 'm', label.face)`${bearing} - ${backWall.gap}`;
  const overhang = s.step('l_3', 'm', label.overhang)`max(0, ${back} - ${face} + ${backWall.thickness})`;
  return { slab: { ...base, length, faces: { front, back }, stems: [] }, bearing, face, overhang };
}

/** Between two x and two levels. */
function block(
  name: Block['name'],
  [x0, x1]: readonly [Operand, Operand],
  [z0, z1]: readonly [Operand, Operand],
): Block {
  return { name, area: f`(${x1} - ${x0}) * (${z1} - ${z0})`, x: f`(${x0} + ${x1}) / 2`, z: f`(${z0} + ${z1}) / 2` };
}

export type Masses = Readonly<Record<'body' | 'fill', Mass>> & { readonly wings?: Mass };

export function weighParts(s: Sheet, given: Inputs, { slab, face, overhang }: Shape): Masses {
  const { levels, base, backWall, top, corbel, wings, backfill } = given;
  const { road: H, seat } = levels;
  const { front, back } = slab.faces;
  const step = f`${H} - ${top.height}`;
  const [lowerBack, upperBack] = [f`${face} - ${backWall.thickness}`, f`${face} - ${top.thickness}`];
  const under = f`${seat} - ${backWall.haunch}`;
  const ledge: Block[] =
    overhang.base > 0
      ? [
          block(partNames.ledge, [f`${back} - ${overhang}`, back], [under, seat]),
          {
            name: partNames.slope,
            area: f`${overhang}^2 / 2`,
            x: f`${back} - ${overhang} / 3`,
            z: f`${under} - ${overhang} / 3`,
          },
        ]
      : [];
  const ahead: Block[] =
    corbel.made === 'ledge'
      ? [
          block(partNames.corbel, [front, f`${front} + ${corbel.projection}`], [f`${seat} - ${corbel.depth}`, seat]),
          {
            name: partNames.taper,
            area: f`${corbel.projection} * ${corbel.taper} / 2`,
            x: f`${front} + ${corbel.projection} / 3`,
            z: f`${seat} - ${corbel.depth} - ${corbel.taper} / 3`,
          },
        ]
      : [];
  const body = weigh(s, 'a', partNames.body, f`${base.unitWeight} * ${base.width}`, [
    block(partNames.wall, [back, front], [base.root, seat]),
    block(partNames.back, [lowerBack, face], [seat, step]),
    block(partNames.top, [upperBack, face], [step, H]),
    ...ledge,
    ...ahead,
  ]);

  // What lies behind the plane of the wall's back face, corrected for the concrete that stands either side of it.
  const less = (each: Block): Block => ({ ...each, name: fill(label.less, { part: each.name }) });
  const behind = (length: Operand): Block[] => [
    block(label.behind, [f`${back} - ${length}`, back], [base.root, H]),
    {
      name: label.onSlope,
      area: f`${base.heel} * (${base.root} - ${base.edge}) / 2`,
      x: f`${back} - 2 * ${base.heel} / 3`,
      z: f`(2 * ${base.root} + ${base.edge}) / 3`,
    },
    less(block(partNames.back, [back, lowerBack], [seat, step])),
    less(block(partNames.top, [back, upperBack], [step, H])),
    ...ledge.map((each) => less({ ...each, area: f`-${each.area}` })),
  ];
  const between = wings.made === 'two' ? f`${base.width} - 2 * ${wings.thickness}` : base.width;
  return {
    body,
    fill: weigh(s, 'f', fillName, f`${backfill.unitWeight} * ${between}`, behind(base.heel)),
    wings:
      wings.made === 'two'
        ? weigh(s, 'w', partNames.wings, f`${base.unitWeight} * 2 * ${wings.thickness}`, behind(wings.length))
        : undefined,
  };
}
