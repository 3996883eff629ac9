import { isDetailing, type Sizing } from '@bentang/elements';
import type { Judgement } from '@bentang/sheet';
import type { ElementResult } from '../result';

/** What a design must meet. */
export interface Demands {
  readonly sizing: Sizing | undefined;
  readonly target: number;
  /** Whether the checks that the kind lets lapse may do so. */
  readonly mayLapse: boolean;
}

export const limitOf = (checkId: string, { sizing, target }: Demands): number =>
  isDetailing(checkId, sizing) ? 1 : target;

export const isCompared = (check: Judgement | undefined): boolean =>
  check?.verdict === 'pass' || check?.verdict === 'fail';

export const exceeds = ({ verdict, ratio }: Judgement, limit: number): boolean =>
  verdict === 'fail' || (ratio ?? 0) > limit;

type Checked = { readonly checks: readonly (Judgement & { readonly id: string })[] };

/** The checks that a design would escape and not meet: those that it leaves unchecked, sets aside or removes. */
export function escapedChecks(before: Checked, after: Checked, { sizing, mayLapse }: Demands): string[] {
  const [was, now] = [before, after].map(({ checks }) => new Map(checks.map((check) => [check.id, check])));
  return [...new Set([...(was?.keys() ?? []), ...(now?.keys() ?? [])])].filter((id) => {
    const [old, check] = [was?.get(id), now?.get(id)];
    if (check?.verdict === 'not-checked') return old?.verdict !== 'not-checked';
    return isCompared(old) && !isCompared(check) && !(mayLapse && sizing?.mayLapse?.test(id));
  });
}

export const meets = (before: ElementResult, after: ElementResult, demands: Demands): boolean =>
  after.status === 'ok' &&
  escapedChecks(before, after, demands).length === 0 &&
  after.checks.every((check) => !exceeds(check, limitOf(check.id, demands)));

/** The checks of another element that a design makes fail, or leaves unchecked. */
export function brokenChecks<C extends Checked>(before: Checked, after: C): C['checks'][number][] {
  const was = new Map(before.checks.map(({ id, verdict }) => [id, verdict]));
  return after.checks.filter(
    ({ id, verdict }) =>
      (verdict === 'fail' || verdict === 'not-checked') && was.get(id) !== verdict && was.get(id) !== 'fail',
  );
}

export const isBroken = (before: ElementResult, after: ElementResult): boolean =>
  before.status === 'ok' && (after.status !== 'ok' || brokenChecks(before, after).length > 0);
