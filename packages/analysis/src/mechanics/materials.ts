import { at, ModelError, requirePositive } from '../errors';

/** Stress against strain, both positive in compression. */
export interface Material {
  readonly stress: (strain: number) => number;
  /** The strains at which the law changes, ascending. Between them it is integrated exactly up to a cubic. */
  readonly breaks: readonly number[];
  /** The strains that end an ultimate state, both as magnitudes. */
  readonly crushingStrain?: number;
  readonly ruptureStrain?: number;
}

/** For service stresses. A `cracked` material takes no tension. */
export function elastic(E: number, { cracked = false } = {}): Material {
  requirePositive(E, 'E');
  return { stress: (strain) => (cracked && strain < 0 ? 0 : E * strain), breaks: cracked ? [0] : [] };
}

/** A uniform `stress` over `beta` times the depth to the neutral axis. It holds for ultimate states only. */
export function stressBlock(stress: number, beta: number, crushingStrain: number): Material {
  requirePositive(stress, 'stress');
  requirePositive(crushingStrain, 'crushingStrain');
  if (!(beta > 0 && beta <= 1)) throw new ModelError('beta', `must be above 0 and at most 1, not ${beta}`);
  const edge = (1 - beta) * crushingStrain;
  return { stress: (strain) => (strain > edge ? stress : 0), breaks: [edge], crushingStrain };
}

/** A parabola up to `stress` at `peakStrain`, then level. */
export function parabolaRectangle(stress: number, peakStrain: number, crushingStrain: number): Material {
  requirePositive(stress, 'stress');
  requirePositive(peakStrain, 'peakStrain');
  requirePositive(crushingStrain, 'crushingStrain');
  return {
    stress: (strain) => (strain <= 0 ? 0 : stress * (1 - (1 - Math.min(strain / peakStrain, 1)) ** 2)),
    breaks: [0, peakStrain],
    crushingStrain,
  };
}

/** Straight from the origin through each point, then level; alike in tension and compression. */
export function multilinear(
  points: readonly (readonly [strain: number, stress: number])[],
  ruptureStrain?: number,
): Material {
  const path = [[0, 0] as const, ...points];
  if (points.length === 0) throw new ModelError('points', 'needs at least one point');
  points.forEach(([strain, stress], i) => {
    requirePositive(strain - at(path, i)[0], `points.${i}`);
    requirePositive(stress, `points.${i}`);
  });
  if (ruptureStrain !== undefined) requirePositive(ruptureStrain, 'ruptureStrain');
  const stress = (strain: number): number => {
    const next = path.findIndex(([reached]) => reached > Math.abs(strain));
    if (next < 0) return Math.sign(strain) * at(path, points.length)[1];
    const [[e0, s0], [e1, s1]] = [at(path, next - 1), at(path, next)];
    return Math.sign(strain) * (s0 + ((s1 - s0) * (Math.abs(strain) - e0)) / (e1 - e0));
  };
  const strains = points.map(([strain]) => strain);
  return { stress, breaks: [...strains.map((strain) => -strain).reverse(), ...strains], ruptureStrain };
}

export function elasticPlastic(E: number, yieldStress: number, ruptureStrain?: number): Material {
  requirePositive(E, 'E');
  requirePositive(yieldStress, 'yieldStress');
  return multilinear([[yieldStress / E, yieldStress]], ruptureStrain);
}
