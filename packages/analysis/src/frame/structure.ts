import { at } from '../errors';
import { finite, FrameError, notNegative } from './faults';
import { Member, ROUNDING } from './member';
import { FRAME_LIMITS, FREEDOMS, type FrameModel, type Freedom, type Vector } from './model';

/** ux, uy and rz: the freedoms that a diaphragm ties. */
export const IN_PLANE: readonly number[] = [0, 1, 5];

function indexById(items: readonly { readonly id: string }[], what: 'nodes' | 'members'): Map<string, number> {
  if (items.length > FRAME_LIMITS[what]) throw new FrameError(what, 'too-large', { what, limit: FRAME_LIMITS[what] });
  const indices = new Map<string, number>();
  items.forEach(({ id }, i) => {
    if (indices.has(id)) throw new FrameError(`${what}.${i}.id`, 'duplicate', { name: id });
    indices.set(id, i);
  });
  return indices;
}

export function freedomIndex(name: string, path: string): number {
  const index = FREEDOMS.findIndex((freedom) => freedom === name);
  if (index < 0) throw new FrameError(path, 'unknown', { what: 'freedom', name });
  return index;
}

/** A checked model, with names turned into indices. A nodal array holds six values for each node. */
export class Structure {
  readonly points: readonly Vector[];
  readonly members: readonly Member[];
  readonly fixed: Uint8Array;
  readonly springs: Float64Array;
  /** For each node: its diaphragm or -1, and whether a member ends there. */
  readonly diaphragmOf: Int32Array;
  readonly joined: Uint8Array;
  /** The mean length of a member, by which moments are compared with forces. */
  readonly typicalLength: number;
  private readonly nodeIndices: ReadonlyMap<string, number>;
  private readonly memberIndices: ReadonlyMap<string, number>;

  constructor(readonly model: FrameModel) {
    this.nodeIndices = indexById(model.nodes, 'nodes');
    this.memberIndices = indexById(model.members, 'members');
    if (model.members.length === 0) throw new FrameError('members', 'empty');
    this.points = model.nodes.map(({ x, y, z }, i) => {
      const path = `nodes.${i}`;
      return [finite(x, path, 'x'), finite(y, path, 'y'), finite(z, path, 'z')];
    });
    this.joined = new Uint8Array(model.nodes.length);
    this.members = model.members.map((member, i) => {
      const from = this.node(member.from, `members.${i}.from`);
      const to = this.node(member.to, `members.${i}.to`);
      this.joined[from] = this.joined[to] = 1;
      return new Member(member, i, [from, to], [at(this.points, from), at(this.points, to)]);
    });
    this.typicalLength = this.members.reduce((total, { length }) => total + length, 0) / this.members.length;
    this.fixed = new Uint8Array(6 * model.nodes.length);
    this.springs = new Float64Array(6 * model.nodes.length);
    this.diaphragmOf = new Int32Array(model.nodes.length).fill(-1);
    this.readSupports();
    this.readDiaphragms();
    model.nodes.forEach(({ id }, node) => {
      const held = [0, 1, 2].every((k) => this.fixed[6 * node + k] || this.springs[6 * node + k]);
      if (this.joined[node] || this.diaphragmOf[node] !== -1 || held) return;
      throw new FrameError(`nodes.${node}`, 'loose-node', { node: id });
    });
  }

  node(name: string, path = 'node'): number {
    const index = this.nodeIndices.get(name);
    if (index === undefined) throw new FrameError(path, 'unknown', { what: 'node', name });
    return index;
  }

  member(name: string, path = 'member'): Member {
    const index = this.memberIndices.get(name);
    if (index === undefined) throw new FrameError(path, 'unknown', { what: 'member', name });
    return at(this.members, index);
  }

  /** Names a place in a nodal array. */
  describe(index: number): { readonly node: string; readonly direction: Freedom } {
    return { node: at(this.model.nodes, Math.floor(index / 6)).id, direction: at(FREEDOMS, index % 6) };
  }

  nodalArray(): Float64Array {
    return new Float64Array(this.fixed.length);
  }

  private readSupports(): void {
    const supported = new Set<number>();
    this.model.supports.forEach(({ node: name, fixed = [], springs = {} }, i) => {
      const path = `supports.${i}`;
      const node = this.node(name, `${path}.node`);
      if (supported.has(node)) throw new FrameError(`${path}.node`, 'duplicate', { name });
      supported.add(node);
      for (const freedom of fixed) this.fixed[6 * node + freedomIndex(freedom, `${path}.fixed`)] = 1;
      for (const [freedom, stiffness = 0] of Object.entries(springs)) {
        const index = 6 * node + freedomIndex(freedom, `${path}.springs`);
        this.springs[index] = notNegative(stiffness, path, `springs.${freedom}`);
        if (stiffness > 0 && this.fixed[index]) {
          throw new FrameError(`${path}.springs.${freedom}`, 'spring-on-fixed', this.describe(index));
        }
      }
    });
  }

  private readDiaphragms(): void {
    this.model.diaphragms?.forEach(({ nodes }, diaphragm) => {
      let level: number | undefined;
      nodes.forEach((name, i) => {
        const path = `diaphragms.${diaphragm}.nodes.${i}`;
        const node = this.node(name, path);
        if (this.diaphragmOf[node] !== -1) throw new FrameError(path, 'duplicate', { name });
        this.diaphragmOf[node] = diaphragm;
        const height = at(this.points, node)[2];
        level ??= height;
        if (Math.abs(height - level) > ROUNDING) throw new FrameError(path, 'diaphragm-level', { node: name });
        const held = IN_PLANE.find((k) => this.fixed[6 * node + k]);
        if (held !== undefined) throw new FrameError(path, 'diaphragm-fixed', this.describe(6 * node + held));
      });
    });
  }
}
