import { useMutation, useQuery } from '@tanstack/react-query';
import { Bell, Inbox } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import Link from 'next/link';
import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import { pathOfNotice } from '@/server/inbox/path';
import { useApi, type Outputs } from '../_lib/api';
import { Button, IconButton } from '../_ui/button';
import { Empty, Pending } from '../_ui/page';
import { Time } from '../_ui/time';
import { useInboxSocket } from './use-inbox-socket';

type Item = Outputs['inbox']['list'][number];

function Line({ item, onOpen }: { item: Item; onOpen: () => void }): ReactNode {
  const t = useTranslations('inbox');
  const language = useLocale();
  const { kind, actor, version, project, about, excerpt, read, createdAt } = item;
  return (
    <Popover.Close asChild>
      <Link href={pathOfNotice(item)} prefetch={false} className="flex gap-2 px-3 py-2 hover:bg-wash" onClick={onOpen}>
        <span className="mt-1.5 flex w-2 shrink-0">
          {!read && <span role="img" aria-label={t('unread')} className="size-2 rounded-full bg-accent" />}
        </span>
        <span className="grid min-w-0 flex-1 grid-cols-1 wrap-anywhere">
          <span className={read ? undefined : 'font-semibold'}>
            {t(`kinds.${kind}`, { actor, version: version ?? 0 })}
          </span>
          <span className="line-clamp-2">{excerpt}</span>
          <span className="text-xs text-muted">
            {[project, about?.element, about?.title[language]].filter(Boolean).join(' › ')} · <Time at={createdAt} />
          </span>
        </span>
      </Link>
    </Popover.Close>
  );
}

export function InboxMenu(): ReactNode {
  const t = useTranslations('inbox');
  const api = useApi();
  useInboxSocket();
  const inbox = useQuery(api.inbox.list.queryOptions());
  const { mutate: markRead } = useMutation(api.inbox.markRead.mutationOptions());
  const unread = inbox.data?.filter(({ read }) => !read) ?? [];
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <IconButton icon={Bell} label={t('open', { count: unread.length })} className="relative">
          {unread.length > 0 && (
            <span className="absolute -top-0.5 -right-1 min-w-4 rounded-full bg-accent px-1 text-[10px] leading-4 text-white">
              {unread.length}
            </span>
          )}
        </IconButton>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          align="end"
          sideOffset={6}
          collisionPadding={8}
          aria-label={t('title')}
          className="z-50 flex max-h-[70dvh] w-[min(26rem,calc(100vw-1rem))] flex-col rounded-lg border bg-white shadow-lg outline-none"
        >
          <div className="flex min-h-10 shrink-0 items-center justify-between border-b pr-1.5 pl-3">
            <h2 className="font-semibold">{t('title')}</h2>
            {unread.length > 0 && (
              <Button tone="quiet" onClick={() => markRead({ upTo: Math.max(...unread.map(({ id }) => id)) })}>
                {t('markAll')}
              </Button>
            )}
          </div>
          <div className="divide-y overflow-y-auto">
            {!inbox.data && <Pending query={inbox} />}
            {inbox.data?.length === 0 && <Empty icon={Inbox}>{t('empty')}</Empty>}
            {inbox.data?.map((item) => (
              <Line key={item.id} item={item} onOpen={() => markRead({ ids: [item.id] })} />
            ))}
          </div>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
