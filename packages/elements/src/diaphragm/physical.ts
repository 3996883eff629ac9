import type { Physical } from '../physical';
import { counted, countOver, linksOf, ofGrade } from '../physical/bars';
import { onDeck } from '../physical/bridge';
import { m } from '../physical/solids';
import { diaphragmPart } from '../prestressed-girder/physical';
import type { Inputs } from '.';

export function physicalOf({ girder, bottom, top, stirrups, materials }: Inputs): Physical {
  const {
    loads: { deck },
    diaphragms: { depth, thickness },
  } = girder;
  const c = 2 * m(materials.cover);
  // The main bars run on through the girders.
  const main = [bottom, top].map(({ diameter, count }) => counted(diameter, count.base, m(deck.girders.spacing)));
  const links = linksOf(stirrups, countOver(m(girder.bay.clear) - c, stirrups.spacing), m(thickness) - c, m(depth) - c);
  return {
    stands: onDeck(deck),
    parts: [{ ...diaphragmPart(girder, materials.fc, 1), bars: ofGrade(materials.fy, ...main, ...links) }],
  };
}
