import { text } from '@bentang/sheet';
import type { Physical } from '../physical';
import { counted, ofGrade } from '../physical/bars';
import { body, centred, claim, concreteOf, cuboid, m, row, vector } from '../physical/solids';
import type { Inputs } from '.';

const label = {
  key: text('Shear key', 'Kunci geser'),
  bars: text('Bars through the joint', 'Tulangan melalui sambungan'),
  height: text('A shear key is taken as high as it is wide.', 'Tinggi kunci geser dianggap sama dengan lebarnya.'),
};

/** How far a bar reaches into the seat, in its diameters. */
const EMBEDMENT = 20;

export function physicalOf({
  girder: {
    loads: { deck },
  },
  keys,
}: Inputs): Physical {
  const stands = { on: 'seats', bridge: deck.span.element } as const;
  if (keys.made === 'other') return { stands, parts: [] };
  const [count, bays, spacing] = [keys.count.base, deck.girders.count.base - 1, m(deck.girders.spacing)];
  const [width, centres] = [m(keys.width), row(bays, spacing)];
  // They are dealt over the bays, and any more than one to a bay stand in line.
  const at = Array.from({ length: count }, (_, i) => {
    const bay = count < bays ? Math.floor(((i + 0.5) * bays) / count) : i % bays;
    return vector(Math.floor(i / bays) * m(keys.length), centres[bay] ?? 0, 0);
  });
  return {
    stands,
    notes: [label.height],
    parts: [
      {
        ...{ id: 'key', name: label.key, at, claim: claim(deck.span, 'keys', 1) },
        body: body('key', concreteOf(keys.fc), cuboid(centred(m(keys.length)), centred(width), [0, width])),
        bars: ofGrade(
          keys.fy,
          counted(keys.diameter, keys.bars.base, width + EMBEDMENT * m(keys.diameter), 'hooked', label.bars),
        ),
      },
    ],
  };
}
