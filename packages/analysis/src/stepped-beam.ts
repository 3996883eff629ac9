import { add, num } from './arrays';
import { solveDense } from './dense';
import { at, ModelError, requirePositive } from './errors';
import type { InfluenceLine } from './influence-line';

export interface SteppedModel {
  /** The nodes, ascending. A cell lies between each pair. */
  readonly x: readonly number[];
  /** The nodes that are held, ascending, with the first and the last among them. */
  readonly supports: readonly number[];
  /** One for each cell. */
  readonly EI: readonly number[];
}

/** Loads and settlements are downward, and a free curvature is positive where it sags. */
export interface BeamLoading {
  readonly uniform?: (cell: number) => number;
  readonly point?: (node: number) => number;
  readonly curvature?: (cell: number) => number;
  readonly settlement?: (support: number) => number;
}

/** A value at the start and at the end of each cell, straight between them. It may jump at a node. */
export type CellLine = Readonly<Record<'start' | 'end', Float64Array>>;

/** Sagging is positive, shear is dM/dx, reactions are upward and deflections downward. */
export interface BeamResponse extends Readonly<Record<'moment' | 'reaction' | 'deflection', Float64Array>> {
  readonly shear: CellLine;
}

interface SimpleSpan {
  readonly first: number;
  readonly last: number;
  readonly length: number;
}

const MAX_ITERATIONS = 200;

/**
 * A continuous beam whose stiffness changes from cell to cell, with the moments over its supports as the unknowns.
 * Every result is exact at the nodes.
 */
export class SteppedBeam {
  readonly x: Float64Array;
  readonly cells: number;
  readonly spans: readonly SimpleSpan[];
  /** The span of each cell. */
  private readonly spanOf: readonly number[];
  private readonly EI: Float64Array;
  /** The deflection of each span, simply supported, under a unit moment at its left or its right end. */
  private readonly underLeft: Float64Array;
  private readonly underRight: Float64Array;
  private readonly flexibility: Float64Array;

  constructor({ x, supports, EI }: SteppedModel) {
    if (supports.length < 2 || supports[0] !== 0 || supports.at(-1) !== x.length - 1)
      throw new ModelError('supports', 'must hold both ends of the beam');
    if (EI.length !== x.length - 1) throw new ModelError('EI', `has ${EI.length} entries for ${x.length - 1} cells`);
    EI.forEach((value, cell) => {
      requirePositive(value, `EI.${cell}`);
      requirePositive(at(x, cell + 1) - at(x, cell), `x.${cell + 1}`);
    });
    this.x = Float64Array.from(x);
    this.EI = Float64Array.from(EI);
    this.cells = EI.length;
    this.spans = supports.slice(1).map((last, i) => {
      const first = at(supports, i);
      return { first, last, length: at(x, last) - at(x, first) };
    });
    this.spanOf = this.spans.flatMap(({ first, last }, span) => new Array<number>(last - first).fill(span));

    const left = this.bend((cell, node) => (1 - this.along(cell, node)) / num(this.EI, cell));
    const right = this.bend((cell, node) => this.along(cell, node) / num(this.EI, cell));
    [this.underLeft, this.underRight] = [left.deflection, right.deflection];
    const n = this.spans.length - 1;
    this.flexibility = new Float64Array(n * n);
    for (let i = 0; i < n; i++) {
      this.flexibility[i * n + i] = num(right.atRight, i) + num(left.atLeft, i + 1);
      if (i > 0) this.flexibility[i * n + i - 1] = this.flexibility[(i - 1) * n + i] = num(left.atRight, i);
    }
  }

  width(cell: number): number {
    return num(this.x, cell + 1) - num(this.x, cell);
  }

