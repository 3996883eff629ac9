import { namedRow, type Choice, type Quantity, type Sheet } from '@bentang/sheet';
import { standard } from '../declare';
import { liveLabel as label, type Occupancy } from '../sni-1727-2020/live';

const clause = standard('PPIUG 1983', '1983');

export const provisions = {
  live: clause('3.1, 3.2', 'unconfirmed'),
  impact: clause('3.3', 'corroborated'),
} as const;

/** In kgf/m², as the regulation gives them. */
const LOADS: Readonly<Record<Occupancy, number>> = {
  residential: 200,
  office: 250,
  classroom: 250,
  hospital: 250,
  corridor: 300,
  retail: 250,
  assembly: 400,
  parking: 400,
  storage: 400,
  roof: 100,
  other: 0,
};

export function liveLoad(s: Sheet, use: Choice<Occupancy>): Quantity {
  return s.under(provisions.live).lookup('L_o', 'kg/m2', label.live, namedRow({ title: label.live, rows: LOADS }, use));
}

/** `k1` is for the stiffness of what carries the machine, `k2` for the machine, and `v` is its speed. */
export function liftImpact(s: Sheet, { k1, k2, v }: Record<'k1' | 'k2' | 'v', Quantity>): Quantity {
  return s
    .under(provisions.impact)
    .step('psi', '-', label.impact)`max(1.15, 1 + ${k1} * ${k2} * min(1, ${v} / 1[m/s]))`;
}
