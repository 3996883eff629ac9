import { BadgeAlert, BadgeCheck, MessageSquareWarning } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRef, useState, type ReactNode } from 'react';
import { may } from '@/server/projects/roles';
import { isApprovable, isSettled, type DecisionKind, type ReviewedCheck } from '@/server/review/state';
import { useShortcuts } from '../../_lib/use-keys';
import { Button } from '../../_ui/button';
import { ErrorNotice } from '../../_ui/notice';
import { useWorkspace } from '../context';
import { MentionBox } from '../threads/mention-box';
import { useNewThread } from '../threads/use-new-thread';
import { useDecide, useRights, type SeenCheck } from './use-decide';

/** What Ctrl+Enter does with the text. */
type Intent = 'comment' | Exclude<DecisionKind, 'approved'>;

interface ComposerProps {
  readonly check: ReviewedCheck;
  /** The check whose working is on screen. */
  readonly seen: SeenCheck;
  readonly onDecided?: () => void;
}

export function Composer({ check, seen, onDecided }: ComposerProps): ReactNode {
  const t = useTranslations('review');
  const { project } = useWorkspace();
  const { mayRequest, mayApprove } = useRights();
  const box = useRef<HTMLTextAreaElement>(null);
  const [intent, setIntent] = useState<Intent>('comment');
  const { text, setText, ...comment } = useNewThread({
    elementId: seen.elementId,
    kind: 'check',
    subjectId: seen.checkId,
  });
  const decision = useDecide(() => {
    setText('');
    setIntent('comment');
    box.current?.blur();
  }, onDecided);
  const busy = comment.isPending || decision.isPending;
  const canPass = isApprovable(check);

  const write = (purpose: Intent): void => {
    setIntent(purpose);
    box.current?.focus();
  };
  /** An act that needs words asks for them first. */
  const send = (act: Intent | 'approved'): void => {
    if (busy) return;
    if (act !== 'approved' && text.trim() === '') return write(act);
    if (act !== 'comment') return decision.decide(act, [seen], text);
    comment.start();
    box.current?.blur();
  };
  useShortcuts({
    a:
      mayApprove &&
      (canPass ? () => (check.mine === 'approved' ? onDecided?.() : send('approved')) : () => write('accepted')),
    r: mayRequest && (() => write('changes-requested')),
    c: () => write('comment'),
  });
  if (!may(project, 'comment')) return null;

  const marked = (purpose: Intent): string | undefined =>
    intent === purpose && purpose !== 'comment' ? 'ring-2 ring-accent/50' : undefined;
  return (
    <div className="flex flex-wrap items-end justify-end gap-2">
      <MentionBox
        ref={box}
        label={t('yourComment')}
        placeholder={t(`prompts.${intent}`)}
        value={text}
        busy={busy}
        onChange={setText}
        onSend={() => send(intent)}
      />
      <div className="flex flex-wrap justify-end gap-2">
        <Button disabled={busy} onClick={() => send('comment')}>
          {t('comment')}
        </Button>
        {mayRequest && (
          <Button
            icon={MessageSquareWarning}
            className={marked('changes-requested')}
            disabled={busy}
            onClick={() => send('changes-requested')}
          >
            {t('requestChanges')}
          </Button>
        )}
        {mayApprove && canPass && (
          <Button
            tone={isSettled(check) ? 'plain' : 'approve'}
            icon={BadgeCheck}
            disabled={busy}
            onClick={() => send('approved')}
          >
            {t('approve')}
          </Button>
        )}
        {mayApprove && !canPass && (
          <Button icon={BadgeAlert} className={marked('accepted')} disabled={busy} onClick={() => send('accepted')}>
            {t('accept')}
          </Button>
        )}
      </div>
      <div className="w-full empty:hidden">
        {intent !== 'comment' && <p className="text-right text-xs text-muted">{t(`sends.${intent}`)}</p>}
        <ErrorNotice error={comment.error ?? decision.error} />
      </div>
    </div>
  );
}
