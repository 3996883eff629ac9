import { and, eq, type SQL } from 'drizzle-orm';
import type { CheckSummary } from '@bentang/sheet';
import type { comments, decisions } from '../../db/schema';
import type { Calculation } from '../runs/results';

export interface CheckRef {
  readonly elementId: string;
  readonly checkId: string;
}

export function findCheck(
  calculation: Calculation | undefined,
  { elementId, checkId }: CheckRef,
): CheckSummary | undefined {
  return calculation?.elements.find(({ id }) => id === elementId)?.checks.find(({ id }) => id === checkId);
}

export function about(
  table: typeof decisions | typeof comments,
  projectId: string,
  { elementId, checkId }: CheckRef,
): SQL | undefined {
  return and(eq(table.projectId, projectId), eq(table.elementId, elementId), eq(table.checkId, checkId));
}
