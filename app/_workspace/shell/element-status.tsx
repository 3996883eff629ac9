import { Ban, CircleCheck, CircleX, LoaderCircle, Sigma, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { tallyOf, type ElementSummary } from '@bentang/project/result';
import { Badge } from '../../_ui/badge';

function lookOf(summary: ElementSummary | undefined): { state: keyof typeof looks; count: number } {
  if (summary?.status !== 'ok') return { state: summary?.status ?? 'calculating', count: 0 };
  const { checks, failing, notChecked } = tallyOf([summary]);
  if (failing > 0) return { state: 'failing', count: failing };
  if (notChecked > 0) return { state: 'notChecked', count: notChecked };
  // An element without checks has passed nothing, so it does not get the green mark.
  return { state: checks > 0 ? 'passing' : 'calculated', count: checks };
}

const looks = {
  calculating: ['muted', LoaderCircle],
  invalid: ['fail', TriangleAlert],
  blocked: ['warn', Ban],
  failing: ['fail', CircleX],
  notChecked: ['warn', TriangleAlert],
  passing: ['pass', CircleCheck],
  calculated: ['muted', Sigma],
} as const;

export function ElementStatus({ summary }: { summary: ElementSummary | undefined }): ReactNode {
  const t = useTranslations('status');
  const { state, count } = lookOf(summary);
  const [tone, icon] = looks[state];
  return (
    <Badge tone={tone} icon={icon}>
      {t(state, { count })}
    </Badge>
  );
}
