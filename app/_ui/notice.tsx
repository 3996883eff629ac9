import { isTRPCClientError } from '@trpc/client';
import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { AppRouter } from '@/server/api/router';
import { reasonOf } from '../_lib/api';
import { classes } from './classes';

const tones = {
  info: [Info, 'bg-accent-wash text-accent'],
  warn: [TriangleAlert, 'bg-warn-wash text-warn'],
  fail: [CircleAlert, 'bg-fail-wash text-fail'],
} as const;

interface NoticeProps {
  readonly tone: keyof typeof tones;
  /** Across the page, with square corners. */
  readonly banner?: boolean;
  readonly children: ReactNode;
}

export function Notice({ tone, banner, children }: NoticeProps): ReactNode {
  const [Icon, colours] = tones[tone];
  return (
    <div
      role={tone === 'fail' ? 'alert' : 'note'}
      className={classes('flex gap-2 px-3', banner ? 'border-b py-1.5' : 'rounded-md py-2', colours)}
    >
      <Icon size={14} className="mt-0.75 shrink-0" />
      <div className="min-w-0 flex-1 wrap-anywhere">{children}</div>
    </div>
  );
}

/** What to tell the user about a request that failed. */
export function useErrorText(): (error: unknown) => string {
  const t = useTranslations();
  return (error) => {
    const reason = reasonOf(error);
    if (reason) return t(`refusals.${reason}`);
    if (!isTRPCClientError<AppRouter>(error) || !error.data) return t('errors.unreachable');
    return error.data.code === 'BAD_REQUEST' ? error.message : t('errors.server');
  };
}

export function ErrorNotice({ error }: { error: unknown }): ReactNode {
  const errorText = useErrorText();
  return error ? <Notice tone="fail">{errorText(error)}</Notice> : null;
}
