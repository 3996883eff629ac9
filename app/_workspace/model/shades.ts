import type { Condition } from '@bentang/documents/model';
import type { ReviewState } from '@/server/review/state';
import { bandOf, BANDS } from '../scene/ratios';

export const COLOURINGS = ['ratio', 'review'] as const;
export type Colouring = (typeof COLOURINGS)[number];

export const [UNCHECKED, INCOMPLETE, FAILS] = ['#c3c8d0', '#9a7fc4', BANDS[4].colour];

export const REVIEW_SHADES: Readonly<Record<ReviewState, string>> = {
  approved: '#17734a',
  accepted: '#b59a00',
  open: '#5b8fc7',
  outdated: '#e06c00',
  'changes-requested': FAILS,
};

export function shadeOf({ verdict, ratio, review }: Condition, by: Colouring): string {
  if (by === 'review') return review ? REVIEW_SHADES[review] : UNCHECKED;
  if (verdict === 'pass') return bandOf(ratio ?? 0).colour;
  return { fail: FAILS, incomplete: INCOMPLETE, 'not-checked': UNCHECKED }[verdict];
}
