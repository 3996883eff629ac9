import { kinds } from '@bentang/elements';
import { dependantsOf, fieldAt, withoutRow } from '@bentang/project/document';
import type { Judgement, StepRecord, Text } from '@bentang/sheet';
import type { Database } from '../../db/client';
import type { Actor } from '../projects/members';
import { changedElements, type ElementDifference } from '../versions/compare';
import { calculationAt, contentAt, findVersion } from '../versions/versions';
import { basisOf, type Basis } from './basis';
import { checksOf } from './checks';
import { decisionsOf } from './records';
import { keyOfCheck, standing, type CheckRef } from './state';

export interface MovedStep extends Pick<StepRecord, 'id' | 'label' | 'symbol' | 'unit'> {
  readonly elementId: string;
  /** Null where the check did not rest on it. A condition is 1 if it held. */
  readonly before: number | null;
  readonly after: number | null;
  readonly isCondition: boolean;
}

export interface Changes {
  /** The version of the last decision, and who made it. */
  readonly since: number;
  readonly decidedBy: string;
  readonly before: Judgement;
  /** The changed inputs that it rests on, by element. */
  readonly elements: readonly ElementDifference[];
  /** False if none of them is in the governing case's working: then these are all that changed upstream of it. */
  readonly traced: boolean;
  readonly steps: readonly MovedStep[];
  /** The stations or members whose ratio moved. */
  readonly cases: readonly { readonly label: Text; readonly before: Judgement | null; readonly after: Judgement }[];
  readonly otherEngine: boolean;
}

/** To the digits of a fingerprint. */
const same = (a: number | null | undefined, b: number | null | undefined): boolean =>
  a?.toPrecision(9) === b?.toPrecision(9);

function movedSteps(then: Basis, now: Basis): MovedStep[] {
  return [...new Map([...now.steps, ...then.steps])].flatMap(
    ([key, { elementId, id, label, symbol, unit, origin }]) => {
      const [before = null, after = null] = [then, now].map(({ steps }) => steps.get(key)?.value);
      if ('path' in origin || same(before, after)) return [];
      return { elementId, id, label, symbol, unit, before, after, isCondition: origin.kind === 'condition' };
    },
  );
}

function movedCases(then: Basis, now: Basis): Changes['cases'] {
  const old = new Map(then.check?.cases?.all.map((each) => [each.label.en, each]));
  return (now.check?.cases?.all ?? []).flatMap(({ label, verdict, ratio }) => {
    const before = old.get(label.en) ?? null;
    return before?.verdict === verdict && same(before.ratio, ratio) ? [] : { label, before, after: { verdict, ratio } };
  });
}

/** Of an element's changed inputs, those in either working, the links that lead there, and any table that overrides a factor. */
function restedOn(
  { id, kind, inputs }: ElementDifference,
  bases: readonly Basis[],
  steps: readonly MovedStep[],
): ElementDifference['inputs'] {
  const used = bases.flatMap((basis) => [...basis.steps.values()]);
  const paths = new Set(
    used.flatMap(({ elementId, origin }) => (elementId === id && 'path' in origin ? (origin.path ?? []) : [])),
  );
  const sources = new Set<unknown>(used.map(({ elementId }) => elementId));
  const fields = kinds.find((each) => each.id === kind)?.inputs ?? {};
  const factorMoved = steps.some((step) => step.id.startsWith('factor.'));
  return inputs.filter(({ path, before, after }) => {
    if (fieldAt(fields, path)?.type === 'link') return sources.has(before) || sources.has(after);
    return paths.has(path) || (factorMoved && withoutRow(path) === 'overrides');
  });
}

/**
 * What differs between a check and the form of it that was last decided on: by the person who asks, or else by anyone.
 * Null if there is no such decision, or it was on this very form.
 */
export async function changesSinceDecision(
  db: Database,
  { projectId, userId }: Actor,
  ref: CheckRef,
  version: number | undefined,
): Promise<Changes | null> {
  const calculation = await calculationAt(db, projectId, version);
  const current = checksOf(calculation).get(keyOfCheck(ref));
  const all = standing(await decisionsOf(db, projectId, ref)).sort((a, b) => a.version - b.version || a.id - b.id);
  const relevant = all.some((each) => each.userId === userId) ? all.filter((each) => each.userId === userId) : all;
  const last = relevant.findLast((each) => each.version <= (version ?? Infinity));
  if (!calculation || !current || !last || relevant.some((each) => each.fingerprint === current.fingerprint))
    return null;

  const decided = await findVersion(db, projectId, last.version);
  const content = await contentAt(db, projectId, version);
  const [then, now] = [await basisOf(db, projectId, decided, ref), await basisOf(db, projectId, calculation, ref)];
  const steps = movedSteps(then, now);
  const upstream = (
    await changedElements(db, projectId, { content: decided.project, calculation: decided }, { content, calculation })
  ).filter(
    ({ id, inputs }) =>
      inputs.length > 0 &&
      (id === ref.elementId || dependantsOf(content, id, kinds).some((each) => each.id === ref.elementId)),
  );
  const traced = upstream
    .map((element) => ({ ...element, inputs: restedOn(element, [then, now], steps) }))
    .filter(({ inputs }) => inputs.length > 0);
  return {
    since: last.version,
    decidedBy: last.author,
    before: { verdict: then.check?.verdict ?? 'not-checked', ratio: then.check?.ratio ?? null },
    elements: traced.length > 0 ? traced : upstream,
    traced: traced.length > 0,
    steps,
    cases: movedCases(then, now),
    otherEngine: decided.engine !== calculation.engine,
  };
}
