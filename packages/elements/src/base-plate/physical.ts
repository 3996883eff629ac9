import { text, type Quantity } from '@bentang/sheet';
import { MEMBERS } from '../building/link';
import { idOf } from '../building/physical';
import type { Physical } from '../physical';
import { instanced } from '../physical/members';
import { body, centred, cuboid, m, steelOf } from '../physical/solids';
import type { BaseInputs } from './inputs';

const NAME = text('Base plate', 'Pelat landas');

export function physicalOf({ source, plate, anchors }: BaseInputs, count: Quantity): Physical {
  const made = {
    name: NAME,
    body: body('base-plate', steelOf(plate.fy), cuboid(centred(m(plate.x)), centred(m(plate.y)), [0, m(plate.t)])),
    items: [
      { trade: 'anchor', grade: `M${anchors.diameter.base} ${anchors.grade.option}`, amount: count.base } as const,
    ],
  };
  if (source.from === 'typed') return { parts: [{ id: 'plate', ...made }] };
  const feet = source.building
    .columns(source.members, MEMBERS, true)
    .members.map(({ part: { stem, from } }) => ({ name: stem, from, to: from }));
  return {
    stands: { on: 'element', element: idOf(source.building.analysis) },
    parts: instanced(
      feet,
      () => '',
      () => made,
    ),
  };
}
