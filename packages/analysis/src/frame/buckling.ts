import { at } from '../errors';
import { Cholesky } from '../sparse/cholesky';
import { amplitudeOf, Eigenproblem, requireModeCount, type Block } from './eigenproblem';
import { FrameError } from './faults';
import { condense, geometricMatrix, integrate, tangentLaw, tensionOf, type Tension } from './geometric';
import { ShapeLibrary } from './interior';
import type { Loading } from './loading';
import { PLANES, type Member } from './member';
import type { Freedom } from './model';
import { congruent, Part, type Axis } from './part';
import type { FrameShape } from './shape';
import { liveliest } from './stability';
import { elasticField, linearState } from './statics';
import type { Stiffness } from './stiffness';

export interface BucklingMode {
  readonly factor: number;
  /** Its largest translation is 1. */
  readonly shape: FrameShape;
  /** Where that is. */
  readonly where: { readonly member: string } | { readonly node: string; readonly direction: Freedom };
}

/** The shift, as a share of a factor that is known to be safe. */
const SHIFT = 0.8;
/** How closely that factor is found. */
const ROUGHLY = 0.01;

function reaches(tension: Tension, sign: number): boolean {
  let found = false;
  integrate(tension, Infinity, (x) => (found ||= sign * tension.at(x) > 0));
  return found;
}

export function bucklingModes(stiffness: Stiffness, loading: Loading, count: number): BucklingMode[] {
  requireModeCount(count);
  const { structure } = stiffness;
  const state = linearState(stiffness, loading);
  const noise = 1e-9 * state.scale;
  const library = new ShapeLibrary(structure.members.length);
  const partOf = (member: Member, axis: Axis): Part => new Part(member, axis, library);
  const tensions = (clip: (force: number) => number): Tension[] =>
    structure.members.map((member) => tensionOf(member, elasticField(member, loading, state), clip));
  const softening = (all: readonly Tension[]): Block[][] =>
    structure.members.map((member) => {
      const tension = at(all, member.index);
      if (!reaches(tension, 1) && !reaches(tension, -1)) return [];
      return PLANES.map((plane) => {
        const part = partOf(member, plane);
        return { part, matrix: geometricMatrix(part, tension).map((value) => -value) };
      });
    });

  const actual = tensions((force) => (Math.abs(force) > noise ? force : 0));
  if (!actual.some((tension) => reaches(tension, -1))) return [];
  let problem = new Eigenproblem(
    stiffness,
    stiffness.elastic,
    softening(tensions((force) => (force < -noise ? force : 0))),
    partOf,
  );
  let shift = 0;
  if (actual.some((tension) => reaches(tension, 1))) {
    // A slender tie would buckle under a tiny reversed load, and drown the modes that matter. So the search starts
    // from the frame loaded nearly to the factor that it would have without any tension, which is a lower bound.
    const [safe] = problem.largest(1, ROUGHLY);
    if (!safe) return [];
    shift = SHIFT / safe.value;
    const condensed = softening(actual).map((own) =>
      own.map(({ part, matrix }) => {
        const found = condense(part, matrix, -shift);
        if (!found) throw new FrameError('modes', 'not-converged');
        return { ...found, matrix: congruent(matrix, found.basis, part.size) };
      }),
    );
    const tangent = new Cholesky(stiffness.equations.pattern);
    if (stiffness.factorise(tangent, tangentLaw(condensed)).length > 0) throw new FrameError('modes', 'not-converged');
    problem = new Eigenproblem(stiffness, tangent, condensed, partOf);
  }

  return problem.largest(count).map(({ value, vector }) => {
    const motion = problem.motion(vector);
    const { size, member } = amplitudeOf(problem.shape(motion), stiffness, motion.nodal);
    return {
      factor: shift + 1 / value,
      shape: problem.shape(problem.motion(vector.map((q) => q / size))),
      where: member ? { member: member.id } : structure.describe(liveliest(structure, motion.nodal)),
    };
  });
}
