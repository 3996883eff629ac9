import { mm } from '../figures';
import { coursesOf, ends, passes, type Course, type End } from './courses';
import type { GirderInputs } from './inputs';

/** Clear between ducts that lie side by side, in mm. */
export const DUCT_GAP = 38;
const SAMPLES = 40;

export interface DuctPlace {
  readonly course: Course;
  readonly x: number;
  readonly z: number;
  /** The ducts that share its level, itself among them. */
  readonly abreast: number;
}

function ductsAt(inputs: GirderInputs, x: number): DuctPlace[] {
  const here = coursesOf(inputs)
    .filter((course) => passes(course, x))
    .map((course) => ({ course, z: course.heightAt(x) }));
  const duct = inputs.prestress.duct.base;
  // Those that one level line cuts together: this duct and those that overlap it from above.
  return here.map(({ course, z }) => ({
    course,
    x,
    z,
    abreast: here.filter((other) => other.z >= z && other.z - z < duct).length,
  }));
}

/** Every duct at many places and at every bend, from midspan outward. */
export function ductPlaces(inputs: GirderInputs): DuctPlace[] {
  const L = mm(inputs.loads.deck.span);
  const regular = Array.from({ length: SAMPLES + 1 }, (_, i) => (L * i) / SAMPLES);
  const bends = coursesOf(inputs).flatMap(({ vertices }) => vertices.map(({ x }) => x));
  return [...new Set([...regular, ...bends])]
    .sort((a, b) => Math.abs(a - L / 2) - Math.abs(b - L / 2))
    .flatMap((x) => ductsAt(inputs, x));
}

/** The side of the square of concrete that an anchor has to itself, beside the others of its section, in mm. */
export function prismAt(inputs: GirderInputs, height: number, course: Course, end: End): number {
  const { plate, width } = inputs.anchorage;
  const z = course.row[end].base;
  const gaps = coursesOf(inputs).flatMap(({ row, anchor }) =>
    ends.filter((at) => Math.abs(anchor[at] - course.anchor[end]) < plate.base).map((at) => Math.abs(row[at].base - z)),
  );
  const abreast = gaps.filter((gap) => gap < plate.base).length;
  return Math.min(width.base / abreast, 2 * z, 2 * (height - z), ...gaps.filter((gap) => gap >= plate.base));
}
