import { and, desc, lte } from 'drizzle-orm';
import type { ElementResult } from '@bentang/project';
import { workingOf, type StepRecord, type Text } from '@bentang/sheet';
import type { Database } from '../../db/client';
import { decisions } from '../../db/schema';
import { elementResult, type Calculation } from '../runs/results';
import { calculationAt, findVersion } from '../versions/versions';
import { about, findCheck, type CheckRef } from './check-ref';

interface Given {
  readonly elementId: string;
  readonly stepId: string;
  readonly label: Text;
  readonly unit: string;
  /** A number, or the name of a choice. */
  readonly value: number | Text;
}

export interface ChangedInput extends Omit<Given, 'value'> {
  /** Null where the check did not rest on it. */
  readonly before: Given['value'] | null;
  readonly after: Given['value'] | null;
}

export interface Changes {
  /** The version of the last decision. */
  readonly since: number;
  readonly ratioBefore: number | null;
  readonly inputs: readonly ChangedInput[];
}

function givenOf(elementId: string, { id, label, unit, value, origin }: StepRecord): Given[] {
  if (origin.kind !== 'input' && origin.kind !== 'choice' && origin.kind !== 'factor') return [];
  return [{ elementId, stepId: id, label, unit, value: origin.kind === 'choice' ? origin.optionLabel : value }];
}

/** The inputs and factors behind a check's stored working, followed through every link. */
async function givensBehind(
  db: Database,
  projectId: string,
  { elements }: Calculation,
  { elementId, checkId }: CheckRef,
): Promise<Map<string, Given>> {
  const loaded = new Map<string, ElementResult>();
  const load = async (id: string): Promise<ElementResult> => {
    const result =
      loaded.get(id) ?? (await elementResult(db, projectId, elements.find((element) => element.id === id)?.hash ?? ''));
    loaded.set(id, result);
    return result;
  };
  const givens = new Map<string, Given>();
  const follow = async (id: string, roots: readonly string[]): Promise<void> => {
    for (const step of workingOf((await load(id)).steps, roots)) {
      if (step.origin.kind === 'link') await follow(step.origin.element, [step.origin.step]);
      for (const given of givenOf(id, step)) givens.set(`${id}/${step.id}`, given);
    }
  };
  await follow(elementId, (await load(elementId)).checks.find(({ id }) => id === checkId)?.steps.roots ?? []);
  return givens;
}

/** What differs between a check and the form of it that was last decided on. Null if nothing was decided, or nothing differs. */
export async function changesSinceDecision(
  db: Database,
  projectId: string,
  check: CheckRef,
  version: number | undefined,
): Promise<Changes | null> {
  const [last] = await db
    .select()
    .from(decisions)
    .where(and(about(decisions, projectId, check), version === undefined ? undefined : lte(decisions.version, version)))
    .orderBy(desc(decisions.id))
    .limit(1);
  const now = await calculationAt(db, projectId, version);
  const current = findCheck(now, check);
  if (!last || !now || !current || current.fingerprint === last.fingerprint) return null;

  const then = await findVersion(db, projectId, last.version);
  const [before, after] = [
    await givensBehind(db, projectId, then, check),
    await givensBehind(db, projectId, now, check),
  ];
  const inputs = [...new Map([...before, ...after])]
    .map(([key, { value: _value, ...given }]) => ({
      ...given,
      before: before.get(key)?.value ?? null,
      after: after.get(key)?.value ?? null,
    }))
    .filter((input) => JSON.stringify(input.before) !== JSON.stringify(input.after));
  return { since: last.version, ratioBefore: findCheck(then, check)?.ratio ?? null, inputs };
}
