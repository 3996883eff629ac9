import type { Quantity } from '@bentang/sheet';
import type { Physical } from '../physical';
import { ofGrade, spaced } from '../physical/bars';
import { onDeck } from '../physical/bridge';
import { m } from '../physical/solids';
import { panelParts } from '../prestressed-girder/physical';
import type { Inputs } from '.';

export function physicalOf({ girder, main, secondary, materials }: Inputs, span: Quantity): Physical {
  const { deck } = girder.loads;
  const c = 2 * m(materials.cover);
  const [width, length] = [m(span) - c, m(deck.span) - c];
  const bars = ofGrade(materials.fy, spaced(main, length, width), spaced(secondary, width, length));
  return { stands: onDeck(deck), parts: panelParts(girder, materials.fc, 1).map((part) => ({ ...part, bars })) };
}
