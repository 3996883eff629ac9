import { kinds } from '@bentang/elements';
import type { ProjectContent } from '@bentang/project';
import { changedInputs, type InputChange } from '@bentang/project/document';
import type { Judgement, Text } from '@bentang/sheet';
import type { Database } from '../../db/client';
import { editsBetween } from '../audit/log';
import { checksOf } from '../review/checks';
import type { CheckRef } from '../review/state';
import type { Calculator } from '../runs/calculator';
import { calculate, type Calculation } from '../runs/results';
import { loadProject } from '../sync/store';
import { authorsIn } from './authors';
import { findVersion } from './versions';

export interface Snapshot {
  readonly content: ProjectContent;
  readonly calculation: Calculation;
}

export interface ElementDifference {
  readonly id: string;
  readonly kind: string;
  /** Its name on each side. Null where it does not exist. */
  readonly before: string | null;
  readonly after: string | null;
  /** Who added or deleted it. */
  readonly by: string | null;
  readonly inputs: readonly (InputChange & { readonly by: string | null })[];
}

export interface CheckDifference extends CheckRef {
  readonly title: Text;
  /** Null where the check does not exist. */
  readonly before: Judgement | null;
  readonly after: Judgement | null;
}

export interface Comparison {
  readonly elements: readonly ElementDifference[];
  /** Those added, removed, or with another fingerprint. */
  readonly checks: readonly CheckDifference[];
  readonly unchanged: number;
}

/** A version, or without a number the live design, whose results are then those of exactly its inputs. */
export async function snapshotAt(
  db: Database,
  calculator: Calculator,
  projectId: string,
  number: number | undefined,
): Promise<Snapshot> {
  if (number === undefined) return calculate(calculator, projectId, await loadProject(db, projectId));
  const version = await findVersion(db, projectId, number);
  return { content: version.project, calculation: version };
}

export async function changedElements(
  db: Database,
  projectId: string,
  from: Snapshot,
  to: Snapshot,
): Promise<ElementDifference[]> {
  const authorOf = authorsIn(await editsBetween(db, projectId, from.calculation.seq, to.calculation.seq));
  const forwards = from.calculation.seq <= to.calculation.seq;
  const all = new Map([...to.content.elements, ...from.content.elements].map(({ id, kind }) => [id, kind]));
  return [...all].flatMap(([id, kind]) => {
    const [old, now] = [from, to].map(({ content }) => content.elements.find((element) => element.id === id));
    const fields = kinds.find((each) => each.id === kind)?.inputs ?? {};
    const inputs = (old && now ? changedInputs(fields, old.inputs, now.inputs) : []).map((change) => ({
      ...change,
      by: authorOf(id, change.path, forwards ? change.after : change.before),
    }));
    if (inputs.length === 0 && old?.name === now?.name) return [];
    return {
      id,
      kind,
      before: old?.name ?? null,
      after: now?.name ?? null,
      by: old && now ? null : authorOf(id, ''),
      inputs,
    };
  });
}

export async function compare(db: Database, projectId: string, from: Snapshot, to: Snapshot): Promise<Comparison> {
  const [old, now] = [checksOf(from.calculation), checksOf(to.calculation)];
  const judgement = (check: Judgement | undefined): Judgement | null =>
    check ? { verdict: check.verdict, ratio: check.ratio } : null;
  const all = [...new Map([...now, ...old])];
  const checks = all
    .filter(([key]) => old.get(key)?.fingerprint !== now.get(key)?.fingerprint)
    .map(([key, { elementId, checkId, title }]) => ({
      elementId,
      checkId,
      title,
      before: judgement(old.get(key)),
      after: judgement(now.get(key)),
    }));
  return { elements: await changedElements(db, projectId, from, to), checks, unchanged: all.length - checks.length };
}
