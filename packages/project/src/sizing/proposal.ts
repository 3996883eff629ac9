import type { StockValue } from '@bentang/elements';
import { trades, type Item, type TradeUnit } from '@bentang/elements/physical';
import { isWorse, type Judgement, type Text } from '@bentang/sheet';
import type { ProjectContent } from '../project';
import type { ElementResult, ElementStatus } from '../result';
import type { Costs } from './costs';
import { brokenChecks, exceeds, isCompared, limitOf, type Demands } from './demands';
import type { Setting } from './settings';

export interface ProposedChange extends Setting {
  readonly before: StockValue;
}

export interface CheckChange {
  readonly id: string;
  readonly title: Text;
  /** Null where that design has no such check. */
  readonly before: Judgement | null;
  readonly after: Judgement | null;
}

export interface ProposedCheck extends CheckChange {
  /** The target, or 1 for a rule of detailing. */
  readonly limit: number;
  /** It was compared, and no longer applies. */
  readonly hasLapsed: boolean;
}

export interface QuantityChange extends Pick<Item, 'trade' | 'grade'> {
  readonly name: Text;
  readonly unit: TradeUnit;
  readonly before: number;
  readonly after: number;
  /** In rupiah for one unit. */
  readonly price: number;
  readonly isDefault: boolean;
}

/** Another element whose result would change. */
export interface LinkedChange {
  readonly id: string;
  readonly status: { readonly before: ElementStatus; readonly after: ElementStatus };
  readonly worst: { readonly before: Judgement | null; readonly after: Judgement | null };
  readonly failing: { readonly before: number; readonly after: number };
  readonly broken: readonly CheckChange[];
}

/** Plain data. If it does not pass, it describes the design that came nearest. */
export interface Proposal {
  readonly elementId: string;
  readonly target: number;
  readonly passes: boolean;
  /** `exhaustive` covered every design. `stopped` ran out of time. */
  readonly method: 'exhaustive' | 'search' | 'stopped';
  /** How many there are, and how many were calculated. */
  readonly designs: number;
  readonly trials: number;
  /** The ids of the variables that were free, and of those that were not. */
  readonly freed: readonly string[];
  readonly held: readonly string[];
  readonly changes: readonly ProposedChange[];
  readonly checks: readonly ProposedCheck[];
  /** The checks above their limit, the furthest first. `isFixed`: no design tried had another ratio. */
  readonly binding: readonly { readonly id: string; readonly isFixed: boolean }[];
  readonly quantities: readonly QuantityChange[];
  readonly cost: { readonly before: number; readonly after: number };
  readonly linked: readonly LinkedChange[];
  /** Every check of the project whose fingerprint would change, and with it any approval. */
  readonly reopened: readonly { readonly elementId: string; readonly checkId: string }[];
  readonly note?: Text;
}

export interface Design {
  readonly content: ProjectContent;
  readonly results: readonly ElementResult[];
}

const judgementOf = (check: Judgement | undefined): Judgement | null =>
  check ? { verdict: check.verdict, ratio: check.ratio } : null;

export function checkChanges(before: ElementResult, after: ElementResult): CheckChange[] {
  const titles = new Map([...after.checks, ...before.checks].map(({ id, title }) => [id, title]));
  const judged = ({ checks }: ElementResult, id: string): Judgement | null =>
    judgementOf(checks.find((check) => check.id === id));
  return [...titles].map(([id, title]) => ({ id, title, before: judged(before, id), after: judged(after, id) }));
}

export function proposedChecks(before: ElementResult, after: ElementResult, demands: Demands): ProposedCheck[] {
  return checkChanges(before, after).map((change) => ({
    ...change,
    limit: limitOf(change.id, demands),
    hasLapsed: isCompared(change.before ?? undefined) && !isCompared(change.after ?? undefined),
  }));
}

export function unmetOf(checks: readonly ProposedCheck[]): string[] {
  const over = ({ after, limit }: ProposedCheck): number => (after?.ratio ?? Number.MAX_SAFE_INTEGER) / limit;
  const unmet = checks.filter(({ after, limit }) => after && exceeds(after, limit));
  return unmet.sort((a, b) => over(b) - over(a)).map(({ id }) => id);
}

export function quantityChanges(before: readonly Item[], after: readonly Item[], costs: Costs): QuantityChange[] {
  const keyOf = ({ trade, grade }: Item): string => `${trade} ${grade}`;
  const amountIn = (items: readonly Item[], key: string): number =>
    items.reduce((all, item) => all + (keyOf(item) === key ? item.amount : 0), 0);
  const order = Object.keys(trades);
  return [...new Map([...before, ...after].map((item) => [keyOf(item), item]))]
    .map(([key, item]) => ({
      ...{ trade: item.trade, grade: item.grade, ...trades[item.trade], ...costs.priceOf(item) },
      before: amountIn(before, key),
      after: amountIn(after, key),
    }))
    .sort((a, b) => order.indexOf(a.trade) - order.indexOf(b.trade));
}

/** What the change does to the other elements, and to the approvals of all. */
export function effectsOf(before: Design, after: Design, elementId: string): Pick<Proposal, 'linked' | 'reopened'> {
  const pairs = before.results.map((old, i) => {
    const now = after.results[i] ?? old;
    const [was, is] = [old, now].map(({ checks }) => new Map(checks.map(({ id, fingerprint }) => [id, fingerprint])));
    const changed = [...(was ?? [])].flatMap(([checkId, fingerprint]) =>
      is?.get(checkId) === fingerprint ? [] : [{ elementId: old.id, checkId }],
    );
    return { old, now, changed, differs: changed.length > 0 || old.status !== now.status || was?.size !== is?.size };
  });
  const worst = ({ checks }: ElementResult): Judgement | null =>
    judgementOf(
      checks
        .filter(isCompared)
        .reduce<Judgement | undefined>((found, each) => (!found || isWorse(each, found) ? each : found), undefined),
    );
  const failing = ({ checks }: ElementResult): number => checks.filter(({ verdict }) => verdict === 'fail').length;
  return {
    reopened: pairs.flatMap(({ changed }) => changed),
    linked: pairs
      .filter(({ old, differs }) => differs && old.id !== elementId)
      .map(({ old, now }) => {
        const broken = brokenChecks(old, now).map(({ id }) => id);
        return {
          id: old.id,
          status: { before: old.status, after: now.status },
          worst: { before: worst(old), after: worst(now) },
          failing: { before: failing(old), after: failing(now) },
          broken: checkChanges(old, now).filter(({ id }) => broken.includes(id)),
        };
      }),
  };
}
