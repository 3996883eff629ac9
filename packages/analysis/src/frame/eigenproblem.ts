import { add, num } from '../arrays';
import { at } from '../errors';
import type { Cholesky } from '../sparse/cholesky';
import { largestEigenpairs, type Eigenpair } from '../sparse/lanczos';
import { FrameError } from './faults';
import { valueAt, type Polynomial } from './interior';
import type { Member } from './member';
import { FRAME_LIMITS, type Vector } from './model';
import { rowTimes, type Axis, type Part } from './part';
import { FrameShape } from './shape';
import type { Stiffness } from './stiffness';
import { dot, norm, vectorAt } from './vector';

/** A part's share of the matrix B, in the coordinates that `basis` gives it, if any. */
export interface Block {
  readonly part: Part;
  readonly matrix: Float64Array;
  readonly basis?: Float64Array;
}

/** An eigenvector, as displacements of the nodes and curves along the members. */
export interface Motion {
  readonly nodal: Float64Array;
  readonly curve: (member: Member, axis: Axis) => Polynomial;
}

export function requireModeCount(count: number): void {
  if (!(Number.isInteger(count) && count >= 1 && count <= FRAME_LIMITS.modes)) {
    throw new FrameError('modes', 'mode-count', { limit: FRAME_LIMITS.modes });
  }
}

/**
 * B φ = μ K φ, where K is the factorised `matrix` for the nodes and the identity for the members' interiors. It is
 * solved as L⁻¹ B L⁻ᵀ, so a unit eigenvector has φᵀ K φ = 1.
 */
export class Eigenproblem {
  private readonly size: number;
  /** Where each member's interior coordinates start in a vector. */
  private readonly starts: readonly number[];

  /** `blocks` has a list for each member. `lumped` is B's diagonal at the nodes. */
  constructor(
    private readonly stiffness: Stiffness,
    private readonly matrix: Cholesky,
    private readonly blocks: readonly (readonly Block[])[],
    private readonly partOf: (member: Member, axis: Axis) => Part,
    private readonly lumped?: Float64Array,
  ) {
    let size = stiffness.equations.pattern.size;
    this.starts = blocks.map((own) => {
      const start = size;
      for (const { part } of own) size += part.size - part.ends;
      return start;
    });
    this.size = size;
  }

  largest(count: number, tolerance?: number): Eigenpair[] {
    const apply = (vector: Float64Array): Float64Array => {
      const result = new Float64Array(this.size);
      result.set(this.matrix.forward(this.stiffness.equations.gather(this.nodalForces(vector, result))));
      return result;
    };
    const pairs = largestEigenpairs(apply, this.size, count, tolerance);
    if (!pairs) throw new FrameError('modes', 'not-converged');
    return pairs;
  }

  /** B φ at the nodes, the fixed ones too. Its interior share is written to `interior`. */
  nodalForces(vector: Float64Array, interior?: Float64Array): Float64Array {
    const { structure } = this.stiffness;
    const nodal = this.nodal(vector);
    const forces = structure.nodalArray();
    this.lumped?.forEach((value, i) => add(forces, i, value * num(nodal, i)));
    const [local, ends, coordinates] = [new Float64Array(12), new Float64Array(12), new Float64Array(16)];
    for (const member of structure.members) {
      const own = at(this.blocks, member.index);
      if (own.length === 0) continue;
      member.toLocal(nodal, local);
      ends.fill(0);
      let start = at(this.starts, member.index);
      for (const { part, matrix } of own) {
        const { size } = part;
        const shift = start - part.ends;
        part.readEnds(local, coordinates);
        for (let i = part.ends; i < size; i++) coordinates[i] = num(vector, shift + i);
        for (let i = 0; i < part.ends; i++) part.addToEnds(ends, 0, i, rowTimes(matrix, size, i, coordinates));
        if (interior)
          for (let i = part.ends; i < size; i++) interior[shift + i] = rowTimes(matrix, size, i, coordinates);
        start = shift + size;
      }
      member.addToNodes(ends, 0, forces);
    }
    return forces;
  }

  motion(vector: Float64Array): Motion {
    const nodal = this.nodal(vector);
    const curve = (member: Member, axis: Axis): Polynomial => {
      let start = at(this.starts, member.index);
      let block: Block | undefined;
      for (const each of at(this.blocks, member.index)) {
        if (each.part.axis === axis) block = each;
        if (!block) start += each.part.size - each.part.ends;
      }
      const part = block?.part ?? this.partOf(member, axis);
      const coordinates = part.readEnds(member.toLocal(nodal, new Float64Array(12)), new Float64Array(part.size));
      if (block) coordinates.set(vector.subarray(start, start + part.size - part.ends), part.ends);
      const basis = block?.basis;
      return part.curve(basis ? coordinates.map((_, i) => rowTimes(basis, part.size, i, coordinates)) : coordinates);
    };
    return { nodal, curve };
  }

  shape({ nodal, curve }: Motion): FrameShape {
    let latest: { readonly member: Member; readonly curves: readonly [Polynomial, Polynomial, Polynomial] } | undefined;
    return new FrameShape(this.stiffness.structure, nodal, (member, x) => {
      if (latest?.member !== member)
        latest = { member, curves: [curve(member, 'x'), curve(member, 'y'), curve(member, 'z')] };
      const t = x / member.flexible;
      return [valueAt(latest.curves[0], t), valueAt(latest.curves[1], t), valueAt(latest.curves[2], t)];
    });
  }

  private nodal(vector: Float64Array): Float64Array {
    const { equations } = this.stiffness;
    return equations.spread(this.matrix.backward(vector.slice(0, equations.pattern.size)));
  }
}

/** A shape's largest translation, signed by a fixed rule, and the member if it is at an eighth point of one. */
export function amplitudeOf(
  shape: FrameShape,
  { structure }: Stiffness,
  nodal: Float64Array,
): { readonly size: number; readonly member?: Member } {
  let best: { size: number; member?: Member } = { size: 0 };
  const consider = (movement: Vector, member?: Member): void => {
    if (norm(movement) <= Math.abs(best.size) * (1 + 1e-6)) return;
    best = { size: dot(movement, [1, 0.9, 0.8]) < 0 ? -norm(movement) : norm(movement), member };
  };
  structure.points.forEach((_, node) => consider(vectorAt(nodal, 6 * node)));
  for (const member of structure.members) {
    for (let k = 1; k < 8; k++) consider(shape.deflection(member.id, (member.length * k) / 8), member);
  }
  return best;
}
