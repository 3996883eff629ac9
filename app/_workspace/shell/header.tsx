import { ChevronRight, FileDown, Send, Users } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { AccountMenu } from '../../_account/account-menu';
import { InboxMenu } from '../../_inbox/inbox-menu';
import { Avatar } from '../../_ui/avatar';
import { Button } from '../../_ui/button';
import { Logo } from '../../_ui/logo';
import { useWorkspace } from '../context';
import { peopleOf, useTeammates } from '../live/use-live-document';
import { PlaceLink } from '../navigation';
import { useOpenDialog } from './dialogs';
import { HistoryButtons } from './history-buttons';
import { Palette } from './palette';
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

export function Header({ title }: { title: string | undefined }): ReactNode {
  const t = useTranslations();
  const { project, user, editable } = useWorkspace();
  const open = useOpenDialog();
  return (
    <header className="flex min-h-11 shrink-0 items-center gap-x-3 gap-y-1 border-b px-3 py-1.5 max-lg:flex-wrap">
      <Link href="/" aria-label={t('projects.all')} title={t('projects.all')}>
        <Logo />
      </Link>
      <h1 className="flex min-w-0 items-center gap-1.5 font-semibold">
        <PlaceLink to={{}} className={title ? 'truncate font-normal text-muted hover:text-ink' : 'truncate'}>
          {project.name}
        </PlaceLink>
        {title && <ChevronRight size={13} className="shrink-0 text-muted" />}
        {title && <span className="truncate">{title}</span>}
      </h1>
      <VersionMenu />
      <div className="ml-auto flex shrink-0 flex-wrap items-center gap-2 max-lg:shrink">
        <WhoIsHere />
        <SaveState />
        {editable && <HistoryButtons />}
        <Palette />
        <Button icon={FileDown} onClick={() => open('export')}>
          <span className="max-2xl:sr-only">{t('documents.open')}</span>
        </Button>
        <Button icon={Users} onClick={() => open('members')}>
          <span className="max-xl:sr-only">{t('members.title')}</span>
        </Button>
        {editable && (
          <Button tone="primary" icon={Send} onClick={() => open('submit')}>
            {t('submit.open')}
          </Button>
        )}
        <InboxMenu />
        <AccountMenu user={user} />
      </div>
    </header>
  );
}
