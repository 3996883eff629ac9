import { BadgeAlert, BadgeCheck, CircleDashed, History, MessageSquareWarning } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { ReviewState } from '@/server/review/state';
import { Badge } from '../../_ui/badge';

const looks = {
  open: ['muted', CircleDashed],
  approved: ['pass', BadgeCheck],
  accepted: ['warn', BadgeAlert],
  'changes-requested': ['fail', MessageSquareWarning],
  outdated: ['warn', History],
} as const;

export function ReviewBadge({ state, count }: { state: ReviewState; count?: number | string }): ReactNode {
  const t = useTranslations('review.states');
  const [tone, icon] = looks[state];
  return (
    <Badge tone={tone} icon={icon}>
      {t(state)}
      {count !== undefined && ` ${count}`}
    </Badge>
  );
}
