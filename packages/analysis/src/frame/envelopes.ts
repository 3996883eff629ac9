import { ACTIONS, SECTION_FORCES, type Action, type Actions, type SectionForce, type SectionForces } from './model';
import type { FrameSolution, MemberStation } from './solution';

/** An extreme of one force, with all the forces that act with it. `solution` is its index among those given. */
export interface Governing<Forces> {
  readonly value: number;
  readonly solution: number;
  readonly forces: Forces;
}

export type Bounds<Extreme> = Readonly<Record<'max' | 'min', Extreme>>;
export type MemberEnvelope = Readonly<Record<SectionForce, Bounds<Governing<SectionForces> & MemberStation>>>;
export type ReactionEnvelope = Readonly<Record<Action, Bounds<Governing<Actions>>>>;

/** Of candidates that differ by rounding alone the first governs, so the choice does not flicker. */
function boundsOf<Name extends string, Candidate extends { readonly forces: Readonly<Record<Name, number>> }>(
  names: readonly Name[],
  candidates: readonly Candidate[],
): Record<Name, Bounds<Candidate & { readonly value: number }>> {
  let noise = 0;
  for (const { forces } of candidates) for (const name of names) noise = Math.max(noise, 1e-9 * Math.abs(forces[name]));
  const extreme = (name: Name, sign: number): Candidate & { readonly value: number } => {
    const best = candidates.reduce((a, b) => (sign * (b.forces[name] - a.forces[name]) > noise ? b : a));
    return { ...best, value: best.forces[name] };
  };
  const entries = names.map((name) => [name, { max: extreme(name, 1), min: extreme(name, -1) }]);
  return Object.fromEntries(entries) as Record<Name, Bounds<Candidate & { readonly value: number }>>;
}

/** Over one or more solutions: at a distance along the member, on either side of it, or else anywhere on the member. */
export function memberEnvelope(solutions: readonly FrameSolution[], member: string, distance?: number): MemberEnvelope {
  const candidates = solutions.flatMap((each, solution) => {
    const all = each.criticalStations(member);
    const [first, last] = [all[0]?.at ?? 0, all.at(-1)?.at ?? 0];
    const sides = (at: number): MemberStation[] => [
      ...(at > first + 1e-9 ? [{ at, side: -1 } as const] : []),
      ...(at < last - 1e-9 ? [{ at, side: 1 } as const] : []),
    ];
    // Asking for the forces there refuses a distance that is off the member.
    if (distance !== undefined) each.forces(member, distance);
    const stations = distance === undefined ? all : sides(distance);
    return stations.map(({ at, side }) => ({ at, side, solution, forces: each.forces(member, at, side) }));
  });
  return boundsOf(SECTION_FORCES, candidates);
}

export function reactionEnvelope(solutions: readonly FrameSolution[], node: string): ReactionEnvelope {
  return boundsOf(
    ACTIONS,
    solutions.map((each, solution) => ({ solution, forces: each.reaction(node) })),
  );
}
