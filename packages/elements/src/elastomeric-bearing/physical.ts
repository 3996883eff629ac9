import { text, type Quantity } from '@bentang/sheet';
import type { Physical } from '../physical';
import { bridgeOf } from '../physical/bridge';
import { body, brief, centred, m, rectangle, upright } from '../physical/solids';
import type { Inputs } from '.';

const NAME = text('Elastomeric bearing', 'Bantalan elastomer');

export function physicalOf({ girder, support, pad: { length, width } }: Inputs, height: Quantity): Physical {
  const material = { trade: 'pad', grade: `${length.base}x${width.base}x${brief(height.base)}` } as const;
  const solid = upright(rectangle(centred(m(length)), centred(m(width))), [-m(height), 0]);
  return {
    stands: {
      on: 'bearings',
      bridge: bridgeOf(girder),
      support: support.base,
      height: m(height),
      alike: !('seats' in girder),
    },
    parts: [
      {
        id: 'pad',
        name: NAME,
        body: { ...body('pad', material, solid), isBought: true },
        items: [{ ...material, amount: 1 }],
      },
    ],
  };
}
