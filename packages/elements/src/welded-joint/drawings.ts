import type { Point } from '@bentang/analysis';
import { fill, text, type Text } from '@bentang/sheet';
import type { SteelShape } from '@bentang/standards';
import { box, callout, dimension, mm, outline, type Drawing, type Layer, type Shape } from '../figures';
import type { WeldInputs } from './inputs';

const label = {
  side: text('Side view', 'Tampak samping'),
  detail: text('Section through the fillets', 'Potongan las'),
  fillet: text('Fillet {leg}', 'Las sudut {leg}'),
  throat: text('Through the throat', 'Melalui tebal efektif'),
  base: text('Through the member', 'Melalui batang'),
  fails: text('{path}: fails', '{path}: gagal'),
};

export type Failing = Readonly<Record<'weld' | 'base', boolean>>;

const dashed = (...points: Point[]): Shape => ({ type: 'line', points, dashed: true });

function sideView({ joint, weld, plate }: WeldInputs, shape: SteelShape, layer: Layer): Shape[] {
  const [leg, length, t] = [mm(weld.leg), mm(weld.length), mm(plate.thickness)];
  const name = fill(label.fillet, { leg });
  if (joint.type === 'web' && shape.type !== 'pipe') {
    const [H, tf] = [mm(shape.d) / 2, mm(shape.tf)];
    const start = joint.flanges.option === 'butt' ? 0 : 2 * leg;
    return [
      box('steel', [-t, -1.15 * H], [0, 1.15 * H]),
      box('detail', [0, -H], [1.5 * H, H]),
      ...[1, -1].map((up) => box('steel', [start, up * H], [1.5 * H, up * (H - tf)])),
      box(layer, [0, -length / 2], [leg, length / 2]),
      dashed([2 * leg, -length / 2], [2 * leg, length / 2]),
      callout([leg, 0], name, 'weld.leg'),
      dimension('left', 0, -length / 2, length / 2, 'weld.length'),
      dimension('left', 1, -H, H),
    ];
  }
  const half = mm(shape.type === 'pipe' ? shape.D : shape.B) / 2;
  return [
    box('concrete', [-half, -1.6 * half], [length + leg, 1.6 * half]),
    box('detail', [0, -half], [length + 2 * half, half]),
    ...[1, -1].flatMap((up) => [
      box(layer, [0, up * half], [length, up * (half + leg)]),
      dashed([0, up * (half - leg)], [length, up * (half - leg)]),
    ]),
    {
      type: 'line',
      points: [
        [length, -half],
        [length, half],
      ],
      bold: true,
    },
    callout([length / 2, half + leg], name, 'weld.leg'),
    dimension('bottom', 0, 0, length, 'weld.length'),
    dimension('left', 0, -half, half),
  ];
}

/** The member stands on the plate. A lapped edge has one fillet, and a web has two. */
function detail({ joint, weld, plate }: WeldInputs, wall: number, failing: Failing): Shape[] {
  const [leg, t, half] = [mm(weld.leg), mm(plate.thickness), wall / 2];
  const reach = half + 3 * leg;
  const named = (path: Text, fails: boolean): Text => (fails ? fill(label.fails, { path }) : path);
  return [
    box('detail', [-reach, -t], [reach, 0]),
    box(failing.base ? 'failing' : 'detail', [-half, 0], [half, 3 * leg]),
    ...(joint.type === 'web' ? [1, -1] : [1]).flatMap((side) => [
      outline(failing.weld ? 'failing' : 'concrete', [
        [side * half, 0],
        [side * (half + leg), 0],
        [side * half, leg],
      ]),
      dashed([side * half, 0], [side * (half + leg / 2), leg / 2]),
    ]),
    dashed([-half, leg], [half, leg]),
    callout([half + leg / 2, leg / 2], named(label.throat, failing.weld), 'weld.leg'),
    callout([half, leg], named(label.base, failing.base)),
    dimension('top', 0, -half, half),
    dimension('top', 0, half, half + leg, 'weld.leg'),
    dimension('left', 0, -t, 0, 'plate.thickness'),
  ];
}

export function drawingsOf(inputs: WeldInputs, shape: SteelShape, wall: number, failing: Failing): Drawing[] {
  return [
    {
      id: 'side',
      title: label.side,
      shapes: sideView(inputs, shape, failing.weld || failing.base ? 'failing' : 'surfacing'),
    },
    { id: 'detail', title: label.detail, shapes: detail(inputs, wall, failing) },
  ];
}
