import {
  f,
  fill,
  least,
  literal,
  sum,
  text,
  type Operand,
  type Problem,
  type Quantity,
  type Sheet,
} from '@bentang/sheet';
import { mm } from '../figures';
import { unless } from '../problems';
import { columnProblems, type Column } from '../reinforced/column';
import { sidesOf } from '../reinforced/column/inputs';
import { bundleDepth, bundleProblems, coverProblems, meshProblems } from '../reinforced/section';
import { slabProblems, type Slab } from '../substructure/base';
import { weigh, type Block, type Mass } from '../substructure/blocks';
import type { SeatedLine } from '../substructure/deck';
import type { Inputs } from './inputs';

export const partNames = {
  head: text('pier head (MS)', 'kepala pilar (MS)'),
  stem: text('wall or columns (MS)', 'dinding atau kolom (MS)'),
  block: text('block {n} of the head', 'blok {n} kepala pilar'),
  upstand: text('wall between the spans', 'dinding antarbentang'),
};

const label = {
  depth: text('Depth of the head', 'Tinggi kepala pilar'),
  web: text('Narrowest width of the head', 'Lebar tersempit kepala pilar'),
  seat: text('Height of the seat above the base slab', 'Tinggi dudukan di atas pelat dasar'),
  W: text('Weight of the wall or columns', 'Berat dinding atau kolom'),
  Wz: text('Its weight times its height', 'Berat kali tingginya'),
  side: text('Side of a rectangle of the same area', 'Sisi persegi dengan luas yang sama'),
  face: text('Face of the stem', 'Muka dinding atau kolom'),
  y: text('Centre of a column', 'Pusat kolom'),
};

const message = {
  blocks: text('The head needs at least one block.', 'Kepala pilar memerlukan sedikitnya satu blok.'),
  touch: text('The columns touch.', 'Kolom saling bersentuhan.'),
  head: text(
    'The stem needs {needed} m across the bridge, which is more than this.',
    'Dinding atau kolom memerlukan {needed} m melintang jembatan, lebih dari ini.',
  ),
  base: text('The stem is thicker than this.', 'Dinding atau kolom lebih tebal daripada ini.'),
  seat: text('The bearings are off the seat.', 'Perletakan berada di luar dudukan.'),
  flood: text(
    'The flood reaches the seat. Water on the deck is not calculated.',
    'Banjir mencapai dudukan. Beban air pada bangunan atas tidak dihitung.',
  ),
  normal: text('The usual depth is above the flood.', 'Kedalaman normal melebihi kedalaman banjir.'),
};

export function validate({ head, stem, section, base, second, river, materials }: Inputs): Problem[] {
  const [seat] = head.blocks;
  if (!seat) return [{ path: 'head.blocks', message: message.blocks }];
  const { depth, width } = sidesOf({ ...section, materials });
  const needed = (stem.count.base - 1) * mm(stem.spacing) + mm(width);
  const web = head.blocks.flatMap(({ top, bottom }) => [top, bottom]).reduce((a, b) => (b.base < a.base ? b : a));
  const h = head.blocks.reduce((all, { height }) => all + mm(height), 0);
  const stacked = bundleDepth(head.top) + bundleDepth(head.bottom) + 2 * mm(head.stirrups.diameter);
  return [
    ...slabProblems(base),
    ...columnProblems({ ...section, materials }),
    ...unless(stem.count.base === 1 || mm(stem.spacing) > mm(width), stem.spacing, message.touch),
    ...[head.length, base.width].flatMap((side) =>
      unless(needed <= mm(side), side, message.head, { needed: needed / 1000 }),
    ),
    ...unless(mm(depth) < mm(base.length), base.length, message.base),
    ...(second.line === 'none' ? [] : unless(2 * mm(second.offset) < mm(seat.top), second.offset, message.seat)),
    ...[head.top, head.bottom].flatMap((bars) => bundleProblems(bars, web, materials.cover, head.stirrups.diameter)),
    ...coverProblems(materials.cover, { ...seat.height, base: h }, stacked),
    ...meshProblems(head.stirrups, head.ties),
    ...(river.stands === 'wet'
      ? [
          ...unless(mm(river.bed) + mm(river.flood) < mm(base.root) + mm(stem.height) + h, river.flood, message.flood),
          ...unless(river.normal.base <= river.flood.base, river.normal, message.normal),
        ]
      : []),
  ];
}

/** Heights and masses are from the top of the base slab. */
export interface Shape extends Readonly<Record<'headDepth' | 'web' | 'seat', Quantity>> {
  readonly column: Column;
  readonly slab: Slab;
  /** The slab's stems, which stay listed here when they are as wide as it. */
  readonly columns: Slab['stems'];
  readonly masses: Readonly<{ head: Mass; stem: Omit<Mass, 'Wx'> }>;
}

export interface Pier extends Shape {
  readonly given: Inputs;
  readonly lines: readonly [SeatedLine, ...SeatedLine[]];
}

export function shapeOf(s: Sheet, { head, stem, base }: Inputs, column: Column): Shape {
  const headDepth = s.step('h_a', 'm', label.depth)`${sum(head.blocks.map(({ height }) => height))}`;
  const web = s.step('b_w', 'm', label.web)`${least(head.blocks.flatMap(({ top, bottom }) => [top, bottom]))}`;
  const seat = s.step('z_s', 'm', label.seat)`${stem.height} + ${headDepth}`;
  const blocks = head.blocks.map(({ top, bottom, height }, i): Block => {
    const above: Operand = sum(head.blocks.slice(0, i + 1).map((each) => each.height));
    return {
      name: fill(partNames.block, { n: i + 1 }),
      area: f`(${top} + ${bottom}) * ${height} / 2`,
      x: f`0`,
      z: f`${seat} - ${above} + ${height} * (2 * ${top} + ${bottom}) / (3 * (${top} + ${bottom}))`,
    };
  });
  const upstand = {
    name: partNames.upstand,
    area: f`${head.upstand} * ${head.upstandHeight}`,
    x: f`0`,
    z: f`${seat} + ${head.upstandHeight} / 2`,
  };
  const W = s.step('W_c', 'kN', label.W)`${base.unitWeight} * ${stem.count} * ${column.Ag} * ${stem.height}`;
  const masses = {
    head: weigh(s, 'h', partNames.head, f`${base.unitWeight} * ${head.length}`, [...blocks, upstand]),
    stem: { W, Wz: s.step('Sigma Wz_c', 'kNm', label.Wz)`${W} * ${stem.height} / 2` },
  };

  const square = column.inputs.shape === 'circular' ? s.step('c', 'm', label.side)`sqrt(${column.Ag})` : undefined;
  const front = s.step('x_f', 'm', label.face)`${square ?? column.size.x} / 2`;
  const columns = Array.from({ length: stem.count.base }, (_, i) => ({
    y: s.step(`y_${i + 1}`, 'm', label.y)`${stem.spacing} * (${literal(i)} - (${stem.count} - 1) / 2)`,
    breadth: square ?? column.Be,
  }));
  const faces = { front, back: s.step('x_r', 'm', label.face)`-${front}` };
  return { column, headDepth, web, seat, masses, columns, slab: { ...base, faces, stems: columns } };
}
