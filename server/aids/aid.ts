import type { z } from 'zod';
import type { ProjectContent } from '@bentang/project';
import type { AidProgress } from '../../db/records';
import type { Permission } from '../projects/roles';

/** One sort of design aid. Its order and its result are plain JSON. */
export interface Aid<Order extends z.ZodType = z.ZodType, Result = unknown> {
  readonly permission: Permission;
  readonly order: Order;
  /** Runs in a process of its own. An `InputError` or a `CalculationProblem` is shown to the user. */
  run(content: ProjectContent, order: z.output<Order>, onProgress: (progress: AidProgress) => void): Result;
}

export const defineAid = <Order extends z.ZodType, Result>(aid: Aid<Order, Result>): Aid<Order, Result> => aid;
