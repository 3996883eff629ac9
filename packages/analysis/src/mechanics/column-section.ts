import { num } from '../arrays';
import { ModelError, requirePositive } from '../errors';
import type { Point } from '../section';
import { loopsOf } from './area';

/** A section that looks the same after half a turn about the origin, with a stress block and elastic-plastic bars. */
export interface ColumnModel {
  readonly outline: readonly Point[];
  readonly bars: readonly { readonly at: Point; readonly area: number; readonly diameter: number }[];
  readonly block: { readonly stress: number; readonly beta: number; readonly crushingStrain: number };
  readonly steel: { readonly E: number; readonly yieldStress: number };
}

/** Mx compresses the top (+y), and My the +x side. */
export interface UltimateMoment {
  readonly Mx: number;
  readonly My: number;
  readonly neutralAxisDepth: number;
}

const TOLERANCE = 1e-11;
const MOST_STEPS = 200;

/**
 * The ultimate states of `ReinforcedSection`, for the usual column, in some microseconds each: its symmetry brackets
 * the one answer, and the stress block is a clipped polygon. The block takes in a bar gradually, over its diameter.
 */
export class ColumnSection {
  /** The axial forces that bound all states. Compression is positive. */
  readonly compression: number;
  readonly tension: number;
  private readonly corners: Record<'x' | 'y' | 'depth', Float64Array>;
  private readonly bars: Record<'x' | 'y' | 'depth' | 'area' | 'perDiameter', Float64Array>;
  private readonly halfSize: Point;
  private readonly block: ColumnModel['block'];
  private readonly steel: ColumnModel['steel'];
  /** The state last summed, its slope dN/dc, and the direction in which compression grows. */
  private readonly sum = { N: 0.5, Mx: 0.5, My: 0.5, slope: 0.5, nx: 0.5, ny: 0.5, top: 0.5 };

  constructor({ outline, bars, block, steel }: ColumnModel) {
    requirePositive(block.stress, 'block.stress');
    requirePositive(steel.E * block.crushingStrain - steel.yieldStress, 'block.crushingStrain');
    if (bars.length === 0) throw new ModelError('bars', 'needs at least one bar');
    const [loop = []] = loopsOf({ outline }, [0, 0]);
    const column = <T>(items: readonly T[], read: (item: T) => number): Float64Array =>
      new Float64Array(items.map(read));
    this.corners = { x: column(loop, ([x]) => x), y: column(loop, ([, y]) => y), depth: new Float64Array(loop.length) };
    this.bars = {
      x: column(bars, ({ at }) => at[0]),
      y: column(bars, ({ at }) => at[1]),
      area: column(bars, ({ area }) => area),
      perDiameter: column(bars, ({ diameter }) => 1 / diameter),
      depth: new Float64Array(bars.length),
    };
    this.halfSize = [Math.max(...this.corners.x), Math.max(...this.corners.y)];
    this.block = block;
    this.steel = steel;
    this.tension = -steel.yieldStress * bars.reduce((total, { area }) => total + area, 0);
    this.turnTo(0, 1);
    this.sumAt(1e6 * this.halfSize[1]);
    this.compression = this.sum.N;
  }

  /** The state that carries N with its neutral axis held at `angle`: 0 compresses the top, π/2 the +x side. */
  uniaxial(N: number, angle: number): UltimateMoment | undefined {
    if (!this.carries(N)) return undefined;
    this.turnTo(Math.sin(angle), Math.cos(angle));
    const neutralAxisDepth = this.balance(N, 0.5) * 2 * this.sum.top;
    return { Mx: this.sum.Mx, My: this.sum.My, neutralAxisDepth };
  }

  /** The state that carries N with a moment in the direction of (Mx, My): the neutral axis is free to turn. */
  biaxial(N: number, Mx: number, My: number): UltimateMoment | undefined {
    if (!this.carries(N)) return undefined;
    const { sum } = this;
    // Squeezed to a square, even a wall has its moment nearly square to its neutral axis.
    const [a, b] = this.halfSize;
    const aim = Math.atan2(My / a, Mx / b);
    const [sin, cos] = [Math.sin(aim), Math.cos(aim)];
    let [low, high, turn, share] = [-Math.PI / 2, Math.PI / 2, 0, 0.5];
    let [lastTurn, lastMiss] = [NaN, NaN];
    for (let step = 0; step < MOST_STEPS; step++) {
      this.turnTo(Math.sin(aim + turn) / a, Math.cos(aim + turn) / b);
      share = this.balance(N, share);
      const miss = Math.atan2((sum.My / a) * cos - (sum.Mx / b) * sin, (sum.My / a) * sin + (sum.Mx / b) * cos);
      if (Math.abs(miss) < TOLERANCE || high - low < 1e-14) break;
      if (miss > 0) high = turn;
      else low = turn;
      const next = turn - miss * (step === 0 ? 1 : (turn - lastTurn) / (miss - lastMiss));
      lastTurn = turn;
      lastMiss = miss;
      turn = next > low && next < high && (step < 12 || step % 2 === 0) ? next : (low + high) / 2;
    }
    return { Mx: sum.Mx, My: sum.My, neutralAxisDepth: share * 2 * sum.top };
  }

