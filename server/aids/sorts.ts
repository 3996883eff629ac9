import { z } from 'zod';
import { Evaluator, summaryOf, tallyOf } from '@bentang/project';
import { defineAid } from './aid';

export const aids = {
  tally: defineAid({
    permission: 'view',
    order: z.object({}),
    run: (content, _order, onProgress) =>
      tallyOf(new Evaluator().evaluate(content, onProgress).map((result) => summaryOf(result, ''))),
  }),
};

export type AidSort = keyof typeof aids;
export type AidOrder<Sort extends AidSort> = z.input<(typeof aids)[Sort]['order']>;
export type AidResult<Sort extends AidSort> = ReturnType<(typeof aids)[Sort]['run']>;

export const aidSort = z.enum(Object.keys(aids) as AidSort[]);
