import { useMutation, useQuery } from '@tanstack/react-query';
import { CircleCheck, CircleDashed, PenLine, Stamp } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { nameOf } from '@bentang/project/document';
import { LIMITS } from '@/server/api/limits';
import { revisionName, standing } from '@/server/review/state';
import { useApi, type Outputs } from '../../_lib/api';
import { useDraft } from '../../_lib/use-draft';
import { Button, buttonClasses } from '../../_ui/button';
import { ErrorNotice, Notice } from '../../_ui/notice';
import { Empty, Page, Part, Pending } from '../../_ui/page';
import { Time } from '../../_ui/time';
import { useWorkspace, type VersionListing } from '../context';
import { PlaceLink } from '../navigation';
import { Decision } from './decision';
import { ExceptionList } from './exceptions';
import { useRights } from './use-decide';

interface Props {
  readonly version: VersionListing;
  readonly readiness: Outputs['review']['readiness'];
}

function Condition({ title, met, children }: { title: string; met: boolean; children?: ReactNode }): ReactNode {
  const t = useTranslations('release');
  const Icon = met ? CircleCheck : CircleDashed;
  return (
    <li className="flex gap-2.5 px-3 py-2">
      <Icon
        size={16}
        role="img"
        aria-label={t(met ? 'met' : 'notMet')}
        className={`mt-0.5 shrink-0 ${met ? 'text-pass' : 'text-fail'}`}
      />
      <div className="grid min-w-0 flex-1 grid-cols-1 gap-1.5">
        <p className={met ? undefined : 'font-medium'}>{title}</p>
        {!met && children}
      </div>
    </li>
  );
}

function Conditions({
  version,
  readiness: { blockers, checks, unsettled, withoutResult, openRequests },
}: Props): ReactNode {
  const t = useTranslations('release.conditions');
  const language = useLocale();
  const { content } = useWorkspace();
  const lacks = (...which: typeof blockers): boolean => !which.some((blocker) => blockers.includes(blocker));
  return (
    <ul className="list">
      <Condition title={t('settled', { approvals: version.approvals })} met={lacks('unsettled', 'no-checks')}>
        <PlaceLink to={{ view: 'review' }} className="link w-fit">
          {checks === 0 ? t('noChecks') : t('unsettled', { count: unsettled, total: checks })}
        </PlaceLink>
      </Condition>
      <Condition title={t('results')} met={lacks('without-result')}>
        {withoutResult.map((element) => (
          <PlaceLink key={element} to={{ element }} className="link w-fit">
            {nameOf(content, element)}
          </PlaceLink>
        ))}
      </Condition>
      <Condition title={t('requests')} met={lacks('open-requests')}>
        {openRequests.map((request) => (
          <div key={request.id} className="grid grid-cols-1 gap-1">
            <PlaceLink
              to={{ view: 'review', version: request.version, element: request.elementId, check: request.checkId }}
              className="link w-fit"
            >
              {request.title?.[language] ?? request.checkId}
            </PlaceLink>
            <Decision decision={request} stands />
          </div>
        ))}
      </Condition>
      {!lacks('other-engine') && <Condition title={t('engine')} met={false} />}
      <Condition title={t('signOff')} met={lacks('no-sign-off')} />
    </ul>
  );
}

function Act({ version: { number: version }, readiness: { blockers, fingerprint, signOffs } }: Props): ReactNode {
  const t = useTranslations('release');
  const api = useApi();
  const { project, user, versions, mayEdit } = useWorkspace();
  const { mayApprove } = useRights();
  const [note, setNote] = useDraft(`${user.id}/${project.id}/release/${version}`);
  const signOff = useMutation(api.review.signOff.mutationOptions({ onSuccess: () => setNote('') }));
  const release = useMutation(api.review.release.mutationOptions({ onSuccess: () => setNote('') }));
  const maySign = mayApprove && !standing(signOffs).some(({ userId }) => userId === user.id);
  if (blockers.includes('released') || !(maySign || mayEdit)) return null;

  const statement = { projectId: project.id, version, note };
  const revision = revisionName(versions.filter((each) => each.revision).length);
  return (
    <div className="grid grid-cols-1 gap-2 rounded-lg border bg-wash p-3">
      <p>{t(maySign ? 'signOffAbout' : 'releaseAbout')}</p>
      <textarea
        aria-label={t('note')}
        placeholder={t('note')}
        className="control field-sizing-content resize-none py-1"
        maxLength={LIMITS.comment}
        value={note}
        onChange={({ target }) => setNote(target.value)}
      />
      <ErrorNotice error={signOff.error ?? release.error} />
      {maySign ? (
        <Button
          tone="approve"
          icon={PenLine}
          className="justify-self-end"
          disabled={signOff.isPending || blockers.some((blocker) => blocker !== 'no-sign-off')}
          onClick={() => signOff.mutate({ ...statement, fingerprint })}
        >
          {t('signOff', { number: version })}
        </Button>
      ) : (
        <Button
          tone="primary"
          icon={Stamp}
          className="justify-self-end"
          disabled={release.isPending || blockers.length > 0}
          onClick={() => release.mutate(statement)}
        >
          {t('release', { revision })}
        </Button>
      )}
    </div>
  );
}

function VersionRelease({ version }: Pick<Props, 'version'>): ReactNode {
  const t = useTranslations('release');
  const { project, members } = useWorkspace();
  const { number, revision, releasedAt, releaseNote, reviewers, approvals } = version;
  const query = useQuery(useApi().review.readiness.queryOptions({ projectId: project.id, version: number }));
  const readiness = query.data;
  if (!readiness) return <Pending query={query} />;

  const names = members.filter(({ id }) => reviewers.includes(id)).map(({ name }) => name);
  const isUndermined =
    revision && readiness.blockers.some((blocker) => blocker !== 'released' && blocker !== 'other-engine');
  const about = releasedAt ? (
    <>
      {t('releasedFrom', { number })} <Time at={releasedAt} />. {releaseNote}
    </>
  ) : (
    t(reviewers.length > 0 ? 'named' : 'anyReviewer', { names: names.join(', ') || '–' })
  );
  return (
    <Page title={revision ? t('revision', { revision }) : t('title', { number })} about={about}>
      {isUndermined && <Notice tone="fail">{t('undermined')}</Notice>}
      {!revision && readiness.blockers.includes('released') && <Notice tone="warn">{t('laterReleased')}</Notice>}
      <Part title={t('needs')}>
        <Conditions version={version} readiness={readiness} />
      </Part>
      <ExceptionList exceptions={readiness.exceptions} approvals={approvals} />
      {readiness.signOffs.length > 0 && (
        <Part title={t('signOffs')}>
          {readiness.signOffs.map((each) => (
            <Decision key={each.id} decision={each} stands={standing(readiness.signOffs).includes(each)} />
          ))}
        </Part>
      )}
      <Act version={version} readiness={readiness} />
    </Page>
  );
}

export function ReleasePage(): ReactNode {
  const t = useTranslations();
  const { version, versions } = useWorkspace();
  const [latest] = versions;
  if (version) return <VersionRelease version={version} />;
  return (
    <Empty icon={Stamp}>
      {t('release.needsVersion')}
      {latest && (
        <PlaceLink to={{ view: 'release', version: latest.number }} className={buttonClasses('primary')}>
          {t('banner.openVersion', { number: latest.number })}
        </PlaceLink>
      )}
    </Empty>
  );
}