  respond({ uniform, point, curvature, settlement }: BeamLoading): BeamResponse {
    const { cells, spans } = this;
    const w = Float64Array.from({ length: cells }, (_, cell) => uniform?.(cell) ?? 0);
    const moment = new Float64Array(cells + 1);
    const shear = { start: new Float64Array(cells), end: new Float64Array(cells) };
    const addEndMoments = ({ first, last, length }: SimpleSpan, left: number, right: number): void => {
      for (let cell = first; cell < last; cell++) {
        add(moment, cell + 1, left + (right - left) * this.along(cell, cell + 1));
        add(shear.start, cell, (right - left) / length);
        add(shear.end, cell, (right - left) / length);
      }
    };
    for (const span of spans) {
      let [M, V] = [0, 0];
      for (let cell = span.first; cell < span.last; cell++) {
        const h = this.width(cell);
        if (cell > span.first) V -= point?.(cell) ?? 0;
        shear.start[cell] = V;
        moment[cell + 1] = M += V * h - (num(w, cell) * h * h) / 2;
        shear.end[cell] = V -= num(w, cell) * h;
      }
      addEndMoments(span, 0, -M);
    }

    // Within a cell the moment bulges by a parabola, whose mean is added at both ends.
    const free = this.bend(
      (cell, node) =>
        (num(moment, node) + (num(w, cell) * this.width(cell) ** 2) / 12) / num(this.EI, cell) +
        (curvature?.(cell) ?? 0),
    );
    const sunk = (support: number): number => settlement?.(support) ?? 0;
    const tilt = (span: number): number => (sunk(span + 1) - sunk(span)) / at(spans, span).length;
    const over = this.solve((j) => tilt(j - 1) - tilt(j) - num(free.atRight, j - 1) - num(free.atLeft, j));

    const { deflection } = free;
    const reaction = new Float64Array(spans.length + 1);
    deflection[0] = sunk(0);
    reaction[0] = point?.(0) ?? 0;
    for (const [i, span] of spans.entries()) {
      const [left, right] = [num(over, i), num(over, i + 1)];
      addEndMoments(span, left, right);
      for (let node = span.first + 1; node <= span.last; node++) {
        const chord = sunk(i) + (sunk(i + 1) - sunk(i)) * this.along(node - 1, node);
        add(deflection, node, chord + left * num(this.underLeft, node) + right * num(this.underRight, node));
      }
      add(reaction, i, num(shear.start, span.first));
      add(reaction, i + 1, (point?.(span.last) ?? 0) - num(shear.end, span.last - 1));
    }
    return { moment, shear, reaction, deflection };
  }

  momentLine(node: number): CellLine {
    const cell = Math.min(node, this.cells - 1);
    const [span, t] = [at(this.spanOf, cell), this.along(cell, node)];
    const { length } = at(this.spans, span);
    return this.line(
      (j) => (j === span ? 1 - t : j === span + 1 ? t : 0),
      (own, u) => (own === span ? length * Math.min(u * (1 - t), t * (1 - u)) : 0),
    );
  }

  /** At `node`, on the side of `cell`: that settles the span at a support. */
  shearLine(cell: number, node: number): CellLine {
    const span = at(this.spanOf, cell);
    const { length } = at(this.spans, span);
    return this.line(
      (j) => (j === span ? -1 / length : j === span + 1 ? 1 / length : 0),
      (own, u, loaded) => (own !== span ? 0 : loaded < node ? -u : 1 - u),
    );
  }

  reactionLine(support: number): CellLine {
    const [left = 0, right = 0] = [support - 1, support].map((i) => 1 / (this.spans[i]?.length ?? Infinity));
    return this.line(
      (j) => (j === support - 1 ? left : j === support ? -left - right : j === support + 1 ? right : 0),
      (own, u) => (own === support - 1 ? u : own === support ? 1 - u : 0),
    );
  }

  deflectionLine(node: number): CellLine {
    const { deflection } = this.respond({ point: (loaded) => Number(loaded === node) });
    return { start: deflection.subarray(0, -1), end: deflection.subarray(1) };
  }

  /** The effect of a load that is uniform over each cell. */
  integral({ start, end }: CellLine, uniform: (cell: number) => number, from = 0, to = this.cells): number {
    let total = 0;
    for (let cell = from; cell < to; cell++)
      total += (uniform(cell) * this.width(cell) * (num(start, cell) + num(end, cell))) / 2;
    return total;
  }

