import type { ReviewedCheck } from '@/server/review/state';

export const filters = {
  all: () => true,
  failing: ({ verdict }) => verdict === 'fail' || verdict === 'not-checked',
  'changes-requested': ({ review }) => review === 'changes-requested',
  outdated: ({ review }) => review === 'outdated',
} as const satisfies Record<string, (check: ReviewedCheck) => boolean>;

export type Filter = keyof typeof filters;
