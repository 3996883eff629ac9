import type { Provision, Quantity } from './quantity';
import type { Text } from './text';
import { assertDimension } from './units';

export type Verdict = 'pass' | 'fail' | 'not-applicable' | 'not-checked';

/** For a least size, the demand is the size required and the capacity is the size provided. */
export interface Comparison {
  readonly provision: Provision;
  readonly demand: Quantity;
  readonly capacity: Quantity;
  /** Values that help to mend the check. The verdict does not rest on them. */
  readonly advice?: readonly Quantity[];
  /** Of cases with equal ratios, as when no fibre is in tension, the one where this is greatest governs. */
  readonly tieBreak?: Quantity;
}

export interface Exemption {
  readonly provision: Provision;
  readonly verdict: 'not-applicable' | 'not-checked';
  readonly reason: Text;
  /** What makes the reason true. */
  readonly because: readonly Quantity[];
}

export type Outcome = Comparison | Exemption;

export function notApplicable(provision: Provision, reason: Text, ...because: Quantity[]): Exemption {
  return { provision, verdict: 'not-applicable', reason, because };
}

export function notChecked(provision: Provision, reason: Text, ...because: Quantity[]): Exemption {
  return { provision, verdict: 'not-checked', reason, because };
}

export interface Judgement {
  readonly verdict: Verdict;
  /** Demand over capacity. Null when nothing was compared, or a demand has no capacity. */
  readonly ratio: number | null;
}

export function judge(outcome: Outcome): Judgement {
  if ('verdict' in outcome) return { verdict: outcome.verdict, ratio: null };
  const { demand, capacity } = outcome;
  assertDimension(demand.unit.dimension, capacity.unit.dimension, `${demand.id} against ${capacity.id}`);
  // A signed demand would pass whatever its size.
  if (demand.base < 0) throw new RangeError(`The demand ${demand.id} is negative: compare its magnitude`);
  if (demand.base === 0 && capacity.base === 0) return { verdict: 'pass', ratio: 0 };
  const ratio = demand.base / capacity.base;
  if (capacity.base <= 0 || !Number.isFinite(ratio)) return { verdict: 'fail', ratio: null };
  return { verdict: ratio > 1 ? 'fail' : 'pass', ratio };
}

const SEVERITY: Readonly<Record<Verdict, number>> = { 'not-applicable': 0, pass: 1, 'not-checked': 2, fail: 3 };

/** Mirror-image stations differ by noise alone; the first of them stays the governing one. */
export function isWorse(a: Judgement, b: Judgement): boolean {
  if (a.verdict !== b.verdict) return SEVERITY[a.verdict] > SEVERITY[b.verdict];
  return (a.ratio ?? Infinity) > (b.ratio ?? Infinity) * (1 + 1e-10);
}

/** One station, member or combination of a check. */
export interface Case {
  readonly label: Text;
}

export interface JudgedCase extends Case, Judgement {}

export interface Check {
  readonly id: string;
  readonly section: string;
  readonly title: Text;
  readonly outcome: Outcome;
  readonly given: readonly Quantity[];
  /** Every case, and which of them `outcome` traces. */
  readonly cases?: { readonly all: readonly JudgedCase[]; readonly traced: number };
}
