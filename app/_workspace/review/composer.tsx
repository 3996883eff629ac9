import { useMutation } from '@tanstack/react-query';
import { BadgeCheck, MessageSquareWarning } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { CheckSummary } from '@bentang/sheet';
import { LIMITS } from '@/server/api/limits';
import { may } from '@/server/projects/roles';
import { isApprovable, type ReviewState } from '@/server/review/state';
import { useApi } from '../../_lib/api';
import { Button } from '../../_ui/button';
import { ErrorNotice } from '../../_ui/notice';
import { useWorkspace } from '../context';
import { useDecide, useMayDecide, type AboutCheck } from './use-decide';
import { useDraft } from './use-draft';

interface ComposerProps {
  readonly about: AboutCheck;
  /** The check whose working is on screen. */
  readonly seen: CheckSummary;
  readonly state: ReviewState;
}

export function Composer({ about, seen, state }: ComposerProps): ReactNode {
  const t = useTranslations();
  const { project, user } = useWorkspace();
  const mayDecide = useMayDecide();
  const [text, setText] = useDraft([user.id, project.id, about.elementId, about.checkId].join('/'));
  const clear = (): void => setText('');
  const comment = useMutation(useApi().review.comment.mutationOptions({ onSuccess: clear }));
  const decision = useDecide(about.elementId, clear);
  if (!may(project.role, 'comment')) return null;

  const busy = comment.isPending || decision.isPending;
  const cannotSend = busy || text.trim() === '';
  return (
    <div className="flex flex-wrap items-end justify-end gap-2">
      <textarea
        aria-label={t('review.yourComment')}
        placeholder={t(mayDecide ? 'review.commentOrRequest' : 'review.yourComment')}
        className="control field-sizing-content flex-[1_1_16rem] resize-none py-0.75"
        maxLength={LIMITS.comment}
        readOnly={busy}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <div className="flex flex-wrap justify-end gap-2">
        <Button disabled={cannotSend} onClick={() => comment.mutate({ ...about, body: text })}>
          {t('review.comment')}
        </Button>
        {mayDecide && (
          <>
            <Button
              icon={MessageSquareWarning}
              disabled={cannotSend}
              onClick={() => decision.decide('changes-requested', [seen], text)}
            >
              {t('review.requestChanges')}
            </Button>
            <Button
              tone={state === 'approved' ? 'plain' : 'approve'}
              icon={BadgeCheck}
              disabled={busy || !isApprovable(seen)}
              onClick={() => decision.decide('approved', [seen], text)}
            >
              {t('review.approve')}
            </Button>
          </>
        )}
      </div>
      <div className="w-full empty:hidden">
        {mayDecide && !isApprovable(seen) && (
          <p className="text-right text-xs text-muted">{t('refusals.not-approvable')}</p>
        )}
        <ErrorNotice error={comment.error ?? decision.error} />
      </div>
    </div>
  );
}
