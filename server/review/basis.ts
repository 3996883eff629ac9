import type { ElementResult } from '@bentang/project';
import { workingOf, type CheckRecord, type StepRecord } from '@bentang/sheet';
import type { Database } from '../../db/client';
import { elementResult, type Calculation } from '../runs/results';
import type { CheckRef } from './state';

export interface Basis {
  readonly check: CheckRecord | undefined;
  /** By `element/step`, each before those that use it. */
  readonly steps: ReadonlyMap<string, StepRecord & { readonly elementId: string }>;
}

/** A check's stored working, followed through every link. */
export async function basisOf(
  db: Database,
  projectId: string,
  { elements }: Calculation,
  ref: CheckRef,
): Promise<Basis> {
  const loaded = new Map<string, ElementResult>();
  const load = async (id: string): Promise<ElementResult> => {
    const result =
      loaded.get(id) ?? (await elementResult(db, projectId, elements.find((each) => each.id === id)?.hash ?? ''));
    loaded.set(id, result);
    return result;
  };
  const steps = new Map<string, StepRecord & { elementId: string }>();
  const follow = async (elementId: string, roots: readonly string[]): Promise<void> => {
    const working = workingOf((await load(elementId)).steps, roots);
    const links = working.flatMap(({ origin }) => (origin.kind === 'link' ? origin : []));
    for (const source of new Set(links.map(({ element }) => element)))
      await follow(
        source,
        links.filter(({ element }) => element === source).map(({ step }) => step),
      );
    for (const step of working)
      if (step.origin.kind !== 'link') steps.set(`${elementId}/${step.id}`, { ...step, elementId });
  };
  const check = (await load(ref.elementId)).checks.find(({ id }) => id === ref.checkId);
  await follow(ref.elementId, check?.steps.roots ?? []);
  return { check, steps };
}
