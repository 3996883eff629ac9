import type { Physical } from '../physical';
import { ofGrade, perMetre, running } from '../physical/bars';
import { onDeck } from '../physical/bridge';
import { m } from '../physical/solids';
import { footways } from '../road-deck/physical';
import type { Inputs } from '.';

export function physicalOf({ loads: { deck }, top, along, kerb, kerbAlong, materials }: Inputs): Physical {
  const [c, t] = [m(materials.cover), m(deck.footway.thickness)];
  const width = m(deck.kerb) - 2 * c;
  const bars = ofGrade(
    materials.fy,
    perMetre(top, width),
    running(along, width - m(deck.footway.kerb)),
    perMetre(kerb, t - c + m(deck.slab.thickness) / 2, 'hooked'),
    running(kerbAlong, t - 2 * c),
  );
  return { stands: onDeck(deck), isRunning: true, parts: [footways(deck, materials.fc, 1, bars)] };
}
