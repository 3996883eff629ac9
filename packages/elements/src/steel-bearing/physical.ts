import type { Point } from '@bentang/analysis';
import { text } from '@bentang/sheet';
import type { Physical } from '../physical';
import { bridgeOf } from '../physical/bridge';
import { body, brief, centred, crosswise, cuboid, m, polygon, row } from '../physical/solids';
import type { BearingInputs } from './inputs';

const names = { pin: text('Pin bearing', 'Perletakan sendi'), roller: text('Roller bearing', 'Perletakan rol') };

export function physicalOf({ superstructure, support, device, plate, anchors }: BearingInputs): Physical {
  const [b, L, t] = [m(plate.length), m(plate.width), m(plate.thickness)];
  const gap = device.type === 'roller' ? m(device.diameter) : 2 * m(device.ribHeight);
  const [middle, height] = [-t - gap / 2, 2 * t + gap];
  const solids = [cuboid(centred(b), centred(L), [-t, 0]), cuboid(centred(b), centred(L), [-height, t - height])];
  if (device.type === 'roller') {
    solids.push(
      ...row(device.rollers.base, 1.05 * gap).map((x) => crosswise({ diameter: gap }, centred(L), x, middle)),
    );
  } else {
    const [r, thick, count] = [m(device.pin) / 2, m(device.ribThickness), device.ribs.base];
    const half: Point[] = [
      [b / 2, -gap / 2],
      [r, 0],
      [b / 2, gap / 2],
    ];
    const rib = polygon([...half, ...half.map(([x, z]): Point => [-x, -z])]);
    solids.push(
      crosswise({ diameter: 2 * r }, centred(L), 0, middle),
      ...row(count, L / count).map((y) => crosswise(rib, centred(thick, y), 0, middle)),
    );
  }
  const material = {
    trade: 'bearing',
    grade: `${plate.length.base}x${plate.width.base}x${brief(1000 * height)}`,
  } as const;
  return {
    stands: { on: 'bearings', bridge: bridgeOf(superstructure), support: support.base, height: brief(height) },
    parts: [
      {
        id: 'bearing',
        name: names[device.type],
        body: { ...body(device.type, material, ...solids), isBought: true },
        items: [
          { ...material, amount: 1 },
          { trade: 'anchor', grade: `M${anchors.diameter.base}`, amount: anchors.count.base },
        ],
      },
    ],
  };
}
