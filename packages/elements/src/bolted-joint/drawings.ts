import type { Point } from '@bentang/analysis';
import { fill, text, type Text } from '@bentang/sheet';
import { box, callout, chain, circle, dimension, mm, outline, sizes, type Drawing, type Shape } from '../figures';
import { range } from '../truss/planes';
import type { Joint, Ply } from './joint';
import type { PlateResults } from './plates';

const label = {
  plate: text('Plate, with the member to the right', 'Pelat, dengan batang ke kanan'),
  flange: text('Flange', 'Sayap'),
  section: text('Section through a row of bolts', 'Potongan pada satu baris baut'),
  net: text('Net section', 'Penampang neto'),
  whitmore: text('Whitmore section', 'Penampang Whitmore'),
  edges: text('Edge strips', 'Jalur tepi'),
  centre: text('Central block', 'Blok tengah'),
  fails: text('{path}: fails', '{path}: gagal'),
  bolts: text('{n} M{d}'),
  size: text('Plate {size}', 'Pelat {size}'),
};

const line = (points: readonly Point[], style: 'dashed' | 'bold'): Shape => ({ type: 'line', points, [style]: true });

/** Across the member, from one edge to the other. */
function linesOf({ inputs: { layout } }: Joint): number[] {
  const half = range(0, layout.lines.base / 2 - 1).map((i) => mm(layout.gauge) / 2 + i * mm(layout.spacing));
  return [...half.map((y) => -y).reverse(), ...half];
}

/** The member ends at x = 0. A flange tears out towards that end, and a plate towards its own. */
function plan(joint: Joint, ply: Ply, { torn, effective }: PlateResults): Shape[] {
  const { layout, plate: given } = joint.inputs;
  const [end, pitch, Lj, half, outer] = [
    mm(layout.end),
    mm(layout.pitch),
    mm(joint.Lj),
    mm(ply.b) / 2,
    mm(joint.width) / 2,
  ];
  const xs = range(0, layout.rows.base - 1).map((i) => end + i * pitch);
  const ys = linesOf(joint);
  const length = 2 * end + Lj;
  const isFlange = ply.id === 'flange';
  const isGusset = !isFlange && given.type === 'gusset';
  const beyond = given.type === 'gusset' ? Math.max(mm(given.freeLength) - end, end) : end + mm(given.gap);
  const [free, held, far] = isFlange ? [0, end + Lj, length + end] : [length, end, -beyond];
  const named = (way: 'edges' | 'centre' | 'tension', path: Text): Text =>
    torn.has(`${ply.id}.${way}`) ? fill(label.fails, { path }) : path;

  const strips = [1, -1].flatMap((side) => [
    ...(torn.has(`${ply.id}.edges`) ? [box('failing', [free, side * outer], [held, side * half])] : []),
    line(
      [
        [free, side * outer],
        [held, side * outer],
        [held, side * half],
      ],
      'dashed',
    ),
  ]);
  const reach = isFlange ? half : mm(effective) / 2;
  const spread = isGusset
    ? [1, -1].map((side) =>
        line(
          [
            [end + Lj, side * outer],
            [end + Lj - (reach - outer) * Math.sqrt(3), side * reach],
            [end, side * reach],
          ],
          'dashed',
        ),
      )
    : [];
  const tw = mm(joint.shape.tw) / 2;
  return [
    box('detail', [far, -half], [free, half]),
    ...(torn.has(`${ply.id}.centre`) ? [box('failing', [free, -outer], [held, outer])] : []),
    ...(torn.has(`${ply.id}.tension`) ? [box('failing', [held - pitch / 4, -reach], [held + pitch / 4, reach])] : []),
    ...(isFlange ? [box('steel', [0, -tw], [far, tw])] : []),
    ...strips,
    ...spread,
    line(
      [
        [held, -reach],
        [held, reach],
      ],
      'bold',
    ),
    ...xs.flatMap((x) => ys.map((y) => outline('void', circle([x, y], mm(joint.bolt.dh))))),
    callout([(free + held) / 2, (outer + half) / 2], named('edges', label.edges)),
    ...(isFlange ? [] : [callout([(free + held) / 2, 0], named('centre', label.centre))]),
    callout([held, -(outer + reach) / 2], named('tension', isGusset ? label.whitmore : label.net)),
    ...(isFlange
      ? [dimension('bottom', 0, 0, end, 'layout.end')]
      : [dimension('bottom', 0, end + Lj, length, 'layout.end')]),
    ...chain('bottom', 0, xs, 'layout.pitch'),
    ...ys
      .slice(1)
      .map((y, i) => dimension('left', 0, ys[i] ?? 0, y, y * (ys[i] ?? 0) < 0 ? 'layout.gauge' : 'layout.spacing')),
    dimension('left', 0, outer, half),
    dimension('left', 1, -half, half, isFlange ? undefined : 'plate.width'),
  ];
}

function crossSection(joint: Joint): Shape[] {
  const { shape, plate, plates, bolt, n } = joint;
  const [H, B, tf, tw, t, b, d] = [
    mm(shape.d) / 2,
    mm(shape.B) / 2,
    mm(shape.tf),
    mm(shape.tw) / 2,
    mm(plate.t),
    mm(plate.b) / 2,
    mm(bolt.d) / 2,
  ];
  const inner = plates.find(({ id }) => id === 'inner');
  const ti = inner ? mm(inner.t) : 0;
  const start = mm(joint.inputs.layout.gauge) / 2 - (inner ? mm(inner.side) : 0);
  return [
    box('steel', [-tw, -H], [tw, H]),
    ...[1, -1].flatMap((up) => [
      box('steel', [-B, up * H], [B, up * (H - tf)]),
      box('detail', [-b, up * H], [b, up * (H + t)]),
      ...(inner
        ? [1, -1].map((side) =>
            box('detail', [side * start, up * (H - tf)], [side * (start + mm(inner.b) / 2), up * (H - tf - ti)]),
          )
        : []),
      ...linesOf(joint).map((y) => box('void', [y - d, up * (H - tf - ti - 1.5 * d)], [y + d, up * (H + t + 1.5 * d)])),
    ]),
    callout([b, H + t / 2], fill(label.size, { size: sizes(2 * b, t) }), 'plate.thickness'),
    callout([mm(joint.width) / 2, H - tf - ti - d], fill(label.bolts, { n: n.base, d: 2 * d }), 'bolts.d'),
    dimension('left', 0, -H, H),
    dimension('bottom', 0, -B, B),
  ];
}

export function drawingsOf(joint: Joint, results: PlateResults): Drawing[] {
  return [
    { id: 'plate', title: label.plate, shapes: plan(joint, joint.plate, results) },
    { id: 'flange', title: label.flange, shapes: plan(joint, joint.flange, results) },
    { id: 'section', title: label.section, shapes: crossSection(joint) },
  ];
}
