import { MessagesSquare } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Empty, Page } from '../../_ui/page';
import { Segmented } from '../../_ui/segmented';
import { useWorkspace, type Thread } from '../context';
import { flash } from '../flash';
import { PlaceLink } from '../navigation';
import { placeOfSubject } from './subject';
import { ThreadCard } from './thread-card';

function Entry({ thread, isAsked }: { thread: Thread; isAsked: boolean }): ReactNode {
  const t = useTranslations('threads');
  const language = useLocale();
  const { content } = useWorkspace();
  const node = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isAsked && node.current) flash(node.current);
  }, [isAsked]);
  const element = content.elements.find(({ id }) => id === thread.elementId);
  const saidIn = thread.comments[0]?.version ?? undefined;
  const name = `${element?.name ?? thread.about.element} › ${thread.about.title[language]}`;
  return (
    <li ref={node} className="grid grid-cols-1 gap-1 rounded-md">
      <p className="wrap-anywhere">
        {element || saidIn ? (
          <PlaceLink
            to={{ ...placeOfSubject(thread), ...(!element && { version: saidIn }) }}
            className="link font-medium"
          >
            {name}
          </PlaceLink>
        ) : (
          <span className="font-medium">{name}</span>
        )}
        <span className="ml-2 text-xs text-muted">{t(`kinds.${thread.kind}`)}</span>
        {!element && (
          <span className="ml-2 rounded bg-warn-wash px-1 text-xs font-medium text-warn">{t('elementGone')}</span>
        )}
      </p>
      <ThreadCard thread={thread} unfolded={isAsked} />
    </li>
  );
}

export function ThreadsPage(): ReactNode {
  const t = useTranslations('threads');
  const { threads, place } = useWorkspace();
  const [filter, setFilter] = useState<'open' | 'resolved'>('open');
  const inFilter = (which: typeof filter): Thread[] =>
    threads.filter(({ resolved }) => resolved === (which === 'resolved'));
  const shown = threads
    .filter(({ id, resolved }) => resolved === (filter === 'resolved') || id === place.thread)
    .reverse();
  const options = (['open', 'resolved'] as const).map((value) => ({
    value,
    label: `${t(value)} ${inFilter(value).length}`,
  }));
  return (
    <Page
      title={t('title')}
      about={t('pageAbout')}
      actions={<Segmented label={t('show')} value={filter} options={options} onChange={setFilter} />}
    >
      {shown.length === 0 && <Empty icon={MessagesSquare}>{t(threads.length === 0 ? 'noneYet' : 'noneHere')}</Empty>}
      <ul className="grid grid-cols-1 gap-5">
        {shown.map((thread) => (
          <Entry key={thread.id} thread={thread} isAsked={thread.id === place.thread} />
        ))}
      </ul>
    </Page>
  );
}
