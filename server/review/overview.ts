import { count, eq } from 'drizzle-orm';
import type { ElementSummary } from '@bentang/project';
import type { CheckSummary } from '@bentang/sheet';
import type { Database } from '../../db/client';
import { comments, decisions } from '../../db/schema';
import type { Calculation } from '../runs/results';
import { calculationAt } from '../versions/versions';
import type { CheckRef } from './check-ref';
import { reviewState, type Decided, type ReviewState } from './state';

export interface ReviewedCheck extends CheckSummary {
  readonly review: ReviewState;
  readonly comments: number;
}

export interface ReviewedElement extends ElementSummary {
  readonly checks: readonly ReviewedCheck[];
}

export interface Overview extends Calculation {
  readonly elements: readonly ReviewedElement[];
}

const keyOf = ({ elementId, checkId }: CheckRef): string => `${elementId}/${checkId}`;

/** Every element and check of a version, or of the live design, with its state of review. */
export async function overviewOf(
  db: Database,
  projectId: string,
  version: number | undefined,
): Promise<Overview | null> {
  const calculation = await calculationAt(db, projectId, version);
  if (!calculation) return null;

  const decided = new Map<string, Decided[]>();
  for (const decision of await db
    .select()
    .from(decisions)
    .where(eq(decisions.projectId, projectId))
    .orderBy(decisions.id)) {
    decided.set(keyOf(decision), [...(decided.get(keyOf(decision)) ?? []), decision]);
  }
  const counts = await db
    .select({ elementId: comments.elementId, checkId: comments.checkId, total: count() })
    .from(comments)
    .where(eq(comments.projectId, projectId))
    .groupBy(comments.elementId, comments.checkId);
  const said = new Map(counts.map((row) => [keyOf(row), row.total]));

  const elements = calculation.elements.map((element) => ({
    ...element,
    checks: element.checks.map((check) => {
      const key = keyOf({ elementId: element.id, checkId: check.id });
      return {
        ...check,
        review: reviewState(decided.get(key) ?? [], check.fingerprint, version),
        comments: said.get(key) ?? 0,
      };
    }),
  }));
  return { ...calculation, elements };
}
