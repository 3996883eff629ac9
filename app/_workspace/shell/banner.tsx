import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { may } from '@/server/projects/roles';
import { Notice } from '../../_ui/notice';
import { useWorkspace } from '../context';
import { useLiveStatus } from '../live/use-live-document';
import { PlaceLink } from '../navigation';
import { downloadProject } from './download';

/** The one thing, if any, that the user must know about what is on screen. */
export function Banner(): ReactNode {
  const t = useTranslations('banner');
  const { live, project, user, place, version, versions, content } = useWorkspace();
  const { refused } = useLiveStatus(live);
  const [latest] = versions;
  const isReviewer = may(project.role, 'decide');
  const linkTo = (number: number | undefined): ReactNode => (
    <PlaceLink to={{ ...place, version: number }} className="link ml-2 font-medium whitespace-nowrap">
      {number ? t('openVersion', { number }) : t('openLive')}
    </PlaceLink>
  );

  if (refused) {
    return (
      <Notice tone="fail" banner>
        {t('refused')}
        <button type="button" className="link ml-2 font-medium" onClick={() => downloadProject(project.name, content)}>
          {t('keepCopy')}
        </button>
      </Notice>
    );
  }
  if (version) {
    const superseded = latest !== undefined && latest.number > version.number;
    return (
      <Notice tone={superseded ? 'warn' : 'info'} banner>
        {t('version', { number: version.number, author: version.author, message: version.message })}
        {isReviewer && version.contributors.includes(user.id) && ` ${t('ownEdits')}`}
        {superseded && ` ${t('superseded')}`}
        {superseded && linkTo(latest.number)}
        {linkTo(undefined)}
      </Notice>
    );
  }
  if (!isReviewer) return null;
  return (
    <Notice tone="info" banner>
      {t(latest ? 'decideOnVersion' : 'nothingSubmitted')}
      {latest && linkTo(latest.number)}
    </Notice>
  );
}
