import type { FrameMember, FrameModel, FrameSupport, Freedom } from '@bentang/analysis';
import { valueIn } from '@bentang/sheet';
import { nodeName, SIDES, type Bar, type Layout, type Side } from './layout';
import type { Member } from './members';

// The frame, in kN and m.

export interface ModelSettings extends Readonly<Record<'E' | 'G' | 'unitWeight', number>> {
  readonly pinned: boolean;
  /** The stations whose cross beams have pinned ends. */
  readonly pinnedBeams: ReadonlySet<number>;
  /** The shear stiffness GA of a slab that braces the deck. */
  readonly slab?: number;
}

/**
 * A pin-ended bar's stiffness in bending changes no force. Raising it keeps its own buckling, which its member check
 * covers, out of the modes of the whole bridge.
 */
const STIFFENED = 1000;

const PINS: readonly Freedom[] = ['ry', 'rz'];

function releasesOf(
  { role, side, hingedInMiddle, station = -1 }: Bar,
  { pinned, pinnedBeams }: ModelSettings,
): FrameMember['releases'] {
  if (role === 'brace') return { from: PINS, to: PINS };
  if (role === 'truss') return pinned ? { from: ['rz'], to: ['rz'] } : undefined;
  const middle: readonly Freedom[] = hingedInMiddle ? ['ry'] : [];
  const end: readonly Freedom[] = pinnedBeams.has(station) ? PINS : ['ry'];
  return side === 'R' ? { from: end, to: middle } : { from: middle, to: end };
}

function frameMember(member: Member, settings: ModelSettings): FrameMember {
  const { E, G, unitWeight, pinned } = settings;
  const { name: id, role, roll, section } = member;
  const { A, Ix, Iy, J } = section.shape;
  const [strong, weak] = [Ix.base / 1e12, Iy.base / 1e12];
  const bending = {
    truss: { Iy: strong, Iz: pinned ? STIFFENED * weak : weak, J: J.base / 1e12 },
    beam: { Iy: STIFFENED * weak, Iz: strong, J: 0 },
    brace: { Iy: STIFFENED * weak, Iz: STIFFENED * strong, J: 0 },
  }[role === 'stringer' ? 'brace' : role];
  const ends = { from: member.from.id, to: member.to.id, releases: releasesOf(member, settings) };
  return { id, ...ends, E, G, A: valueIn(A, 'm2'), ...bending, roll, unitWeight };
}

/** A weightless diagonal that makes its bay as stiff in shear as the slab. */
function slabDiagonal(bar: Bar, { plane, spacing }: Layout, { E, G }: ModelSettings, GA: number): FrameMember {
  const A = (GA * bar.length ** 3) / (2 * E * plane.panel * (spacing / 2) ** 2);
  return {
    id: bar.name,
    from: bar.from.id,
    to: bar.to.id,
    E,
    G,
    A,
    Iy: 1,
    Iz: 1,
    J: 0,
    releases: { from: PINS, to: PINS },
  };
}

export interface Bearing {
  /** Counted from 0 at the first support. */
  readonly line: number;
  readonly station: number;
  readonly side: Side;
  readonly node: string;
  readonly holds: { readonly along: boolean; readonly across: boolean };
}

/** The right truss is held sideways at every support. */
export function bearingsOf({ plane }: Layout): Bearing[] {
  return plane.supports.flatMap((station, line) =>
    SIDES.flatMap((side) => {
      const node = plane.deck[station]?.node;
      const holds = { along: station === plane.fixed, across: side === 'R' };
      return node ? [{ line, station, side, node: nodeName(node, side), holds }] : [];
    }),
  );
}

export function modelOf(layout: Layout, members: readonly Member[], settings: ModelSettings): FrameModel {
  const { slab } = settings;
  const supports = bearingsOf(layout).map(({ node, holds }): FrameSupport => ({
    node,
    fixed: [...(holds.along ? ['ux' as const] : []), ...(holds.across ? ['uy' as const] : []), 'uz'],
  }));
  return {
    nodes: layout.nodes,
    members: [
      ...members.filter(({ role }) => role !== 'stringer').map((member) => frameMember(member, settings)),
      ...layout.bars.flatMap((bar) =>
        slab && bar.group === 'deck-bracing' ? slabDiagonal(bar, layout, settings, slab) : [],
      ),
    ],
    supports,
  };
}
