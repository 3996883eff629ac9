import type { FrameLoad, FrameShape } from '@bentang/analysis';
import { otherAxis, type Axis } from './grid';
import type { LevelMass } from './weights';

// The floors as rigid plates. In kN and m.

export type Place = Readonly<Record<Axis, number>>;

/** Of a point of a floor. The base, which has no level, stands still. */
export function movement(shape: FrameShape, mass: LevelMass | undefined, axis: Axis, at: Place): number {
  if (!mass) return 0;
  const { ux, uy, rz } = shape.displacement(mass.node);
  return axis === 'x' ? ux - rz * (at.y - mass.centre.y) : uy + rz * (at.x - mass.centre.x);
}

export function driftAt(shape: FrameShape, levels: readonly LevelMass[], index: number, axis: Axis, at: Place): number {
  return movement(shape, levels[index], axis, at) - movement(shape, levels[index - 1], axis, at);
}

/** The two edges of a floor that run along `axis`. */
export function edgesOf({ level, centre }: LevelMass, axis: Axis): Place[] {
  const other = otherAxis(axis);
  return level.extent[other].map((at) => ({ ...centre, [other]: at }));
}

export function widthOf({ level }: LevelMass, axis: Axis): number {
  const [from, to] = level.extent[otherAxis(axis)];
  return to - from;
}

/** A force on each level, at its centre of mass or at `place`. */
export function pushes(
  levels: readonly LevelMass[],
  axis: Axis,
  force: (mass: LevelMass, index: number) => number,
  place = (mass: LevelMass): Place => mass.centre,
): FrameLoad[] {
  return levels.map((mass, i) => {
    const [F, at] = [force(mass, i), place(mass)];
    const mz = axis === 'x' ? -F * (at.y - mass.centre.y) : F * (at.x - mass.centre.x);
    return { type: 'nodal', node: mass.node, [`f${axis}`]: F, mz };
  });
}

export const twists = (levels: readonly LevelMass[], torques: readonly number[]): FrameLoad[] =>
  levels.map(({ node }, i) => ({ type: 'nodal', node, mz: torques[i] }));

/** For each level, its own value and all of those above it. */
export function fromTheTop(values: readonly number[]): number[] {
  let total = 0;
  return values
    .toReversed()
    .map((value) => (total += value))
    .reverse();
}
