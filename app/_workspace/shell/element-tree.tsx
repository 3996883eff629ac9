import { LayoutList, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { MAX_ELEMENTS } from '@bentang/project/document';
import { Avatar } from '../../_ui/avatar';
import { Button } from '../../_ui/button';
import { useWorkspace } from '../context';
import { peopleOf, useTeammates } from '../live/use-live-document';
import { PlaceLink } from '../navigation';
import { AddElementDialog } from './add-element-dialog';
import { ElementStatus } from './element-status';

const ROW =
  'flex items-center gap-1.5 rounded-md px-2 py-1.5 hover:bg-ink/5 aria-[current=page]:bg-white aria-[current=page]:shadow-xs aria-[current=page]:ring-1 aria-[current=page]:ring-line';

export function ElementTree(): ReactNode {
  const t = useTranslations('workspace');
  const { content, overview, current, place, editable } = useWorkspace();
  const teammates = useTeammates();
  const [adding, setAdding] = useState(false);
  return (
    <nav
      aria-label={t('elements')}
      className="flex shrink-0 gap-0.5 overflow-auto bg-wash p-2 *:shrink-0 max-lg:items-center max-lg:border-b lg:w-44 lg:flex-col lg:border-r 2xl:w-56"
    >
      <PlaceLink to={{}} className={`${ROW} font-medium`} aria-current={place.element === undefined && 'page'}>
        <LayoutList size={14} className="text-muted" />
        {t('summary')}
      </PlaceLink>
      <p className="caption px-2 pt-3 pb-1 max-lg:hidden">{t('elements')}</p>
      {content.elements.map(({ id, name }) => (
        <PlaceLink key={id} to={{ element: id }} className={ROW} aria-current={id === place.element && 'page'}>
          <span className="grid min-w-0 flex-1">
            <span className="truncate font-medium" title={name}>
              {name}
            </span>
            <span data-stale={!current} className="flex">
              <ElementStatus summary={overview?.elements.find((each) => each.id === id)} />
            </span>
          </span>
          {peopleOf(teammates.filter(({ element }) => element === id)).map((person) => (
            <Avatar key={person.id} person={person} small />
          ))}
        </PlaceLink>
      ))}
      {editable && content.elements.length < MAX_ELEMENTS && (
        <Button tone="quiet" icon={Plus} className="justify-start px-1.5! lg:mt-1" onClick={() => setAdding(true)}>
          {t('addElement')}
        </Button>
      )}
      {adding && <AddElementDialog onClose={() => setAdding(false)} />}
    </nav>
  );
}
