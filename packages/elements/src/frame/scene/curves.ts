import {
  SECTION_FORCES,
  type Frame,
  type FrameShape,
  type MemberStation,
  type SectionForce,
  type SectionForces,
  type Vector,
} from '@bentang/analysis';
import type { SceneCurve, SceneDiagram, SceneMotion } from '../../scene';
import { forceNames, rounded } from '../quantities';

/** Moments are drawn on the side that is in tension. */
const SIDES: Readonly<Record<SectionForce, SceneDiagram['side']>> = {
  N: '+y',
  Vy: '+y',
  Vz: '+z',
  T: '+y',
  My: '-z',
  Mz: '-y',
};
const DIGITS = 5;

/** Members of a large frame are small on screen, and need fewer steps. */
const stepsOf = ({ model: { members } }: Frame): number => (members.length > 600 ? 4 : members.length > 60 ? 8 : 16);

/** Leaves out each point that lies on the line between its neighbours. */
function curveThrough(shares: readonly number[], values: readonly number[], unit: string): SceneCurve {
  const noise = 1e-4 + 1e-6 * Math.max(...values.map(Math.abs));
  const first = values[0] ?? 0;
  if (values.every((value) => Math.abs(value - first) < noise)) return rounded(first, unit, DIGITS);
  const curve: number[] = [];
  let [t0, v0] = [0, first];
  values.forEach((value, i) => {
    const [t = 0, t1, v1] = [shares[i], shares[i + 1], values[i + 1]];
    const expected =
      t1 === undefined || v1 === undefined ? NaN : t1 === t0 ? v0 : v0 + ((v1 - v0) * (t - t0)) / (t1 - t0);
    if (i > 0 && Math.abs(value - expected) < noise) return;
    curve.push(Math.round(1e4 * t) / 1e4, rounded(value, unit, DIGITS));
    [t0, v0] = [t, value];
  });
  return curve;
}

/**
 * The six diagrams. `peaksOf` gives the places on a member that must be among those drawn. `forcesAt` gives one set of
 * forces, or the two bounds of an envelope.
 */
export function diagramsOf(
  frame: Frame,
  peaksOf: (member: string) => readonly MemberStation[],
  forcesAt: (member: string, at: number, side?: -1 | 1) => readonly SectionForces[],
): SceneDiagram[] {
  const steps = stepsOf(frame);
  const diagrams = SECTION_FORCES.map((force) => {
    const { label, unit } = forceNames[force];
    return { symbol: force, title: label, unit, side: SIDES[force], curves: [] as SceneCurve[][] };
  });
  for (const { id } of frame.model.members) {
    const { length } = frame.geometry(id);
    const peaks = peaksOf(id);
    const even = Array.from({ length: steps + 1 }, (_, i) => (length * i) / steps).filter(
      (at) => !peaks.some((peak) => Math.abs(peak.at - at) < 1e-4 * length),
    );
    const stations = [...peaks, ...even.map((at) => ({ at, side: undefined }))].sort(
      (a, b) => a.at - b.at || (a.side ?? 0) - (b.side ?? 0),
    );
    const shares = stations.map(({ at }) => at / length);
    const forces = stations.map(({ at, side }) => forcesAt(id, at, side));
    for (const { symbol, unit, curves } of diagrams) {
      forces[0]?.forEach((_, bound) =>
        (curves[bound] ??= []).push(
          curveThrough(
            shares,
            forces.map((each) => each[bound]?.[symbol] ?? NaN),
            unit,
          ),
        ),
      );
    }
  }
  return diagrams;
}

/** In mm, or for a mode scaled so that its largest translation is 1. */
export function motionOf(frame: Frame, shape: FrameShape, unit: SceneMotion['unit']): SceneMotion {
  const { nodes, members } = frame.model;
  const steps = stepsOf(frame);
  const moved = (node: string): Vector => {
    const { ux, uy, uz } = shape.displacement(node);
    return [ux, uy, uz];
  };
  const points = nodes.map(({ id }) => moved(id));
  const inside = members.map(({ id }) => {
    const { length } = frame.geometry(id);
    return Array.from({ length: steps - 1 }, (_, i) => shape.deflection(id, (length * (i + 1)) / steps));
  });
  const largest = [...points, ...inside.flat()].reduce((most, each) => Math.max(most, Math.hypot(...each)), 0);
  const scale = unit === 'mm' ? 1000 : 1 / largest;
  const places = 10 ** Math.min(5, Math.max(0, 3 - Math.floor(Math.log10(scale * largest))));
  const flat = (all: readonly Vector[]): number[] =>
    all.flat().map((value) => Math.round(value * scale * places) / places || 0);
  const bars = members.map(({ from, to }, index) => {
    const [first, last, all = []] = [moved(from), moved(to), inside[index]];
    const bows = all.some((each, i) =>
      ([0, 1, 2] as const).some(
        (k) => Math.abs(each[k] - first[k] - ((last[k] - first[k]) * (i + 1)) / steps) > 2e-3 * largest,
      ),
    );
    return bows ? flat(all) : [];
  });
  return { unit, points: flat(points), bars };
}
