import { integralOf, valueOf, type Cubic } from './cubic';

/** A stretch of an influence line within one span; the cubic is measured from `from`. */
export interface LinePiece {
  readonly span: number;
  readonly from: number;
  readonly to: number;
  readonly cubic: Cubic;
}

/** The effect of a unit downward load against its position: exact, in pieces from left to right. */
export type InfluenceLine = readonly LinePiece[];

/** Shear jumps at its own station, so a load there stands just to one side: -1 left, 1 right. */
export type Side = -1 | 1;

/** Positions closer than this are the same place, in the model's unit of length. */
export const SAME_PLACE = 1e-9;

export function pieceAt(line: InfluenceLine, x: number): LinePiece | undefined {
  return line.find(({ from, to }) => x >= from && x < to);
}

/** Zero off the deck. */
export function ordinate(line: InfluenceLine, x: number, side: Side = 1): number {
  const piece = pieceAt(line, x + side * SAME_PLACE);
  return piece ? valueOf(piece.cubic, x - piece.from) : 0;
}

/** The effect of a unit uniform load between two positions. */
export function areaUnder(line: InfluenceLine, from = -Infinity, to = Infinity): number {
  let area = 0;
  for (const piece of line) {
    const [start, end] = [Math.max(from, piece.from), Math.min(to, piece.to)];
    if (end > start) area += integralOf(piece.cubic, end - piece.from) - integralOf(piece.cubic, start - piece.from);
  }
  return area;
}
