import type { Case, Quantity, Sheet } from '@bentang/sheet';

/** Factored and coincident. P is positive in compression. A force that is left out is zero. */
export interface ColumnForces extends Partial<Readonly<Record<'My' | 'Vx' | 'Vy', Quantity>>> {
  readonly P: Quantity;
  readonly Mx: Quantity;
}

export interface ColumnCase extends Case {
  /** It holds an earthquake. */
  readonly seismic?: boolean;
  /** Writes the forces on `s`, which may be untraced. */
  forces(s: Sheet): ColumnForces;
  /** Where R has reduced the earthquake, the shears with R = 1. */
  elasticShears?(s: Sheet): Pick<ColumnForces, 'Vx' | 'Vy'>;
}

function shared<T>(write: (item: ColumnCase, s: Sheet) => T, scope: string): (s: Sheet, item: ColumnCase) => T {
  const known = new WeakMap<ColumnCase, T>();
  return (s, item) => {
    if (s.tracing) return write(item, s.scope(scope));
    const found = known.get(item) ?? write(item, s);
    known.set(item, found);
    return found;
  };
}

/** Every check tries every case untraced, and they share that work. */
export const forcesOf = shared((item, s) => item.forces(s), 'load');
export const elasticShearsOf = shared((item, s) => item.elasticShears?.(s), 'elastic');
