import { add, int, num } from '../arrays';
import { Cholesky } from '../sparse/cholesky';
import { Assembly, type MemberLaw } from './assembly';
import { Equations } from './equations';
import { idleMovements, type Idle } from './idle';
import type { Structure } from './structure';

export const elasticLaw: MemberLaw = (member, local, forces, at) => member.addMovedForces(local, forces, at);

/** Stiffness under this share of its surroundings' is lost in rounding: the frame is a mechanism there. */
export const LEAST_STIFFNESS = 1e-14;
/** The share that holds an idle movement. Equilibrium is checked without it, so it can carry no load unseen. */
const IDLE_STIFFNESS = 1e-9;

/** Assembles and factorises a structure's stiffness. */
export class Stiffness {
  readonly equations: Equations;
  readonly idle: readonly Idle[];
  readonly elastic: Cholesky;
  /** The equations at which the elastic factorisation found no stiffness. */
  readonly slack: readonly number[];
  /** For each equation, the stiffness of all that meets there, in whatever direction. */
  readonly reference: Float64Array;
  /** The members' direct stiffness at each node, summed over translations and then over rotations. */
  private readonly traces: Float64Array;

  constructor(readonly structure: Structure) {
    this.equations = new Equations(structure);
    this.idle = idleMovements(structure);
    this.traces = this.tracesOf();
    this.reference = this.referenceOf();
    this.elastic = new Cholesky(this.equations.pattern);
    this.slack = this.factorise(this.elastic, elasticLaw);
  }

  /** Fills an empty matrix under a law and factorises it. Returns the equations at which it is not positive. */
  factorise(matrix: Cholesky, law: MemberLaw): number[] {
    const { structure, equations } = this;
    const assembly = new Assembly(matrix, equations, law);
    for (const member of structure.members) assembly.add(member);
    structure.springs.forEach((stiffness, i) => {
      if (stiffness > 0)
        this.addSpring(
          matrix,
          i - (i % 6),
          [0, 1, 2, 3, 4, 5].map((k) => Number(k === i % 6)),
          stiffness,
        );
    });
    for (const idle of this.idle) {
      const along = idle.index % 6 === 0 ? [...idle.along, 0, 0, 0] : [0, 0, 0, ...idle.along];
      this.addSpring(matrix, idle.index - (idle.index % 6), along, this.idleStiffness(idle));
    }
    for (const filler of equations.fillers) matrix.add(filler, filler, 1);
    return matrix.factorise(this.reference, LEAST_STIFFNESS);
  }

  idleStiffness({ index }: Idle): number {
    const trace = num(this.traces, index / 3);
    return trace > 0 ? IDLE_STIFFNESS * trace : 1;
  }

  private tracesOf(): Float64Array {
    const traces = new Float64Array(2 * this.structure.points.length);
    for (const { nodes, arms, axial, torsion, y, z, flexible } of this.structure.members) {
      const sway = (y.k11 + 2 * y.k12 + y.k22 + z.k11 + 2 * z.k12 + z.k22) / flexible ** 2;
      for (const end of [0, 1] as const) {
        const bending = end === 0 ? y.k11 + z.k11 : y.k22 + z.k22;
        const arm = arms[end][0] ** 2 + arms[end][1] ** 2 + arms[end][2] ** 2;
        add(traces, 2 * nodes[end], axial.stiffness + sway);
        add(traces, 2 * nodes[end] + 1, torsion.stiffness + bending + arm * (axial.stiffness + sway));
      }
    }
    return traces;
  }

  private referenceOf(): Float64Array {
    const { of, levers, pattern } = this.equations;
    const reference = new Float64Array(pattern.size);
    of.forEach((equation, i) => {
      if (equation < 0) return;
      const node = Math.floor(i / 6);
      const lever = i % 6 === 5 ? num(levers, 2 * node) ** 2 + num(levers, 2 * node + 1) ** 2 : 0;
      const members = num(this.traces, Math.floor(i / 3)) + lever * num(this.traces, 2 * node);
      add(reference, equation, members + num(this.structure.springs, i));
    });
    return reference.map((stiffness) => stiffness || 1);
  }

  private addSpring(matrix: Cholesky, first: number, along: readonly number[], stiffness: number): void {
    const { of, levers } = this.equations;
    const [ux = 0, uy = 0, , , , rz = 0] = along;
    const row = along.with(5, rz + num(levers, first / 3) * uy - num(levers, first / 3 + 1) * ux);
    row.forEach((a, i) =>
      row.forEach((b, j) => {
        const [equation, other] = [int(of, first + i), int(of, first + j)];
        if (a * b !== 0 && other >= 0 && equation >= other) matrix.add(equation, other, stiffness * a * b);
      }),
    );
  }
}
