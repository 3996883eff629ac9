import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { withMentions } from '@/server/threads/mentions';
import { Time } from '../../_ui/time';
import { useWorkspace } from '../context';

interface RemarkProps {
  readonly author: string;
  readonly did?: string;
  /** Null for the live design. */
  readonly version?: number | null;
  readonly at: string;
  readonly body: string;
}

/** What someone said or did, with its mentions marked. */
export function Remark({ author, did, version, at, body }: RemarkProps): ReactNode {
  const t = useTranslations('review');
  const { members } = useWorkspace();
  return (
    <div className="min-w-0 flex-1 wrap-anywhere">
      <p className="text-xs text-muted">
        <span className="font-semibold text-ink">{author}</span> {did}
        {version !== undefined && ` · ${version ? `v${version}` : t('onLive')}`} · <Time at={at} />
      </p>
      <p className="whitespace-pre-wrap">
        {withMentions(body, members).map(({ text, mentioned }, i) =>
          mentioned.length > 0 ? (
            <mark key={i} className="rounded bg-accent-wash px-0.5 font-medium text-accent">
              {text}
            </mark>
          ) : (
            text
          ),
        )}
      </p>
    </div>
  );
}
