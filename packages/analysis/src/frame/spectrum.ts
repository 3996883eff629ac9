import { num } from '../arrays';
import { at } from '../errors';
import { FrameError, notNegative, positive } from './faults';
import type { Modes } from './modal';
import type { SectionForces, Vector } from './model';
import { sectionForces, type FrameSolution } from './solution';
import { dot, norm, unit } from './vector';

export interface Spectrum {
  /** Of the ground's movement; its length does not matter. */
  readonly direction: Vector;
  /** In the model's units, such as m/s². */
  readonly acceleration: (period: number) => number;
  /** The share of critical damping, the same in every mode. Default 0.05. */
  readonly damping?: number;
}

/** Peaks are magnitudes. They do not occur together, so derive a drift or a sum within `peak`, not from peaks. */
export interface SpectrumResponse {
  readonly baseShear: number;
  /** The share of the mass in this direction that the modes account for. The rest is left out. */
  readonly massRatio: number;
  /** The peak of anything that is linear in a solution. */
  peak(read: (solution: FrameSolution) => number): number;
  /** The same, from its value in each mode's `solution`, in order. */
  ofModes(values: ArrayLike<number>): number;
  forces(member: string, at: number): SectionForces;
}

/** Straight between points of rising period, and level beyond the first and the last. */
export function interpolatedSpectrum(
  points: readonly (readonly [period: number, acceleration: number])[],
): Spectrum['acceleration'] {
  return (period) => {
    const next = points.findIndex(([reached]) => reached >= period);
    if (next <= 0) return at(points, next === 0 ? 0 : points.length - 1)[1];
    const [[t0, a0], [t1, a1]] = [at(points, next - 1), at(points, next)];
    return a0 + ((a1 - a0) * (period - t0)) / (t1 - t0);
  };
}

/** Der Kiureghian's coefficient for two modes of equal damping, whose frequencies are in the ratio r. */
function correlation(r: number, damping: number): number {
  return (8 * damping ** 2 * (1 + r) * r ** 1.5) / ((1 - r * r) ** 2 + 4 * damping ** 2 * r * (1 + r) ** 2);
}

/** Modal responses joined by the complete quadratic combination (CQC). */
export function responseSpectrum(
  { modes, totalMass }: Modes,
  { direction, acceleration, damping = 0.05 }: Spectrum,
): SpectrumResponse {
  positive(norm(direction), 'spectrum', 'direction');
  if (positive(damping, 'spectrum', 'damping') >= 1) throw new FrameError('spectrum.damping', 'not-a-share');
  const [x, y, z] = unit(direction);
  const excited = modes.map((mode) => {
    const factor = dot([x, y, z], [mode.participation.x, mode.participation.y, mode.participation.z]);
    const Sa = notNegative(acceleration(mode.period), 'spectrum', 'acceleration');
    return {
      mode,
      mass: factor ** 2,
      shear: factor ** 2 * Sa,
      amplitude: factor * Sa * (mode.period / (2 * Math.PI)) ** 2,
    };
  });
  const count = modes.length;
  const correlations = Float64Array.from(
    modes.flatMap((a) => modes.map((b) => correlation(a.period / b.period, damping))),
  );
  const combined = (values: ArrayLike<number>): number => {
    let square = 0;
    for (let i = 0; i < count; i++) {
      const own = values[i] ?? NaN;
      let row = own / 2;
      for (let j = 0; j < i; j++) row += num(correlations, i * count + j) * (values[j] ?? NaN);
      square += 2 * own * row;
    }
    return Math.sqrt(Math.max(square, 0));
  };
  const amplitudes = Float64Array.from(excited, ({ amplitude }) => amplitude);
  const scaled = new Float64Array(count);
  const mass = totalMass.x * x * x + totalMass.y * y * y + totalMass.z * z * z;
  return {
    baseShear: combined(excited.map(({ shear }) => shear)),
    massRatio: mass > 0 ? excited.reduce((total, each) => total + each.mass, 0) / mass : 0,
    peak: (read) => combined(excited.map(({ mode, amplitude }) => amplitude * read(mode.solution()))),
    ofModes(values): number {
      for (let i = 0; i < count; i++) scaled[i] = num(amplitudes, i) * (values[i] ?? NaN);
      return combined(scaled);
    },
    forces(member, distance): SectionForces {
      const all = excited.map(({ mode, amplitude }) => ({
        amplitude,
        forces: mode.solution().forces(member, distance),
      }));
      return sectionForces((name) => combined(all.map(({ amplitude, forces }) => amplitude * forces[name])));
    },
  };
}
