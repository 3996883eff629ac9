import { Check, CircleHelp, EqualApproximately, EqualNot } from 'lucide-react';
import { useLocale } from 'next-intl';
import type { ReactNode } from 'react';
import { findingNames, type Finding } from '@bentang/project/claims';
import { Badge } from '../../_ui/badge';

const looks = {
  agrees: ['pass', Check],
  close: ['pass', EqualApproximately],
  differs: ['fail', EqualNot],
  unreadable: ['warn', CircleHelp],
  unmatched: ['warn', CircleHelp],
  'no-result': ['warn', CircleHelp],
} as const;

export function FindingBadge({ finding: { state } }: { finding: Finding }): ReactNode {
  const language = useLocale();
  const [tone, icon] = looks[state];
  return (
    <Badge tone={tone} icon={icon}>
      {findingNames[state][language]}
    </Badge>
  );
}
