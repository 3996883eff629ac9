import { ChevronRight, Send, Users } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import { useState, type ReactNode } from 'react';
import type { ProjectElement } from '@bentang/project/document';
import { AccountMenu } from '../../_account/account-menu';
import { Avatar } from '../../_ui/avatar';
import { Button } from '../../_ui/button';
import { Logo } from '../../_ui/logo';
import { useWorkspace } from '../context';
import { peopleOf, useTeammates } from '../live/use-live-document';
import { PlaceLink } from '../navigation';
import { SubmitDialog } from '../review/submit-dialog';
import { MembersDialog } from './members-dialog';
import { SaveState } from './save-state';
import { VersionMenu } from './version-menu';

function WhoIsHere(): ReactNode {
  const t = useTranslations('workspace');
  return (
    <div className="flex gap-1 empty:hidden">
      {peopleOf(useTeammates()).map((person) => (
        <Avatar key={person.id} person={person} label={t('isHere', { name: person.name })} />
      ))}
    </div>
  );
}

export function Header({ element }: { element: ProjectElement | undefined }): ReactNode {
  const t = useTranslations();
  const { project, user, editable } = useWorkspace();
  const [dialog, setDialog] = useState<'members' | 'submit'>();
  const close = (): void => setDialog(undefined);
  return (
    <header className="flex min-h-11 shrink-0 items-center gap-x-3 gap-y-1 border-b px-3 py-1.5 max-lg:flex-wrap">
      <Link href="/" aria-label={t('projects.all')} title={t('projects.all')}>
        <Logo />
      </Link>
      <h1 className="flex min-w-0 items-center gap-1.5 font-semibold">
        <PlaceLink to={{}} className={element ? 'truncate font-normal text-muted hover:text-ink' : 'truncate'}>
          {project.name}
        </PlaceLink>
        {element && <ChevronRight size={13} className="shrink-0 text-muted" />}
        {element && <span className="truncate">{element.name}</span>}
      </h1>
      <VersionMenu />
      <div className="ml-auto flex shrink-0 flex-wrap items-center gap-3 max-sm:shrink">
        <WhoIsHere />
        <SaveState />
        <Button icon={Users} onClick={() => setDialog('members')}>
          {t('members.title')}
        </Button>
        {editable && (
          <Button tone="primary" icon={Send} onClick={() => setDialog('submit')}>
            {t('submit.open')}
          </Button>
        )}
        <AccountMenu user={user} />
      </div>
      {dialog === 'members' && <MembersDialog onClose={close} />}
      {dialog === 'submit' && <SubmitDialog onClose={close} />}
    </header>
  );
}
