import type { Quantity } from '@bentang/sheet';
import type { GirderInputs } from './inputs';

// Where each tendon runs, in plain mm, for fitting, drawing and integrating. paths.ts has the same as traced formulas.

export type End = 'left' | 'right';
export const ends: readonly End[] = ['left', 'right'];
export type Row = GirderInputs['tendons'][number];

export interface Vertex {
  readonly x: number;
  readonly z: Quantity;
  /** The input that gives `x`, for a listed point. */
  readonly listed?: Quantity;
}

export interface Course {
  readonly row: Row;
  readonly number: number;
  readonly anchor: Readonly<Record<End, number>>;
  /** From anchor to anchor. Between them it is straight, or for a parabolic tendon a parabola. */
  readonly vertices: readonly Vertex[];
  heightAt(x: number): number;
}

export const stopOf = (row: Row, end: End): Quantity => (end === 'left' ? row.stopLeft : row.stopRight);

/** The index of the vertex that starts the piece at `x`. On a vertex it is the piece towards midspan. */
export function pieceAt(vertices: readonly Vertex[], x: number, L: number): number {
  const next = vertices.findIndex((vertex) => (x < L / 2 ? vertex.x > x + 1e-6 : vertex.x >= x - 1e-6));
  return next < 0 ? vertices.length - 2 : Math.max(0, next - 1);
}

function courseOf({ loads, tendonPoints }: GirderInputs, row: Row, number: number): Course {
  const L = loads.deck.span.base;
  const { shape, left, middle, right, straight } = row;
  const anchor = { left: row.stopLeft.base, right: L - row.stopRight.base };
  const level = [...new Set([(L - straight.base) / 2, (L + straight.base) / 2])].map((x) => ({ x, z: middle }));
  const listed = tendonPoints
    .filter(({ tendon }) => tendon.base === number)
    .map(({ x, z }): Vertex => ({ x: x.base, z, listed: x }))
    .sort((a, b) => a.x - b.x);
  const inner = { parabolic: level, harped: level, straight: [], points: listed }[shape.option];
  const vertices: Vertex[] = [{ x: anchor.left, z: left }, ...inner, { x: anchor.right, z: right }];
  return {
    row,
    number,
    anchor,
    vertices,
    heightAt(x) {
      const piece = pieceAt(vertices, x, L);
      const [from, to] = [vertices[piece], vertices[piece + 1]];
      if (!from || !to) return NaN;
      const along = (x - from.x) / (to.x - from.x);
      const risen = shape.option !== 'parabolic' ? along : piece === 0 ? 1 - (1 - along) ** 2 : along ** 2;
      return from.z.base + (to.z.base - from.z.base) * risen;
    },
  };
}

const known = new WeakMap<GirderInputs, readonly Course[]>();

export function coursesOf(inputs: GirderInputs): readonly Course[] {
  const courses = known.get(inputs) ?? inputs.tendons.map((row, i) => courseOf(inputs, row, i + 1));
  known.set(inputs, courses);
  return courses;
}

export const passes = ({ anchor }: Course, x: number): boolean => x >= anchor.left - 1e-6 && x <= anchor.right + 1e-6;

/** The part of a tendon's force that the section has at `x`. From an anchor within the span it builds up over `h`. */
export function builtUp({ row, anchor }: Course, x: number, h: number): number {
  const from = (end: End, distance: number): number => (stopOf(row, end).base > 0 ? distance / h : 1);
  return Math.max(0, Math.min(1, from('left', x - anchor.left), from('right', anchor.right - x)));
}

const GAUSS = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
] as const;

/** The upward deflection at `at`, times EI, for a unit force in each strand. */
export function camberIntegral(
  courses: readonly Course[],
  { L, h, yb }: Readonly<Record<'L' | 'h' | 'yb', number>>,
  at: number,
): number {
  let total = 0;
  for (const course of courses) {
    const { anchor, vertices, row } = course;
    const breaks = [...vertices.map(({ x }) => x), at, anchor.left + h, anchor.right - h]
      .filter((x) => passes(course, x))
      .sort((a, b) => a - b);
    for (const [i, to] of breaks.entries()) {
      const from = breaks[i - 1] ?? to;
      for (const [place, weight] of to > from ? GAUSS : []) {
        const x = from + place * (to - from);
        const unitMoment = Math.min(x * (L - at), at * (L - x)) / L;
        total +=
          row.strands.base * builtUp(course, x, h) * (yb - course.heightAt(x)) * unitMoment * weight * (to - from);
      }
    }
  }
  return total;
}
