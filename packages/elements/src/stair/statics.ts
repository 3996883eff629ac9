import { f, text, valueIn, type Quantity, type Sheet, type Text } from '@bentang/sheet';
import type { IShape } from '@bentang/standards';

// A stringer is simply supported at the foot of its flight and at the end of its landing. Loads and lengths are on plan.

const label = {
  RA: text('Reaction at the foot of the flight', 'Reaksi di kaki tangga'),
  RC: text('Reaction at the end of the landing', 'Reaksi di ujung bordes'),
  knee: text('Moment at the knee', 'Momen di tekukan'),
  Mu: text('Greatest moment', 'Momen terbesar'),
  work: text(
    'Virtual work along the flight and the landing, in bending',
    'Kerja virtual sepanjang tangga dan bordes, akibat lentur',
  ),
};

export type Run = Readonly<Record<'L1' | 'L2' | 'L' | 'slope', Quantity>>;

export function stringerForces(
  s: Sheet,
  { L1, L2, L }: Run,
  q1: Quantity,
  q2: Quantity,
): Record<'RA' | 'RC' | 'knee' | 'Mu', Quantity> {
  const RA = s.step('R_A', 'kN', label.RA)`(${q1} * ${L1} * (${L} - ${L1} / 2) + ${q2} * ${L2}^2 / 2) / ${L}`;
  const RC = s.step('R_C', 'kN', label.RC)`${q1} * ${L1} + ${q2} * ${L2} - ${RA}`;
  return {
    RA,
    RC,
    knee: s.step('M_B', 'kNm', label.knee)`${RA} * ${L1} - ${q1} * ${L1}^2 / 2`,
    Mu: s.piecewise('M_u', 'kNm', label.Mu, [
      [f`${RA} <= ${q1} * ${L1}`, f`${RA}^2 / (2 * ${q1})`],
      f`${RC}^2 / (2 * ${q2})`,
    ]),
  };
}

/** In kNm, at `x` m from the foot. */
export function momentAt({ L1, L2 }: Run, q1: Quantity, q2: Quantity, x: number): number {
  const [a, b, w1, w2] = [valueIn(L1, 'm'), valueIn(L2, 'm'), q1.base, q2.base];
  const RA = (w1 * a * (b + a / 2) + (w2 * b * b) / 2) / (a + b);
  return RA * x - (w1 * x * x) / 2 + ((w1 - w2) * Math.max(0, x - a) ** 2) / 2;
}

/** Of the bare steel, at midspan. Between the breaks the integrand is a cubic, which Simpson's rule takes exactly. */
export function stringerSag(
  s: Sheet,
  symbol: string,
  title: Text,
  run: Run,
  { E, Ix }: IShape,
  q1: Quantity,
  q2: Quantity,
): Quantity {
  const [knee, L] = [valueIn(run.L1, 'm'), valueIn(run.L, 'm')];
  const work = (x: number): number => (momentAt(run, q1, q2, x) * Math.min(x, L - x)) / 2;
  const breaks = [0, knee, L / 2, L].sort((a, b) => a - b);
  const total = breaks.slice(1).reduce((all, to, i) => {
    const from = breaks[i] ?? 0;
    const stretch = (from + to) / 2 < knee ? 1 / Math.cos(run.slope.base) : 1;
    return all + (stretch * (to - from) * (work(from) + 4 * work((from + to) / 2) + work(to))) / 6;
  }, 0);
  const inputs = [...new Set([q1, q2, run.L1, run.L2, run.slope, E, Ix])];
  return s.solved(symbol, 'mm', title, {
    method: 'virtual-work',
    description: label.work,
    inputs,
    value: (1e12 * total) / (E.base * Ix.base),
  });
}
