import { text } from '@bentang/sheet';
import type { Physical } from '../physical';
import { ofGrade, spaced } from '../physical/bars';
import { body, centred, claim, concreteOf, cuboid, m } from '../physical/solids';
import type { Inputs } from '.';

const NAME = text('Approach slab', 'Pelat injak');

export function physicalOf({ loads: { deck }, span, thickness, layers, main, secondary, materials }: Inputs): Physical {
  const [L, B, c] = [m(span), m(deck.carriageway), 2 * m(materials.cover)];
  const top = -layers.reduce((all, layer) => all + m(layer.thickness), 0);
  return {
    stands: { on: 'approach', bridge: deck.span.element, reach: L },
    parts: [
      {
        id: 'slab',
        name: NAME,
        body: body('approach-slab', concreteOf(materials.fc), cuboid([-L, 0], centred(B), [top - m(thickness), top])),
        bars: ofGrade(materials.fy, spaced(main, B - c, L - c, 'hooked'), spaced(secondary, L - c, B - c)),
        claim: claim(deck.span, 'approach', 1),
      },
    ],
  };
}
