import { rectangle, type Point } from '@bentang/analysis';
import { fill, text } from '@bentang/sheet';
import { box, callout, circle, dimension, mm, outline, sizes, type Drawing, type Shape } from '../figures';
import type { BearingInputs } from './inputs';

function deviceOf({ device, plate }: BearingInputs): { shapes: Shape[]; top: number } {
  const [b, t] = [mm(plate.length), mm(plate.thickness)];
  if (device.type === 'roller') {
    const [d, n] = [mm(device.diameter), device.rollers.base];
    const centres = Array.from({ length: n }, (_, i): Point => [(i - (n - 1) / 2) * 1.05 * d, t + d / 2]);
    const name = fill(text('{n} rollers Ø{d}', '{n} rol Ø{d}'), { n, d });
    return {
      top: t + d,
      shapes: [
        ...centres.map((at) => outline('detail', circle(at, d))),
        callout(centres.at(-1) ?? [0, t], name, 'device'),
      ],
    };
  }
  const [d, h] = [mm(device.pin), mm(device.ribHeight)];
  const rib = (base: number): Shape =>
    outline('detail', [
      [-b / 2, base],
      [b / 2, base],
      [d / 2, t + h],
      [-d / 2, t + h],
    ]);
  const ribs = fill(text('{n} ribs {size}', '{n} rusuk {size}'), {
    n: device.ribs.base,
    size: sizes(h, mm(device.ribThickness)),
  });
  return {
    top: t + 2 * h,
    shapes: [
      rib(t),
      rib(t + 2 * h),
      outline('void', circle([0, t + h], d)),
      callout([0, t + h], fill(text('Pin Ø{d}', 'Sendi Ø{d}'), { d }), 'device.pin'),
      callout([b / 4, t + h / 3], ribs, 'device.ribs'),
    ],
  };
}

/** Evenly round the ring, from one corner. */
function anchorPlaces(count: number, x: number, y: number): Point[] {
  return Array.from({ length: count }, (_, i): Point => {
    const along = (2 * (x + y) * i) / count;
    const half = along % (x + y);
    const sign = along < x + y ? 1 : -1;
    return [sign * (Math.min(half, x) - x / 2), sign * (Math.max(0, half - x) - y / 2)];
  });
}

export function drawings(given: BearingInputs): Drawing[] {
  const { plate, anchors, concrete } = given;
  const [b, L, t, d, hef, edge] = [
    plate.length,
    plate.width,
    plate.thickness,
    anchors.diameter,
    anchors.embedment,
    concrete.edge,
  ].map(mm) as [number, number, number, number, number, number];
  const { shapes, top } = deviceOf(given);
  const named = fill(text('{n} anchors Ø{d}', '{n} angkur Ø{d}'), { n: anchors.count.base, d });
  const places = anchorPlaces(anchors.count.base, b - 3 * d, L - 3 * d);
  return [
    {
      id: 'elevation',
      title: text('Elevation, with the span to the right', 'Tampak, dengan bentang ke kanan'),
      shapes: [
        box('concrete', [-b / 2 - edge, -1.15 * hef], [b / 2 + edge, 0]),
        ...[-1, 1].flatMap((side) =>
          [
            rectangle(d, hef, [side * (b / 2 - 1.5 * d), -hef]),
            rectangle(2.5 * d, d / 2, [side * (b / 2 - 1.5 * d), -hef]),
          ].map((points) => outline('steel', points)),
        ),
        ...shapes,
        box('steel', [-b / 2, 0], [b / 2, t]),
        box('steel', [-b / 2, top], [b / 2, top + t]),
        callout([b / 2 - 1.5 * d, -hef / 2], named, 'anchors'),
        dimension('top', 0, -b / 2, b / 2, 'plate.length'),
        dimension('left', 0, 0, t, 'plate.thickness'),
        dimension('left', 0, -hef, 0, 'anchors.embedment'),
        dimension('left', 1, 0, top + t),
      ],
    },
    {
      id: 'plan',
      title: text('Plan of the seat plate', 'Denah pelat kursi'),
      shapes: [
        box('concrete', [-b / 2 - edge, -L / 2 - edge], [b / 2 + edge, L / 2 + edge]),
        box('detail', [-b / 2, -L / 2], [b / 2, L / 2]),
        ...places.map((at) => outline('steel', circle(at, d))),
        dimension('bottom', 0, -b / 2, b / 2, 'plate.length'),
        dimension('bottom', 0, b / 2, b / 2 + edge, 'concrete.edge'),
        dimension('left', 0, -L / 2, L / 2, 'plate.width'),
      ],
    },
  ];
}
