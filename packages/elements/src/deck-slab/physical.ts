import { text } from '@bentang/sheet';
import type { Physical } from '../physical';
import { ofGrade, perMetre, running } from '../physical/bars';
import { onDeck } from '../physical/bridge';
import { claim, m } from '../physical/solids';
import { slabBody } from '../road-deck/physical';
import type { Inputs } from '.';

const NAME = text('Deck slab', 'Pelat lantai');

export function physicalOf({ loads: { deck }, top, bottom, distribution, materials }: Inputs): Physical {
  const width = m(deck.width) - 2 * m(materials.cover);
  const bars = ofGrade(
    materials.fy,
    perMetre(top, width, 'hooked'),
    perMetre(bottom, width),
    running(distribution, width),
  );
  return {
    stands: onDeck(deck),
    isRunning: true,
    parts: [{ id: 'slab', name: NAME, body: slabBody(deck), bars, claim: claim(deck.span, 'slab', 1) }],
  };
}
