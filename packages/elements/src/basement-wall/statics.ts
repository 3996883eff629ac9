import type { Point } from '@bentang/analysis';

// A strip of wall under a pressure that varies with the depth below the ground. In kN and m.

export type Pressure = (depth: number) => number;

const STEPS = 400;

/** The shear and the moment of a free top, at equal steps down to `end`. Each step's pressure is taken at its middle. */
function fromTheTop(pressure: Pressure, end: number, steps: number): { z: number; V: number; M: number }[] {
  const dz = end / steps;
  let [V, M] = [0, 0];
  return [
    { z: 0, V, M },
    ...Array.from({ length: steps }, (_, i) => {
      const p = pressure((i + 0.5) * dz);
      M += V * dz + (p * dz * dz) / 2;
      V += p * dz;
      return { z: (i + 1) * dz, V, M };
    }),
  ];
}

export interface Bending {
  readonly moment: number;
  readonly diagram: readonly Point[];
}

const bendingOf = (diagram: readonly Point[], every: number): Bending => ({
  moment: Math.max(...diagram.map(([, M]) => Math.abs(M))),
  diagram: diagram.filter((_, i) => i % every === 0 || i === diagram.length - 1),
});

/** Simply supported at its top and at the floor. */
export function propped(pressure: Pressure, H: number): Bending & Readonly<Record<'top' | 'foot', number>> {
  const rows = fromTheTop(pressure, H, STEPS);
  const { V, M } = rows.at(-1) ?? { V: 0, M: 0 };
  return {
    top: M / H,
    foot: V - M / H,
    ...bendingOf(
      rows.map((row) => [row.z, (M / H) * row.z - row.M]),
      10,
    ),
  };
}

/** The embedment at which the moment about the toe is nothing. Undefined if ten times the height does not do. */
export function cantilever(pressure: Pressure, H: number): (Bending & { readonly depth: number }) | undefined {
  const rows = fromTheTop(pressure, 11 * H, 11 * STEPS);
  const last = rows.findIndex(({ z, M }) => z > H && M <= 0);
  const [before, after] = [rows[last - 1], rows[last]];
  if (!before || !after) return undefined;
  const toe = before.z + ((after.z - before.z) * before.M) / (before.M - after.M || 1);
  return { depth: toe - H, ...bendingOf([...rows.slice(0, last).map(({ z, M }): Point => [z, M]), [toe, 0]], 20) };
}
