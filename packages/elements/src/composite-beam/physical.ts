import { MEMBERS } from '../building/link';
import type { BeamSection } from '../building/members/beam';
import { beamPart, detailing } from '../building/physical';
import type { Physical } from '../physical';
import { m } from '../physical/solids';
import type { BeamInputs } from './inputs';

export function physicalOf(source: BeamInputs['source'], section: BeamSection): Physical {
  if (source.from === 'typed') return { parts: [{ id: 'beam', ...beamPart(section, [m(source.span), 0, 0]) }] };
  return detailing(
    source.building,
    source.building.beams(source.members, MEMBERS).members.flatMap(({ parts }) => parts),
  );
}
