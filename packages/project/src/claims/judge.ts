import { parentsOf, type SheetRecord } from '@bentang/sheet';
import type { ElementStatus } from '../result';
import { agreementOf, type Agreement } from './agreement';
import { counterpartsOf, keyOfClaim, type Claim, type Counterpart } from './claim';

/** What judging needs of a result: those of the claimed elements, and of all that they link to. */
export interface Working extends SheetRecord {
  readonly id: string;
  readonly status: ElementStatus;
}

/** `unmatched`: the element, step or check is not there. `no-result`: its element is invalid or blocked. */
export type Finding = Agreement | { readonly state: 'unmatched' | 'no-result' };

export interface JudgedClaim<C extends Claim = Claim> {
  readonly key: string;
  readonly claim: C;
  readonly counterpart?: Omit<Counterpart, 'step' | 'restsOn'>;
  readonly finding: Finding;
  /** Of a claim that differs: the keys of the earliest disagreements that it rests on. None, if it is one itself. */
  readonly follows: readonly string[];
}

const nodeOf = (element: string, step: string): string => `${element} ${step}`;

/** Every step with those that it rests on directly, across links, each after all of those. */
function chainOf(workings: readonly Working[]): Map<string, string[]> {
  const chain = new Map<string, string[]>();
  const waiting = new Map(workings.map((working) => [working.id, working]));
  const add = (element: string): void => {
    const steps = waiting.get(element)?.steps ?? [];
    waiting.delete(element);
    for (const step of steps) {
      const { origin } = step;
      if (origin.kind === 'link') add(origin.element);
      const own = parentsOf(step).map((parent) => nodeOf(element, parent));
      chain.set(nodeOf(element, step.id), origin.kind === 'link' ? [nodeOf(origin.element, origin.step)] : own);
    }
  };
  for (const { id } of workings) add(id);
  return chain;
}

/** Each claim against the results, in the order of calculation. Those that match nothing come last. */
export function judgeClaims<C extends Claim>(claims: readonly C[], workings: readonly Working[]): JudgedClaim<C>[] {
  const counterparts = new Map(
    workings
      .filter(({ id }) => claims.some(({ element }) => element === id))
      .flatMap((working) => counterpartsOf(working.id, working))
      .map((each) => [keyOfClaim(each), each]),
  );
  const compared = claims.map((claim) => {
    const key = keyOfClaim(claim);
    const found = counterparts.get(key);
    const { status = 'ok' } = workings.find(({ id }) => id === claim.element) ?? {};
    const finding: Finding = found
      ? agreementOf(claim.printed, claim.mark ?? '.', found)
      : { state: status === 'ok' ? 'unmatched' : 'no-result' };
    return { key, claim, found, finding };
  });

  const differing = new Map<string, string>();
  const agreeing = new Set<string>();
  // A step may be claimed as itself and again as a check's demand or capacity. The first that differs speaks for it.
  for (const { key, found, finding } of compared.toReversed()) {
    const node = found?.step && nodeOf(found.element, found.step);
    if (node && finding.state === 'differs') differing.set(node, key);
    else if (node && 'claimed' in finding) agreeing.add(node);
  }

  const chain = chainOf(workings);
  const earliest = new Map<string, readonly string[]>();
  const above = (nodes: readonly string[]): string[] => [...new Set(nodes.flatMap((node) => earliest.get(node) ?? []))];
  for (const [node, parents] of chain) {
    const [inherited, own] = [above(parents), differing.get(node)];
    if (own) earliest.set(node, inherited.length > 0 ? inherited : [own]);
    // Where the report has the right value again, no earlier mistake of its own came through.
    else if (!agreeing.has(node)) earliest.set(node, inherited);
  }

  const places = new Map([...chain.keys()].map((node, place) => [node, place]));
  const placed = compared.map(({ found, ...judged }): [number, JudgedClaim<C>] => {
    if (!found) return [places.size, { ...judged, follows: [] }];
    const { step, restsOn, ...counterpart } = found;
    const own = step === undefined ? undefined : nodeOf(found.element, step);
    const parents = own ? (chain.get(own) ?? []) : restsOn.map((root) => nodeOf(found.element, root));
    const place = Math.max(0, ...(own ? [own] : parents).map((node) => places.get(node) ?? 0)) + (own ? 0 : 0.5);
    return [place, { ...judged, counterpart, follows: judged.finding.state === 'differs' ? above(parents) : [] }];
  });
  const ordered = placed.sort(([a], [b]) => a - b).map(([, judged]) => judged);
  const rank = new Map(ordered.map(({ key }, i) => [key, i]));
  return ordered.map((judged) => ({
    ...judged,
    follows: judged.follows.toSorted((a, b) => (rank.get(a) ?? 0) - (rank.get(b) ?? 0)),
  }));
}

/** It differs, and no earlier disagreement leads to it. */
export const isEarliest = ({ finding, follows }: JudgedClaim): boolean =>
  finding.state === 'differs' && follows.length === 0;
