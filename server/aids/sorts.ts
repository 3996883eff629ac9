import { z } from 'zod';
import { rank, sweep } from './drivers';
import { size } from './size';

export const aids = {
  size,
  rank,
  sweep,
};

export type AidSort = keyof typeof aids;
export type AidOrder<Sort extends AidSort> = z.input<(typeof aids)[Sort]['order']>;
export type AidResult<Sort extends AidSort> = ReturnType<(typeof aids)[Sort]['run']>;

export const aidSort = z.enum(Object.keys(aids) as AidSort[]);
