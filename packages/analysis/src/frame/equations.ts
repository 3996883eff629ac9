import { add, int, num } from '../arrays';
import { at } from '../errors';
import { patternOf, type Pattern } from '../sparse/pattern';
import { FrameError } from './faults';
import { FRAME_LIMITS } from './model';
import { IN_PLANE, type Structure } from './structure';

/** Numbers the unknowns, and carries values between them and the nodes. */
export class Equations {
  readonly pattern: Pattern;
  readonly unknowns: number;
  /** For each place in a nodal array: its equation, or -1 where it is fixed. */
  readonly of: Int32Array;
  /** Equations that belong to no freedom and only fill a tile. */
  readonly fillers: readonly number[];
  /** For each node, its x and y from the centre of its diaphragm; otherwise zeros. */
  readonly levers: Float64Array;

  constructor(structure: Structure) {
    const { points, fixed, diaphragmOf, members, model } = structure;
    // A vertex is the free part of a node, or a diaphragm.
    const sizes = (model.diaphragms ?? []).map(() => IN_PLANE.length);
    const vertexOf = new Int32Array(fixed.length).fill(-1);
    const slotOf = new Int32Array(fixed.length);
    const verticesAt = points.map((_, node) => {
      const diaphragm = int(diaphragmOf, node);
      let size = 0;
      for (let k = 0; k < 6; k++) {
        if (fixed[6 * node + k]) continue;
        const tied = diaphragm >= 0 && IN_PLANE.includes(k);
        vertexOf[6 * node + k] = tied ? diaphragm : sizes.length;
        slotOf[6 * node + k] = tied ? IN_PLANE.indexOf(k) : size++;
      }
      const own = size > 0 ? [sizes.push(size) - 1] : [];
      return diaphragm >= 0 ? [...own, diaphragm] : own;
    });
    const cliques = members.map(({ nodes }) => at(verticesAt, nodes[0]).concat(at(verticesAt, nodes[1])));

    const pattern = patternOf(sizes, cliques.concat(verticesAt), FRAME_LIMITS.entries);
    if (!pattern)
      throw new FrameError('members', 'too-large', { what: 'entries in its factor', limit: FRAME_LIMITS.entries });
    if (pattern.work > FRAME_LIMITS.work) {
      throw new FrameError('members', 'too-large', { what: 'multiplications in its factor', limit: FRAME_LIMITS.work });
    }
    this.pattern = pattern;
    this.unknowns = sizes.reduce((total, size) => total + size, 0);
    this.of = vertexOf.map((vertex, i) => (vertex < 0 ? -1 : int(pattern.firstEquation, vertex) + int(slotOf, i)));
    const used = new Uint8Array(pattern.size);
    for (const equation of this.of) if (equation >= 0) used[equation] = 1;
    this.fillers = [...used.keys()].filter((equation) => !used[equation]);

    this.levers = new Float64Array(2 * points.length);
    for (const diaphragm of model.diaphragms ?? []) {
      const nodes = diaphragm.nodes.map((name) => structure.node(name));
      for (const axis of [0, 1] as const) {
        const centre = nodes.reduce((total, node) => total + at(points, node)[axis], 0) / nodes.length;
        for (const node of nodes) this.levers[2 * node + axis] = at(points, node)[axis] - centre;
      }
    }
  }

  /** Nodal forces as the right-hand side of the equations. */
  gather(nodal: Float64Array): Float64Array {
    const { of, levers } = this;
    const values = new Float64Array(this.pattern.size);
    for (let i = 0; i < of.length; i++) if (int(of, i) >= 0) add(values, int(of, i), num(nodal, i));
    for (let i = 0, lever = 0; i < of.length; i += 6, lever += 2) {
      const moment = num(levers, lever) * num(nodal, i + 1) - num(levers, lever + 1) * num(nodal, i);
      if (moment !== 0 && int(of, i + 5) >= 0) add(values, int(of, i + 5), moment);
    }
    return values;
  }

  /** Unknowns as nodal displacements. */
  spread(values: Float64Array): Float64Array {
    const { of, levers } = this;
    const nodal = new Float64Array(of.length);
    for (let i = 0; i < of.length; i++) if (int(of, i) >= 0) nodal[i] = num(values, int(of, i));
    for (let i = 0, lever = 0; i < of.length; i += 6, lever += 2) {
      add(nodal, i, -num(levers, lever + 1) * num(nodal, i + 5));
      add(nodal, i + 1, num(levers, lever) * num(nodal, i + 5));
    }
    return nodal;
  }
}
