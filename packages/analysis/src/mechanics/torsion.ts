import { add, num } from '../arrays';
import { solveDense } from '../dense';
import { at, ModelError, requirePositive } from '../errors';
import type { Point } from '../section';
import { loopsOf, propertiesOf, type Area } from './area';

/** Saint-Venant's constant of a solid rectangle, by the exact series. */
export function rectangleTorsion(width: number, height: number): number {
  requirePositive(width, 'width');
  requirePositive(height, 'height');
  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  let series = 0;
  for (let n = 1; n < 200; n += 2) series += Math.tanh((n * Math.PI * long) / (2 * short)) / n ** 5;
  return ((long * short ** 3) / 3) * (1 - (192 * short * series) / (Math.PI ** 5 * long));
}

/** A thin plate, by its centre line. */
export interface Wall {
  readonly from: Point;
  readonly to: Point;
  readonly thickness: number;
}

const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

/**
 * The constant of thin plates, open or with any number of cells: the shear flow round the cells, plus b t³ / 3 of each
 * plate. Walls join where an end of one lies on another; `cells` says how many that closed.
 */
export function thinWalledTorsion(walls: readonly Wall[]): { readonly J: number; readonly cells: number } {
  if (walls.length === 0) throw new ModelError('walls', 'needs at least one wall');
  walls.forEach(({ from, to, thickness }, i) => {
    requirePositive(thickness, `walls.${i}.thickness`);
    requirePositive(distance(from, to), `walls.${i}.length`);
  });
  const near = 1e-6 * Math.max(...walls.map(({ from, to }) => distance(from, to)));
  const [ox, oy] = at(walls, 0).from;
  const joints = walls
    .flatMap(({ from, to }) => [from, to])
    .filter((point, i, all) => all.findIndex((other) => distance(point, other) < near) === i);
  const strips = walls.flatMap(({ from, to, thickness }) => {
    const length = distance(from, to);
    const [tx, ty] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
    const stops = joints
      .map(([x, y], joint) => ({
        joint,
        s: (x - from[0]) * tx + (y - from[1]) * ty,
        off: (x - from[0]) * ty - (y - from[1]) * tx,
      }))
      .filter(({ s, off }) => Math.abs(off) < near && s > -near && s < length + near)
      .sort((a, b) => a.s - b.s);
    return stops.slice(1).map(({ joint, s }, i) => {
      const run = s - at(stops, i).s;
      return {
        i: at(stops, i).joint,
        j: joint,
        conductance: thickness / run,
        swept: run * ((from[0] - ox) * ty - (from[1] - oy) * tx),
      };
    });
  });

  // The warping of each joint makes the flows into it add up to nothing. One joint of each separate piece is held.
  const n = joints.length;
  const [matrix, warping] = [new Float64Array(n * n), new Float64Array(n)];
  let pieces = joints.map((_, joint) => joint);
  for (const { i, j, conductance, swept } of strips) {
    for (const [a, b, sign] of [
      [i, j, 1],
      [j, i, -1],
    ] as const) {
      add(matrix, a * n + a, conductance);
      add(matrix, a * n + b, -conductance);
      add(warping, a, sign * conductance * swept);
    }
    const [kept, merged] = [at(pieces, i), at(pieces, j)];
    pieces = pieces.map((piece) => (piece === merged ? kept : piece));
  }
  for (const held of new Set(pieces)) add(matrix, held * n + held, num(matrix, held * n + held));
  solveDense(matrix, warping);
  const closed = strips.reduce(
    (total, { i, j, conductance, swept }) => total + conductance * (swept + num(warping, j) - num(warping, i)) ** 2,
    0,
  );
  const open = walls.reduce((total, { from, to, thickness }) => total + (distance(from, to) * thickness ** 3) / 3, 0);
  return { J: closed + open, cells: strips.length - n + new Set(pieces).size };
}

const BOUNDARY_ELEMENTS = 100;
const MAX_CORNERS = 400;
const MAX_POINTS = 1600;

