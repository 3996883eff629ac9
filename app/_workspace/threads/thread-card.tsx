import { useMutation } from '@tanstack/react-query';
import { Check, RotateCcw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { may } from '@/server/projects/roles';
import { useApi } from '../../_lib/api';
import { useDraft } from '../../_lib/use-draft';
import { Badge } from '../../_ui/badge';
import { Button } from '../../_ui/button';
import { ErrorNotice } from '../../_ui/notice';
import { useWorkspace, type Thread } from '../context';
import { MentionBox } from './mention-box';
import { Remark } from './remark';

function Answer({ thread: { id: threadId, resolved } }: { thread: Thread }): ReactNode {
  const t = useTranslations('threads');
  const api = useApi();
  const { project, place, user } = useWorkspace();
  const [body, setBody] = useDraft(`${user.id}/thread/${threadId}`);
  const reply = useMutation(api.threads.reply.mutationOptions({ onSuccess: () => setBody('') }));
  const resolve = useMutation(api.threads.setResolved.mutationOptions());
  const canSend = body.trim() !== '' && !reply.isPending;
  const send = (): void => {
    if (canSend) reply.mutate({ projectId: project.id, version: place.version, threadId, body });
  };
  return (
    <div className="flex flex-wrap items-end justify-end gap-2">
      <MentionBox label={t('yourReply')} value={body} busy={reply.isPending} onChange={setBody} onSend={send} />
      {body !== '' && (
        <Button disabled={!canSend} onClick={send}>
          {t('reply')}
        </Button>
      )}
      <Button
        icon={resolved ? RotateCcw : Check}
        onClick={() => resolve.mutate({ projectId: project.id, threadId, resolved: !resolved })}
      >
        {t(resolved ? 'reopen' : 'resolve')}
      </Button>
      <div className="w-full empty:hidden">
        <ErrorNotice error={reply.error ?? resolve.error} />
      </div>
    </div>
  );
}

/** A resolved thread folds to one line. */
export function ThreadCard({ thread, unfolded = false }: { thread: Thread; unfolded?: boolean }): ReactNode {
  const t = useTranslations('threads');
  const { project } = useWorkspace();
  const [asked, setAsked] = useState(unfolded);
  const isShown = !thread.resolved || asked;
  return (
    <article data-thread={thread.id} className="grid grid-cols-1 gap-2 rounded-md border bg-wash/60 px-2.5 py-2">
      {thread.resolved && (
        <button
          type="button"
          aria-expanded={isShown}
          className="flex min-w-0 items-center gap-2 text-left"
          onClick={() => setAsked(!asked)}
        >
          <Badge tone="pass" icon={Check}>
            {t('resolved')}
          </Badge>
          {!isShown && <span className="truncate text-muted">{thread.comments[0]?.body}</span>}
        </button>
      )}
      {isShown &&
        thread.comments.map(({ id, kind, author, version, createdAt, body }) => (
          <Remark
            key={id}
            author={author}
            at={createdAt}
            body={body}
            {...(kind === 'comment' ? { version } : { did: t(`did.${kind}`) })}
          />
        ))}
      {isShown && may(project, 'comment') && <Answer thread={thread} />}
    </article>
  );
}
