import { text } from '@bentang/sheet';
import { MEMBERS } from '../building/link';
import { detailing, wallPart } from '../building/physical';
import type { Physical } from '../physical';
import { m } from '../physical/solids';
import type { WallInputs } from './inputs';

const HOOPS = text('The hoops of boundary elements are not counted.', 'Sengkang elemen batas tidak dihitung.');

export function physicalOf(source: WallInputs['source']): Physical {
  if (source.from === 'typed')
    return { notes: [HOOPS], parts: [{ id: 'wall', ...wallPart(source.section, m(source.lw), m(source.hw)) }] };
  const walls = source.building.walls(source.members, MEMBERS).members.map(({ part }) => part);
  return { ...detailing(source.building, walls), notes: [HOOPS] };
}
