import { plus, shifted, ZERO, type Cubic } from './cubic';
import { at, ModelError, requirePositive } from './errors';
import { SAME_PLACE, type InfluenceLine, type LinePiece } from './influence-line';
import { analyseSpan, type Span, type Stiffness } from './span';

export interface BeamModel {
  readonly spans: readonly number[];
  /** One entry for each span. */
  readonly EI: readonly Stiffness[];
}

/** A place on the beam: a span, counted from 0, and the distance from that span's left support. */
export interface Station {
  readonly span: number;
  readonly offset: number;
}

/** What a load in one span adds by statics alone: a + b × offset, over part of that span. */
interface StaticTerm {
  readonly span: number;
  readonly from: number;
  readonly to: number;
  readonly a: number;
  readonly b: number;
}

/**
 * A beam over rigid supports that let it rotate, solved by the three-moment equation.
 * Sagging is positive, shear is dM/dx, and reactions are positive upward.
 */
export class ContinuousBeam {
  readonly spans: readonly Span[];
  readonly length: number;

  constructor({ spans, EI }: BeamModel) {
    if (spans.length === 0) throw new ModelError('spans', 'needs at least one span');
    if (EI.length !== spans.length) throw new ModelError('EI', `has ${EI.length} entries for ${spans.length} spans`);
    let reached = 0;
    this.spans = spans.map((length, i) => {
      requirePositive(length, `spans.${i}`);
      const span = analyseSpan(reached, length, at(EI, i), `EI.${i}`);
      reached += length;
      return span;
    });
    this.length = reached;
  }

  momentLine({ span, offset }: Station): InfluenceLine {
    const { length } = at(this.spans, span);
    const ratio = offset / length;
    return this.line(
      new Map([
        [span, 1 - ratio],
        [span + 1, ratio],
      ]),
      [
        { span, from: 0, to: offset, a: 0, b: 1 - ratio },
        { span, from: offset, to: length, a: offset, b: -ratio },
      ],
    );
  }

  shearLine({ span, offset }: Station): InfluenceLine {
    const { length } = at(this.spans, span);
    return this.line(
      new Map([
        [span, -1 / length],
        [span + 1, 1 / length],
      ]),
      [
        { span, from: 0, to: offset, a: 0, b: -1 / length },
        { span, from: offset, to: length, a: 1, b: -1 / length },
      ],
    );
  }

  /** Supports count from 0. */
  reactionLine(support: number): InfluenceLine {
    const [before, after] = [this.spans[support - 1], this.spans[support]];
    const [left, right] = [before ? 1 / before.length : 0, after ? 1 / after.length : 0];
    return this.line(
      new Map([
        [support - 1, left],
        [support, -left - right],
        [support + 1, right],
      ]),
      [
        { span: support - 1, from: 0, to: before?.length ?? 0, a: 0, b: left },
        { span: support, from: 0, to: after?.length ?? 0, a: 1, b: -right },
      ],
    );
  }

  /** Solves the tridiagonal flexibility equations. The end supports carry no moment. */
  private solve(rightSide: ReadonlyMap<number, number>): number[] {
    const count = this.spans.length;
    const rows = [{ upper: 0, value: 0 }];
    for (let support = 1; support < count; support++) {
      const [before, after] = [at(this.spans, support - 1).flexibility, at(this.spans, support).flexibility];
      const above = at(rows, support - 1);
      const pivot = before.right + after.left - before.across * above.upper;
      rows.push({
        upper: after.across / pivot,
        value: ((rightSide.get(support) ?? 0) - before.across * above.value) / pivot,
      });
    }
    const solution = new Array<number>(count + 1).fill(0);
    for (let support = count - 1; support > 0; support--) {
      const { upper, value } = at(rows, support);
      solution[support] = value - upper * at(solution, support + 1);
    }
    return solution;
  }

  /** By reciprocity, a weighted sum of support moments has the shape of the beam bent by end moments. */
  private line(weights: ReadonlyMap<number, number>, terms: readonly StaticTerm[]): InfluenceLine {
    const moments = this.solve(weights);
    const pieces: LinePiece[] = [];
    for (const [span, { start, length, stretches }] of this.spans.entries()) {
      const own = terms.filter((term) => term.span === span);
      for (const stretch of stretches) {
        const bent = plus(
          plus(ZERO, stretch.underLeft, -at(moments, span)),
          stretch.underRight,
          -at(moments, span + 1),
        );
        for (const term of own.length > 0 ? own : [{ from: 0, to: length, a: 0, b: 0 }]) {
          const [from, to] = [Math.max(stretch.from, term.from), Math.min(stretch.to, term.to)];
          if (to - from < SAME_PLACE) continue;
          const statics: Cubic = [term.a + term.b * from, term.b, 0, 0];
          pieces.push({
            span,
            from: start + from,
            to: start + to,
            cubic: plus(shifted(bent, from - stretch.from), statics, 1),
          });
        }
      }
    }
    return pieces;
  }
}
