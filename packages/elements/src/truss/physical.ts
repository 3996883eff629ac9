import { text } from '@bentang/sheet';
import type { Physical, Role, Vector } from '../physical';
import { simpleBridge } from '../physical/bridge';
import { instanced } from '../physical/members';
import { body, brief, claim, row, steelOf, steelProfile, vector } from '../physical/solids';
import type { Scene } from '../scene';
import type { Analysis } from './analyse';
import { groupNames } from './groups';
import type { Member } from './members';

const NET = text(
  'Members are measured from node to node. Gussets and bolts count only where a joint describes them.',
  'Batang diukur dari buhul ke buhul. Pelat buhul dan baut hanya dihitung bila ada elemen sambungannya.',
);

const roleOf = ({ role, group }: Member): Role =>
  role === 'truss' ? (group.endsWith('chord') ? 'chord' : 'member') : role === 'brace' ? 'brace' : 'beam';

/** In a truss the flanges lie in its plane. */
export const webOf = ({ role }: Member): Vector => (role === 'truss' ? [0, 1, 0] : [0, 0, 1]);

/** The scene has a bar for each member, in the same order. */
export function physicalOf(
  {
    inputs: {
      loads: { deck },
    },
    layout,
    members,
  }: Analysis,
  { bars }: Scene,
): Physical {
  const ratios = new Map(bars.map(({ name, ratio }) => [name, ratio ?? 0]));
  const floor = members.filter(({ group }) => group === 'cross-beam' || group === 'stringer');
  const lift = Math.max(...floor.map(({ section }) => section.depth / 2));
  const parts = instanced(
    members,
    ({ group, section }) => `${group} ${section.name}`,
    (member, run) => {
      const { group, section } = member;
      // Stringers lie flush with the top of the floor.
      const rise = group === 'stringer' ? lift - section.depth / 2 : 0;
      const axis = { from: vector(0, 0, rise), to: vector(run[0], run[1], run[2] + rise), up: webOf(member) };
      return {
        name: groupNames[group],
        section: group,
        body: body(roleOf(member), steelOf(section.shape.fy), { ...steelProfile(section.shape), ...axis }),
        claim: claim(deck.span, 'truss', 1),
      };
    },
    ({ name }) => ratios.get(name) ?? 0,
  );
  const chord = Math.max(
    ...members.filter(({ group }) => group === 'bottom-chord').map(({ section }) => section.width / 2),
  );
  const rows = layout.plane.supports.flatMap((station) => {
    const node = layout.plane.deck[station]?.node;
    return node ? { x: brief(node.x), z: brief(node.z - lift - chord), across: row(2, layout.spacing) } : [];
  });
  return {
    stands: { on: 'element', element: deck.span.element, at: vector(0, 0, -lift) },
    bridge: { ...simpleBridge(deck, 0), rows },
    notes: [NET],
    parts,
  };
}