  /** The same line in the form that a lane load takes. */
  pieces({ start, end }: CellLine): InfluenceLine {
    return this.spanOf.map((span, cell) => ({
      span,
      from: num(this.x, cell),
      to: num(this.x, cell + 1),
      cubic: [num(start, cell), (num(end, cell) - num(start, cell)) / this.width(cell), 0, 0],
    }));
  }

  /** In cycles per unit of time, by inverse iteration. `mass` is per unit length. */
  firstFrequency(mass: (cell: number) => number): number {
    const lumped = new Float64Array(this.cells + 1);
    for (let cell = 0; cell < this.cells; cell++)
      for (const node of [cell, cell + 1]) add(lumped, node, (mass(cell) * this.width(cell)) / 2);
    // In the first mode neighbouring spans move in opposite ways.
    let shape: Float64Array = lumped.map((_, node) => (-1) ** (this.spanOf[node] ?? 0));
    let omega2 = Infinity;
    for (let i = 0; i < MAX_ITERATIONS; i++) {
      const force = lumped.map((m, node) => m * num(shape, node));
      const { deflection } = this.respond({ point: (node) => num(force, node) });
      const work = deflection.reduce((total, y, node) => total + y * num(force, node), 0);
      const inertia = deflection.reduce((total, y, node) => total + y * y * num(lumped, node), 0);
      const previous = omega2;
      omega2 = work / inertia;
      if (Math.abs(previous - omega2) < 1e-8 * omega2) break;
      shape = deflection.map((y) => y / Math.sqrt(inertia));
    }
    return Math.sqrt(omega2) / (2 * Math.PI);
  }

  /** How far `node` lies along the span of `cell`, from 0 to 1. */
  private along(cell: number, node: number): number {
    const { first, length } = at(this.spans, at(this.spanOf, cell));
    return (num(this.x, node) - num(this.x, first)) / length;
  }

  /** The deflections and end rotations of simple spans, for a curvature that is straight within each cell. */
  private bend(
    curvature: (cell: number, node: number) => number,
  ): Record<'deflection' | 'atLeft' | 'atRight', Float64Array> {
    const deflection = new Float64Array(this.cells + 1);
    const [atLeft, atRight] = [new Float64Array(this.spans.length), new Float64Array(this.spans.length)];
    for (const [i, { first, last, length }] of this.spans.entries()) {
      let [y, slope] = [0, 0];
      for (let cell = first; cell < last; cell++) {
        const [h, a, b] = [this.width(cell), curvature(cell, cell), curvature(cell, cell + 1)];
        deflection[cell + 1] = y += slope * h - (h * h * (2 * a + b)) / 6;
        slope -= (h * (a + b)) / 2;
      }
      for (let cell = first; cell < last; cell++) add(deflection, cell + 1, -y * this.along(cell, cell + 1));
      atLeft[i] = -y / length;
      atRight[i] = y / length - slope;
    }
    return { deflection, atLeft, atRight };
  }

  /** The moments over all supports that close these angles at the inner ones. */
  private solve(angle: (support: number) => number): Float64Array {
    const moments = new Float64Array(this.spans.length + 1);
    const inner = Float64Array.from({ length: this.spans.length - 1 }, (_, i) => angle(i + 1));
    moments.set(solveDense(this.flexibility.slice(), inner), 1);
    return moments;
  }

  /** By reciprocity, a weighted sum of the support moments has the shape of the beam bent by end moments. */
  private line(
    weight: (support: number) => number,
    statics: (span: number, u: number, cell: number) => number,
  ): CellLine {
    const moments = this.solve(weight);
    const [start, end] = [new Float64Array(this.cells), new Float64Array(this.cells)];
    for (const [span, { first, last, length }] of this.spans.entries()) {
      const [left, right, origin] = [num(moments, span), num(moments, span + 1), num(this.x, first)];
      const ordinate = (cell: number, node: number): number =>
        statics(span, (num(this.x, node) - origin) / length, cell) -
        left * num(this.underLeft, node) -
        right * num(this.underRight, node);
      for (let cell = first; cell < last; cell++) {
        start[cell] = ordinate(cell, cell);
        end[cell] = ordinate(cell, cell + 1);
      }
    }
    return { start, end };
  }
}
