import { LayoutList, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { MAX_ELEMENTS } from '@bentang/project/document';
import { Avatar } from '../../_ui/avatar';
import { Button } from '../../_ui/button';
import { Stale } from '../../_ui/stale';
import { useWorkspace } from '../context';
import { peopleOf, useTeammates } from '../live/use-live-document';
import { PlaceLink } from '../navigation';
import { useOpenDialog } from './dialogs';
import { ElementStatus } from './element-status';
import { useViews } from './views';

const ROW =
  'flex items-center gap-1.5 rounded-md px-2 py-1.5 hover:bg-ink/5 aria-[current=page]:bg-white aria-[current=page]:shadow-xs aria-[current=page]:ring-1 aria-[current=page]:ring-line';
const PAGE = `${ROW} font-medium lg:py-1 pointer-coarse:py-2`;

const bringIntoView = (row: HTMLElement | null): void => row?.scrollIntoView({ block: 'nearest', inline: 'nearest' });

export function ElementTree(): ReactNode {
  const t = useTranslations();
  const { content, overview, current, place, editable, threads } = useWorkspace();
  const teammates = useTeammates();
  const open = useOpenDialog();
  const openThreads = threads.filter(({ resolved }) => !resolved).length;
  return (
    <nav
      aria-label={t('workspace.elements')}
      className="flex shrink-0 gap-0.5 overflow-auto bg-wash p-2 *:shrink-0 max-lg:items-center max-lg:border-b lg:w-44 lg:flex-col lg:border-r 2xl:w-56"
    >
      <PlaceLink to={{}} className={PAGE} aria-current={!place.view && place.element === undefined && 'page'}>
        <LayoutList size={14} className="text-muted" />
        {t('workspace.overview')}
      </PlaceLink>
      {useViews().map(({ view, icon: Icon, to }) => (
        <PlaceLink key={view} to={to} className={PAGE} aria-current={place.view === view && 'page'}>
          <Icon size={14} className="text-muted" />
          {t(`views.${view}`)}
          {view === 'threads' && openThreads > 0 && <span className="ml-auto text-xs text-muted">{openThreads}</span>}
        </PlaceLink>
      ))}
      <p className="caption px-2 pt-3 pb-1 max-lg:hidden">{t('workspace.elements')}</p>
      {content.elements.map(({ id, name }) => (
        <PlaceLink
          key={id}
          to={{ element: id }}
          className={ROW}
          ref={id === place.element ? bringIntoView : undefined}
          aria-current={!place.view && id === place.element && 'page'}
        >
          <span className="grid min-w-0 flex-1">
            <span className="truncate font-medium" title={name}>
              {name}
            </span>
            <Stale as="span" when={!current} className="flex">
              <ElementStatus summary={overview?.elements.find((each) => each.id === id)} />
            </Stale>
          </span>
          {peopleOf(teammates.filter(({ element }) => element === id)).map((person) => (
            <Avatar key={person.id} person={person} small />
          ))}
        </PlaceLink>
      ))}
      {editable && content.elements.length < MAX_ELEMENTS && (
        <Button tone="quiet" icon={Plus} className="justify-start px-1.5! lg:mt-1" onClick={() => open('addElement')}>
          {t('workspace.addElement')}
        </Button>
      )}
    </nav>
  );
}
