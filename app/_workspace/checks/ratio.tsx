import { Check, Minus, TriangleAlert, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { formatRatio, type Judgement } from '@bentang/sheet';
import { usePreferences } from '../../_i18n/provider';
import { Badge } from '../../_ui/badge';
import { classes } from '../../_ui/classes';

/** The ratio at which a bar is full. The mark on it stands at 1. */
const FULL = 1.25;

export function Ratio({ verdict, ratio }: Judgement): ReactNode {
  const t = useTranslations('verdicts');
  const { mark } = usePreferences();
  if (verdict === 'not-applicable' || verdict === 'not-checked') {
    return (
      <span className="flex w-32 shrink-0">
        <Badge
          tone={verdict === 'not-checked' ? 'warn' : 'muted'}
          icon={verdict === 'not-checked' ? TriangleAlert : Minus}
        >
          {t(verdict)}
        </Badge>
      </span>
    );
  }
  const fails = verdict === 'fail';
  const Icon = fails ? X : Check;
  return (
    <span className={classes('flex w-32 shrink-0 items-center gap-1.5', fails ? 'text-fail' : 'text-pass')}>
      <span className="relative h-1.5 flex-1 rounded-xs bg-ink/10">
        <span
          className="absolute inset-y-0 rounded-xs bg-current opacity-80"
          style={{ width: `${(100 * Math.min(ratio ?? FULL, FULL)) / FULL}%` }}
        />
        <span className="absolute -inset-y-0.5 w-px bg-ink/60" style={{ left: `${100 / FULL}%` }} />
      </span>
      <span className={classes('min-w-8 text-right tabular-nums', fails ? 'font-semibold' : 'text-ink')}>
        {ratio === null ? '∞' : formatRatio(ratio, mark)}
      </span>
      <Icon size={14} strokeWidth={fails ? 3 : 2} role="img" aria-label={t(verdict)} />
    </span>
  );
}