/** The boundary in short straight elements, finer towards the corners. `next` is the point that follows each. */
function meshOf(loops: readonly (readonly Point[])[], fineness: number): { points: Point[]; next: number[] } {
  const edges = loops.map((loop) => loop.map((point, i) => [point, at(loop, (i + 1) % loop.length)] as const));
  const perimeter = edges.flat().reduce((total, [a, b]) => total + distance(a, b), 0);
  const least = edges.flat().length > 60 ? 1 : 3;
  const [points, next]: [Point[], number[]] = [[], []];
  for (const loop of edges) {
    const first = points.length;
    for (const [a, b] of loop.filter(([from, to]) => distance(from, to) > 1e-9 * perimeter)) {
      const count = fineness * Math.max(least, Math.ceil((BOUNDARY_ELEMENTS * distance(a, b)) / perimeter - 1e-6));
      for (let k = 0; k < count; k++) {
        const share = (1 - Math.cos((Math.PI * k) / count)) / 2;
        next.push(points.push([a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])]));
      }
    }
    next[next.length - 1] = first;
  }
  return { points, next };
}

/** What warping takes from the polar moment: ∮ ω ∂ω/∂n, with ω by collocation on linear boundary elements. */
function warpingRelief(loops: readonly (readonly Point[])[], fineness: number): number {
  const { points, next } = meshOf(loops, fineness);
  const n = points.length;
  // The even term fixes the constant that ω is otherwise free to take.
  const [matrix, warping] = [new Float64Array(n * n).fill(1 / n), new Float64Array(n)];
  const elements = points.map(([x, y], j) => {
    const [x2, y2] = at(points, at(next, j));
    const length = Math.hypot(x2 - x, y2 - y);
    const [tx, ty] = [(x2 - x) / length, (y2 - y) / length];
    // On the boundary ∂ω/∂n is the distance along the tangent from the foot of the centroid.
    return { x, y, tx, ty, length, flux: x * tx + y * ty, j, k: at(next, j) };
  });
  points.forEach(([px, py], i) => {
    for (const { x, y, tx, ty, length, flux, j, k } of elements) {
      const t1 = (x - px) * tx + (y - py) * ty;
      const t2 = t1 + length;
      const d = i === j || i === k ? 0 : (x - px) * ty - (y - py) * tx;
      const r1 = t1 * t1 + d * d,
        r2 = t2 * t2 + d * d;
      const log1 = i === j ? 0 : Math.log(r1) / 2;
      const log2 = i === k ? 0 : Math.log(r2) / 2;
      const angle = d === 0 ? 0 : Math.atan2(d * length, d * d + t1 * t2);
      const toEnd = (d * (log2 - log1) - t1 * angle) / length;
      add(matrix, i * n + j, angle - toEnd);
      add(matrix, i * n + k, toEnd);
      add(matrix, i * n + i, -angle);
      const level = t2 * log2 - t1 * log1 - length + d * angle;
      add(warping, i, (flux - t1) * level + (r2 * log2 - r1 * log1) / 2 - (r2 - r1) / 4);
    }
  });
  solveDense(matrix, warping);
  return elements.reduce(
    (total, { length, flux, j, k }) =>
      total + length * (num(warping, j) * (flux / 2 + length / 6) + num(warping, k) * (flux / 2 + length / 3)),
    0,
  );
}

/** Saint-Venant's constant of any polygon, with any holes: boundary elements on halving meshes, extrapolated. */
export function solidTorsion(area: Area): number {
  const { centroid, Ix, Iy } = propertiesOf(area, '');
  const loops = loopsOf(area, centroid);
  if (loops.flat().length > MAX_CORNERS)
    throw new ModelError('outline', `may have at most ${MAX_CORNERS} corners, holes included`);
  let fine = Ix + Iy - warpingRelief(loops, 1);
  // Thin plates leave J a small difference of large numbers, and need the finer meshes.
  for (let fineness = 2; ; fineness *= 2) {
    const coarse = fine;
    fine = Ix + Iy - warpingRelief(loops, fineness);
    const settled = Math.abs(fine - coarse) < 0.05 * fine;
    if (settled) return (4 * fine - coarse) / 3;
    if (meshOf(loops, fineness).points.length > MAX_POINTS / 2) {
      throw new ModelError('outline', 'is too thin to treat as solid: give its walls instead');
    }
  }
}
