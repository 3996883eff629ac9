import { int, num } from '../arrays';
import type { Cholesky } from '../sparse/cholesky';
import type { Equations } from './equations';
import type { Member } from './member';
import type { Vector } from './model';

/** Adds the end forces that a member's local displacements cause. Second-order analysis brings its own. */
export type MemberLaw = (member: Member, local: Float64Array, forces: Float64Array, at: number) => void;

/** target[at...] += scale × the six values of source from `from`. */
function addSix(target: Float64Array, at: number, source: Float64Array, from: number, scale: number): void {
  for (let k = 0; k < 6; k++) target[at + k] = (target[at + k] ?? 0) + scale * (source[from + k] ?? 0);
}

/** Adds members to a matrix. It allocates nothing for each, since a frame has thousands. */
export class Assembly {
  /** Each of the twelve local freedoms, in terms of the six unknowns at its end. */
  private readonly rows = new Float64Array(72);
  private readonly moved = new Float64Array(12);
  /** The member's stiffness in local axes, then with its forces turned to the unknowns, then with both sides turned. */
  private readonly local = new Float64Array(144);
  private readonly half = new Float64Array(144);
  private readonly block = new Float64Array(144);
  private readonly places = new Int32Array(12);

  constructor(
    private readonly matrix: Cholesky,
    private readonly equations: Equations,
    private readonly law: MemberLaw,
  ) {}

  add(member: Member): void {
    this.readEnd(0, member.nodes[0], member.arms[0], member.axes);
    this.readEnd(6, member.nodes[1], member.arms[1], member.axes);
    this.local.fill(0);
    for (let q = 0; q < 12; q++) {
      this.moved[q] = 1;
      this.law(member, this.moved, this.local, 12 * q);
      this.moved[q] = 0;
    }
    this.turn();
    this.scatter();
  }

  private readEnd(first: number, node: number, arm: Vector, axes: readonly Vector[]): void {
    const { rows, places } = this;
    const { of, levers } = this.equations;
    for (let k = 0; k < 6; k++) places[first + k] = int(of, 6 * node + k);
    let row = 6 * first;
    for (const axis of axes) {
      rows[row] = rows[row + 21] = axis[0];
      rows[row + 1] = rows[row + 22] = axis[1];
      rows[row + 2] = rows[row + 23] = axis[2];
      rows[row + 3] = arm[1] * axis[2] - arm[2] * axis[1];
      rows[row + 4] = arm[2] * axis[0] - arm[0] * axis[2];
      rows[row + 5] = (arm[0] + num(levers, 2 * node)) * axis[1] - (arm[1] + num(levers, 2 * node + 1)) * axis[0];
      row += 6;
    }
  }

  private turn(): void {
    const { rows, local, half, block } = this;
    half.fill(0);
    block.fill(0);
    for (let q = 0; q < 12; q++) {
      for (let p = 0; p < 12; p++) {
        const force = num(local, 12 * q + p);
        if (force !== 0) addSix(half, 12 * q + (p < 6 ? 0 : 6), rows, 6 * p, force);
      }
      for (let b = 0; b < 6; b++) {
        const share = num(rows, 6 * q + b);
        if (share === 0) continue;
        const row = 12 * (q < 6 ? b : b + 6);
        addSix(block, row, half, 12 * q, share);
        addSix(block, row + 6, half, 12 * q + 6, share);
      }
    }
  }

  private scatter(): void {
    const { places, block, matrix } = this;
    for (let a = 0; a < 12; a++) {
      const row = int(places, a);
      for (let b = 0; b < 12; b++) {
        const column = int(places, b);
        const amount = num(block, 12 * a + b);
        if (amount !== 0 && column >= 0 && row >= column) matrix.add(row, column, amount);
      }
    }
  }
}