  private carries(N: number): boolean {
    return N > this.tension * (1 - 1e-9) && N < this.compression * (1 - 1e-9);
  }

  private turnTo(x: number, y: number): void {
    const { corners, bars, sum } = this;
    const length = Math.sqrt(x * x + y * y);
    const [nx, ny] = [x / length, y / length];
    let top = 0;
    for (let i = 0; i < corners.x.length; i++) top = Math.max(top, num(corners.x, i) * nx + num(corners.y, i) * ny);
    for (let i = 0; i < corners.x.length; i++) corners.depth[i] = top - num(corners.x, i) * nx - num(corners.y, i) * ny;
    for (let i = 0; i < bars.x.length; i++) bars.depth[i] = top - num(bars.x, i) * nx - num(bars.y, i) * ny;
    sum.nx = nx;
    sum.ny = ny;
    sum.top = top;
  }

  /** The neutral axis's depth as a share of the section's, by Newton's method within a bracket. */
  private balance(N: number, guess: number): number {
    const { sum } = this;
    const depth = 2 * sum.top;
    const tolerance = 0.01 * TOLERANCE * (this.compression - this.tension);
    let [low, high, c] = [0, Infinity, guess * depth];
    for (let step = 0; step < MOST_STEPS; step++) {
      this.sumAt(c);
      const excess = sum.N - N;
      if (Math.abs(excess) < tolerance || high - low < 1e-15 * depth) break;
      if (excess > 0) high = c;
      else low = c;
      const next = c - excess / sum.slope;
      const isSafe = next > low && next < high && (step < 12 || step % 2 === 0);
      c = isSafe ? next : high < Infinity ? (low + high) / 2 : 2 * c;
    }
    return c / depth;
  }

  private sumAt(c: number): void {
    const { x, y, depth, area, perDiameter } = this.bars;
    const { stress, beta, crushingStrain } = this.block;
    const { yieldStress } = this.steel;
    const a = beta * c;
    const peak = this.steel.E * crushingStrain;
    const rate = peak / c;
    this.sumBlock(a);
    let { N, Mx, My, slope } = this.sum;
    for (let i = 0; i < x.length; i++) {
      const d = num(depth, i);
      const As = num(area, i);
      let fs = peak - rate * d;
      if (fs <= -yieldStress) fs = -yieldStress;
      else if (fs >= yieldStress) fs = yieldStress;
      else slope += (As * rate * d) / c;
      const within = 0.5 + (a - d) * num(perDiameter, i);
      if (within >= 1) fs -= stress;
      else if (within > 0) {
        fs -= stress * within;
        slope -= As * stress * beta * num(perDiameter, i);
      }
      N += As * fs;
      Mx += As * fs * num(y, i);
      My += As * fs * num(x, i);
    }
    this.sum.N = N;
    this.sum.Mx = Mx;
    this.sum.My = My;
    this.sum.slope = slope;
  }

  /** Measured from a point on the block's edge, that edge adds nothing to Green's sums. */
  private sumBlock(a: number): void {
    const { x, y, depth } = this.corners;
    const { sum } = this;
    const { nx, ny } = sum;
    const level = Math.max(sum.top - a, -2 * sum.top);
    const ox = level * nx;
    const oy = level * ny;
    let [twice, firstX, firstY, width] = [0, 0, 0, 0];
    for (let j = 0, i = x.length - 1; j < x.length; i = j++) {
      const from = a - num(depth, i);
      const to = a - num(depth, j);
      if (from <= 0 && to <= 0) continue;
      let x1 = num(x, i) - ox;
      let y1 = num(y, i) - oy;
      let x2 = num(x, j) - ox;
      let y2 = num(y, j) - oy;
      if (from <= 0) {
        x1 += ((x2 - x1) * from) / (from - to);
        y1 += ((y2 - y1) * from) / (from - to);
        width += x1 * ny - y1 * nx;
      } else if (to <= 0) {
        x2 = x1 + ((x2 - x1) * from) / (from - to);
        y2 = y1 + ((y2 - y1) * from) / (from - to);
        width -= x2 * ny - y2 * nx;
      }
      const cross = x1 * y2 - x2 * y1;
      twice += cross;
      firstX += cross * (x1 + x2);
      firstY += cross * (y1 + y2);
    }
    const { stress, beta } = this.block;
    sum.N = (stress * twice) / 2;
    sum.Mx = (stress * firstY) / 6 + sum.N * oy;
    sum.My = (stress * firstX) / 6 + sum.N * ox;
    sum.slope = stress * beta * width;
  }
}
