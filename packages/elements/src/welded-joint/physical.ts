import { text } from '@bentang/sheet';
import type { Physical } from '../physical';
import { weldOf } from '../physical/bridge';
import { m } from '../physical/solids';
import type { JointMember } from '../truss/joint-member';
import type { WeldInputs } from './inputs';

const NAME = text('Welds', 'Las');

export function physicalOf({ joint, weld }: WeldInputs, { analysed }: JointMember): Physical {
  const members = analysed?.members;
  // A cross beam is two members, each with one end at a truss.
  const ends = members?.reduce((count, { role }) => count + (role === 'beam' ? 1 : 2), 0) ?? 1;
  const parts = [
    { id: 'welds', name: NAME, items: [weldOf(weld.leg, ends * (joint.type === 'web' ? 2 : 4) * m(weld.length))] },
  ];
  if (!members) return { parts };
  const { element } = members[0].Kx;
  return { stands: { on: 'element', element }, covers: { element, marks: members.map(({ name }) => name) }, parts };
}
