import type { Quantity, Sheet } from '@bentang/sheet';
import type { BucklingLengths, SteelShape } from '@bentang/standards';
import type { RoadLoads } from '../road-loads';
import type { Supported } from '../substructure/bearing-line';
import type { Analysis } from './analyse';
import { Resistances } from './checks/resistances';
import { COMPRESSION, EITHER, extremeOf, forceNames, TENSION } from './design-forces';
import { isNamed, type Member } from './members';
import { bearingLineOf, type Reactions } from './reactions';

export type JointForce = keyof typeof forceNames;

/** Members that share a joint's detail. Steps are written on the joint's sheet. */
export interface Joined {
  readonly members: readonly [Member, ...Member[]];
  readonly shape: SteelShape;
  /** Only a cross beam's shear is known. */
  readonly hasShear: boolean;
  /** Of the one that is strongest in compression. */
  lengths(s: Sheet): BucklingLengths;
  /** The greatest among them, as a magnitude. Moments are those at the trusses' nodes. */
  force(s: Sheet, force: JointForce, state: 'ultimate' | 'service'): Quantity;
}

export interface Truss extends Supported {
  readonly loads: RoadLoads;
  /** What a name such as `D3` or `D3L` stands for. Stringers, which are not in the frame, are left out. */
  membersNamed(name: string): readonly Member[];
  joined(members: readonly [Member, ...Member[]]): Joined;
}

function joined(analysis: Analysis, members: readonly [Member, ...Member[]]): Joined {
  const { inputs, forces, combinations, sway, writer } = analysis;
  const [first] = members;
  const endsOf = (member: Member, force: 'N' | 'Mx' | 'My' | 'V'): ReturnType<Analysis['effects']['of']>[] => {
    const all = forces.get(member)?.[force] ?? [];
    if (member.role !== 'beam') return [...all.slice(0, 1), ...all.slice(-1)];
    return member.side === 'R' ? all.slice(0, 1) : all.slice(-1);
  };
  return {
    members,
    shape: first.section.shape,
    hasShear: members.every(({ group }) => group === 'cross-beam'),
    lengths(s) {
      const slenderness = ({ held, Kx, Ky, section: { shape } }: Member): number =>
        Math.max((Kx.base * held.x) / shape.rx.base, (Ky.base * held.y) / shape.ry.base);
      const stockiest = members.reduce((found, each) => (slenderness(each) < slenderness(found) ? each : found));
      return new Resistances(inputs.loads.basis.steel).lengths(s, stockiest);
    },
    force(s, force, state) {
      const isAxial = force === 'T' || force === 'C';
      const effects = members.flatMap((member) => endsOf(member, isAxial ? 'N' : force));
      const signs = force === 'T' ? TENSION : force === 'C' ? COMPRESSION : EITHER;
      const amplified = state === 'ultimate' && (force === 'Mx' || force === 'My');
      return writer.design(
        s,
        forceNames[force],
        extremeOf(effects, signs, combinations[state], amplified ? sway : undefined),
      );
    },
  };
}

export function outputsOf(analysis: Analysis, reactions: Reactions): Truss {
  return {
    loads: analysis.inputs.loads,
    supports: reactions.lines.length,
    bearingLine: (s, index) => bearingLineOf(s, analysis, reactions, index),
    membersNamed: (name) => [...analysis.forces.keys()].filter((member) => isNamed(member, name)),
    joined: (members) => joined(analysis, members),
  };
}
