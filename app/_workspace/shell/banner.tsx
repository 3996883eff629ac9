import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { MAX_ELEMENTS, readDocument } from '@bentang/project/document';
import { LIMITS, MB } from '@/server/api/limits';
import { may } from '@/server/projects/roles';
import { barOf } from '@/server/review/state';
import type { Limit } from '@/server/sync/protocol';
import { Notice } from '../../_ui/notice';
import { useWorkspace, type VersionListing } from '../context';
import { clearLocalCopies } from '../live/local-copy';
import { useLiveStatus } from '../live/use-live-document';
import { PlaceLink } from '../navigation';
import { EngineNotice } from '../versions/engine-notice';
import { useOpenDialog } from './dialogs';
import { downloadProject } from './download';

const ACTION = 'link ml-3 font-medium whitespace-nowrap';

const MOST: Record<Limit, number> = {
  message: LIMITS.bytes / MB,
  document: LIMITS.documentBytes / MB,
  elements: MAX_ELEMENTS,
  nesting: LIMITS.nesting,
};

function Act({ onClick, children }: { onClick: () => void; children: ReactNode }): ReactNode {
  return (
    <button type="button" className={ACTION} onClick={onClick}>
      {children}
    </button>
  );
}

function LinkTo({ number }: { number?: number }): ReactNode {
  const t = useTranslations('banner');
  const { place } = useWorkspace();
  return (
    <PlaceLink to={{ ...place, version: number }} className={ACTION}>
      {number ? t('openVersion', { number }) : t('openLive')}
    </PlaceLink>
  );
}

/** The edits stay in this browser until the user gives them up, and are sent again at each reload. */
function Refused({ limit }: { limit: Limit | undefined }): ReactNode {
  const t = useTranslations();
  const { live, project, user } = useWorkspace();
  return (
    <Notice tone="fail" banner>
      {limit ? t(`banner.past.${limit}`, { most: MOST[limit] }) : t('banner.refused')} {t('banner.onlyHere')}
      <Act onClick={() => downloadProject(project.name, readDocument(live.doc))}>{t('banner.keepCopy')}</Act>
      {may(project, 'edit') && <Act onClick={() => location.reload()}>{t('errors.retry')}</Act>}
      <Act onClick={() => void clearLocalCopies(user.id, project.id).then(() => location.reload())}>
        {t('banner.discard')}
      </Act>
    </Notice>
  );
}

function AtVersion({ version }: { version: VersionListing }): ReactNode {
  const t = useTranslations();
  const { project, user, versions, mayEdit } = useWorkspace();
  const open = useOpenDialog();
  const { number, author, message, revision } = version;
  const newer = versions.find((each) => each.number > number)?.number;
  const bar = may(project, 'decide') && barOf(version, user.id);
  return (
    <>
      <Notice tone={newer ? 'warn' : 'info'} banner>
        {t('banner.version', { number, author, message })}
        {revision && ` ${t('banner.released', { revision })}`}
        {bar && ` ${t(`refusals.${bar}`)}`}
        {newer && ` ${t('banner.superseded')}`}
        {newer && <LinkTo number={newer} />}
        <LinkTo />
        {mayEdit && <Act onClick={() => open('restore')}>{t('versions.restoreThis')}</Act>}
      </Notice>
      <EngineNotice version={version} />
    </>
  );
}

/** What the user must know about what is on screen. */
export function Banner(): ReactNode {
  const t = useTranslations();
  const { live, project, version, versions, place } = useWorkspace();
  const { refused, limit } = useLiveStatus(live);
  const open = useOpenDialog();
  const [latest] = versions;
  return (
    <>
      {refused && <Refused limit={limit} />}
      {project.archived && (
        <Notice tone="warn" banner>
          {t('refusals.archived')}
          {may(project, 'manage') && <Act onClick={() => open('archive')}>{t('projects.unarchive')}</Act>}
        </Notice>
      )}
      {version && <AtVersion version={version} />}
      {!place.version && may(project, 'decide') && (
        <Notice tone="info" banner>
          {t(latest ? 'banner.decideOnVersion' : 'banner.nothingSubmitted')}
          {latest && <LinkTo number={latest.number} />}
        </Notice>
      )}
    </>
  );
}
