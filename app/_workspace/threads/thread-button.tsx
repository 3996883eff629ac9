import { MessageSquare, MessageSquarePlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { may } from '@/server/projects/roles';
import { isTyping } from '../../_lib/use-keys';
import { Button } from '../../_ui/button';
import { classes } from '../../_ui/classes';
import { Dialog } from '../../_ui/dialog';
import { ErrorNotice } from '../../_ui/notice';
import { useWorkspace } from '../context';
import { MentionBox } from './mention-box';
import { useThreads, type Subject } from './subject';
import { ThreadCard } from './thread-card';
import { useNewThread } from './use-new-thread';

function NewThread({ subject }: { subject: Subject }): ReactNode {
  const t = useTranslations('review');
  const { text, setText, start, isPending, error } = useNewThread(subject);
  return (
    <>
      <div className="flex flex-wrap items-end justify-end gap-2">
        <MentionBox
          label={t('yourComment')}
          placeholder={t('prompts.comment')}
          value={text}
          busy={isPending}
          onChange={setText}
          onSend={start}
        />
        <Button tone="primary" disabled={isPending || text.trim() === ''} onClick={start}>
          {t('comment')}
        </Button>
      </div>
      <ErrorNotice error={error} />
    </>
  );
}

/** Beside a step or an input. Without threads it shows only while its `group/subject` is pointed at or has the focus. */
export function ThreadButton({ subject, title }: { subject: Subject; title: string }): ReactNode {
  const t = useTranslations('threads');
  const { project } = useWorkspace();
  const threads = useThreads(subject);
  const [open, setOpen] = useState(false);
  const mayComment = may(project, 'comment');
  if (threads.length === 0 && !mayComment) return null;
  const label = t('about', { title, count: threads.length });
  return (
    <>
      <button
        type="button"
        aria-label={label}
        title={label}
        // Tab goes from one input to the next. The command palette reaches this for the input that has the focus.
        tabIndex={threads.length === 0 && subject.kind === 'input' ? -1 : undefined}
        data-discuss
        className={classes(
          '-my-1 inline-flex items-center gap-0.5 rounded p-1 align-middle text-xs leading-3 hover:bg-accent-wash',
          threads.some(({ resolved }) => !resolved) ? 'font-semibold text-accent' : 'text-muted',
          threads.length === 0 &&
            'absolute my-0 -mt-0.5 opacity-0 group-focus-within/subject:opacity-100 group-hover/subject:opacity-100 pointer-coarse:opacity-60',
        )}
        onClick={() => setOpen(true)}
      >
        {threads.length > 0 ? <MessageSquare size={12} /> : <MessageSquarePlus size={12} />}
        {threads.length || null}
      </button>
      {open && (
        <Dialog
          title={title}
          keepOnEscape={(target) => isTyping(target) && target.hasAttribute('aria-controls')}
          onClose={() => setOpen(false)}
        >
          <div className="grid grid-cols-1 gap-2">
            {threads.map((thread) => (
              <ThreadCard key={thread.id} thread={thread} />
            ))}
            {mayComment && <NewThread subject={subject} />}
          </div>
        </Dialog>
      )}
    </>
  );
}
