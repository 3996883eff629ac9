import { BadgeCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { CheckSummary } from '@bentang/sheet';
import { Button } from '../../_ui/button';
import { ErrorNotice } from '../../_ui/notice';
import { useDecide } from './use-decide';

interface ApproveBarProps {
  readonly elementId: string;
  readonly checks: readonly CheckSummary[];
  readonly onDone: () => void;
}

export function ApproveBar({ elementId, checks, onDone }: ApproveBarProps): ReactNode {
  const t = useTranslations('review');
  const { decide, isPending, error } = useDecide(elementId, onDone);
  if (checks.length === 0) return null;
  return (
    <div className="sticky bottom-0 z-20 mt-auto grid gap-2 border-t bg-white px-3 py-2 shadow-[0_-4px_12px_rgb(0_0_0/0.06)]">
      <ErrorNotice error={error} />
      <div className="flex items-center gap-2">
        <span className="flex-1 text-muted">{t('eachRecorded')}</span>
        <Button tone="quiet" onClick={onDone}>
          {t('clear')}
        </Button>
        <Button tone="approve" icon={BadgeCheck} disabled={isPending} onClick={() => decide('approved', checks, '')}>
          {t('approveMany', { count: checks.length })}
        </Button>
      </div>
    </div>
  );
}
