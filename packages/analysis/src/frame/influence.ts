import { num } from '../arrays';
import { cubicThrough } from '../cubic';
import { at } from '../errors';
import { SAME_PLACE, type InfluenceLine, type LinePiece } from '../influence-line';
import { FrameError } from './faults';
import { Loading } from './loading';
import type { Member } from './member';
import { ACTIONS, SECTION_FORCES, type Action, type Freedom, type SectionForce, type Vector } from './model';
import type { FrameSolution } from './solution';
import { solveLinear } from './statics';
import type { Stiffness } from './stiffness';
import { freedomIndex, type Structure } from './structure';
import { dot, norm, sum } from './vector';

/** Something whose value depends on where a load stands. */
export type Effect =
  | { readonly member: string; readonly at: number; readonly force: SectionForce }
  | { readonly node: string; readonly reaction: Action }
  | { readonly node: string; readonly displacement: Freedom };

/**
 * The way that a load travels: on members that join end to end, or from node to node as on simply supported
 * stringers. `piers` are the distances along it at which one span gives way to the next, for lane loads.
 */
export type LoadPath = ({ readonly members: readonly string[] } | { readonly nodes: readonly string[] }) & {
  readonly piers?: readonly number[];
};

const DOWN: Vector = [0, 0, -1];

export function effectIn(solution: FrameSolution, effect: Effect): number {
  if ('member' in effect) return solution.forces(effect.member, effect.at)[effect.force];
  if ('reaction' in effect) return solution.reaction(effect.node)[effect.reaction];
  return solution.displacement(effect.node)[effect.displacement];
}

const spanAt = (x: number, piers: readonly number[] = []): number => piers.filter((pier) => pier < x).length;

/** Straight between ordinates at ascending distances. */
export function lineThrough(
  ordinates: readonly (readonly [x: number, value: number])[],
  piers?: readonly number[],
): InfluenceLine {
  return ordinates.slice(1).map(([to, last], i): LinePiece => {
    const [from, first] = at(ordinates, i);
    if (!(to > from)) throw new FrameError(`path.${i + 1}`, 'broken-path', { name: to });
    return { span: spanAt((from + to) / 2, piers), from, to, cubic: [first, (last - first) / (to - from), 0, 0] };
  });
}

/** The unit cut, settlement or load whose displacements are the effect's influence (Müller-Breslau). */
function reciprocalLoading(structure: Structure, effect: Effect): Loading {
  const loading = new Loading(structure);
  if ('member' in effect) {
    const member = structure.member(effect.member, 'effect.member');
    const x = member.onFlexible(member.within(effect.at, 'effect', 'at'));
    const { force } = effect;
    if (!SECTION_FORCES.includes(force))
      throw new FrameError('effect.force', 'unknown', { what: 'force', name: force });
    const action = ({ N: 'axial', T: 'torsion', Vy: 'y', Mz: 'y', Vz: 'z', My: 'z' } as const)[force];
    const order = { N: 0, T: 0, Vy: -2, Vz: -2, My: -1, Mz: -1 }[force];
    loading.on(member)[action].strains.push({ at: x, order, size: (order === -1 ? 1 : -1) * member[action].rigidity });
    return loading;
  }
  const first = 6 * structure.node(effect.node, 'effect.node');
  if ('displacement' in effect) {
    loading.nodal[first + freedomIndex(effect.displacement, 'effect.displacement')] = 1;
    return loading;
  }
  const k = ACTIONS.indexOf(effect.reaction);
  if (k < 0) throw new FrameError('effect.reaction', 'unknown', { what: 'reaction', name: effect.reaction });
  if (structure.fixed[first + k]) loading.settlement[first + k] = -1;
  else loading.nodal[first + k] = -num(structure.springs, first + k);
  return loading;
}

/** One effect of a unit load anywhere on the frame, exact, from one solution. The load is downward unless told. */
export class Influence {
  private readonly structure: Structure;
  private readonly shape: FrameSolution;

  constructor(
    stiffness: Stiffness,
    private readonly effect: Effect,
  ) {
    this.structure = stiffness.structure;
    this.shape = solveLinear(stiffness, reciprocalLoading(this.structure, effect));
  }

  atNode(node: string, direction: Vector = DOWN): number {
    const { ux, uy, uz } = this.shape.displacement(node);
    return dot([ux, uy, uz], direction);
  }

  onMember(member: string, distance: number, direction: Vector = DOWN): number {
    return dot(this.shape.deflection(member, distance), direction);
  }

  /** Against the true distance along the path, for `axleTrain`, `laneLoad`, `ordinate` and `areaUnder`. */
  along(path: LoadPath, direction: Vector = DOWN): InfluenceLine {
    const { structure } = this;
    if ('nodes' in path) {
      const points = path.nodes.map((node, i) => at(structure.points, structure.node(node, `path.nodes.${i}`)));
      if (points.length < 2) throw new FrameError('path.nodes', 'broken-path', { name: 'its start' });
      let x = 0;
      const ordinates = points.map((point, i): [number, number] => {
        x += norm(sum(point, points[i - 1] ?? point, -1));
        return [x, this.atNode(at(path.nodes, i), direction)];
      });
      return lineThrough(ordinates, path.piers);
    }
    const members = path.members.map((name, i) => structure.member(name, `path.members.${i}`));
    const [first, second] = members;
    if (!first) throw new FrameError('path.members', 'broken-path', { name: 'its start' });
    let node = first.nodes[second && !second.nodes.includes(first.nodes[1]) ? 1 : 0];
    let start = 0;
    return members.flatMap((member, i) => {
      if (!member.nodes.includes(node)) throw new FrameError(`path.members.${i}`, 'broken-path', { name: member.id });
      const forward = member.nodes[0] === node;
      const pieces = this.piecesOn(member, forward, start, direction, path.piers);
      node = member.nodes[forward ? 1 : 0];
      start += member.length;
      return pieces;
    });
  }

  private piecesOn(
    member: Member,
    forward: boolean,
    start: number,
    direction: Vector,
    piers: readonly number[] = [],
  ): LinePiece[] {
    const { effect } = this;
    const { id, lead, flexible, length } = member;
    const turned = (s: number): number => (forward ? s : length - s);
    const cut =
      'member' in effect && effect.member === id
        ? [lead + member.onFlexible(member.within(effect.at, 'effect', 'at'))]
        : [];
    const inside = piers.map((pier) => pier - start).filter((s) => s > 1e-3 * length && s < 0.999 * length);
    const breaks = [...[0, lead, lead + flexible, length, ...cut].map(turned), ...inside].sort((a, b) => a - b);
    return breaks.slice(1).flatMap((to, i): LinePiece[] => {
      const from = at(breaks, i);
      if (to - from < 2 * SAME_PLACE) return [];
      const value = (k: number): number => {
        const s = turned(from + ((to - from) * k) / 3);
        return dot(this.shape.deflection(id, s, k < 2 === forward ? 1 : -1), direction);
      };
      const cubic = cubicThrough([value(0), value(1), value(2), value(3)], to - from);
      return [{ span: spanAt(start + (from + to) / 2, piers), from: start + from, to: start + to, cubic }];
    });
  }
}
