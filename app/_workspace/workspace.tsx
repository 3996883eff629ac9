'use client';

import { skipToken, useQuery } from '@tanstack/react-query';
import { LoaderCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useMemo, useState, type ReactNode } from 'react';
import * as Y from 'yjs';
import { inputsHash, writeDocument } from '@bentang/project/document';
import type { User } from '@/server/auth/accounts';
import { may } from '@/server/projects/roles';
import { reasonOf, useApi } from '../_lib/api';
import { PeopleContext } from '../_ui/avatar';
import { Button } from '../_ui/button';
import { DeadEnd } from '../_ui/dead-end';
import { useErrorText } from '../_ui/notice';
import { PageTitle } from '../_ui/page-title';
import { WorkspaceContext, type OpenProject, type WorkspaceState } from './context';
import { useContent } from './live/use-content';
import { useLiveDocument, useLiveStatus } from './live/use-live-document';
import { useOverview } from './live/use-results';
import { usePlace } from './navigation';
import { NoAccess } from './no-access';
import { Frame } from './shell/frame';

function Waiting({ error }: { error?: unknown }): ReactNode {
  const t = useTranslations();
  const errorText = useErrorText();
  if (error) {
    return (
      <DeadEnd message={errorText(error)}>
        {!reasonOf(error) && (
          <Button tone="primary" onClick={() => location.reload()}>
            {t('errors.retry')}
          </Button>
        )}
      </DeadEnd>
    );
  }
  return (
    <main className="grid min-h-dvh content-center justify-items-center gap-2 text-muted" aria-busy>
      <PageTitle />
      <p className="flex items-center gap-2">
        <LoaderCircle size={16} className="animate-spin" />
        {t('common.opening')}
      </p>
      <p className="text-xs transition delay-5000 starting:opacity-0">{t('common.stillOpening')}</p>
    </main>
  );
}

function OpenDocument({ open, doc }: { open: OpenProject; doc: Y.Doc }): ReactNode {
  const place = usePlace();
  const { refused } = useLiveStatus(open.live);
  const content = useContent(doc);
  const hash = useMemo(() => inputsHash(content), [content]);
  const [typing, setTyping] = useState(false);
  const overview = useOverview(open.project.id, place, hash);
  const mayEdit = may(open.project, 'edit') && !refused;
  const state: WorkspaceState = {
    ...open,
    place,
    version: open.versions.find(({ number }) => number === place.version),
    doc,
    content,
    inputsHash: hash,
    mayEdit,
    editable: mayEdit && doc === open.live.doc,
    overview,
    // A version's results are its own inputs' by construction.
    current: Boolean(overview) && (place.version !== undefined || (overview?.inputsHash === hash && !typing)),
    typing,
    setTyping,
  };
  return (
    <WorkspaceContext value={state}>
      <PeopleContext value={open.members}>
        <Frame />
      </PeopleContext>
    </WorkspaceContext>
  );
}

/** A version is shown through a document of its own, so that the same forms serve it. */
function AtVersion({ open }: { open: OpenProject }): ReactNode {
  const { version } = usePlace();
  const { ended } = useLiveStatus(open.live);
  const { data: inputs, error } = useQuery(
    useApi().versions.inputs.queryOptions(version ? { projectId: open.project.id, version } : skipToken, {
      staleTime: Infinity,
    }),
  );
  const frozen = useMemo(() => {
    if (!inputs) return undefined;
    const doc = new Y.Doc();
    writeDocument(doc, inputs);
    return doc;
  }, [inputs]);
  if (ended) return <NoAccess reason={ended} userId={open.user.id} projectId={open.project.id} live={open.live} />;
  const doc = version ? frozen : open.live.doc;
  return doc ? <OpenDocument key={version} open={open} doc={doc} /> : <Waiting error={error} />;
}

export function Workspace({ projectId, user }: { projectId: string; user: User }): ReactNode {
  const api = useApi();
  const live = useLiveDocument(projectId, user.id);
  const project = useQuery(api.projects.get.queryOptions({ projectId }));
  const kinds = useQuery(api.kinds.list.queryOptions(undefined, { staleTime: Infinity }));
  const versions = useQuery(api.versions.list.queryOptions({ projectId }));
  const members = useQuery(api.members.list.queryOptions({ projectId }));
  const threads = useQuery(api.threads.list.queryOptions({ projectId }));

  const reason = reasonOf(project.error);
  if (reason === 'signed-out' || reason === 'no-project')
    return <NoAccess reason={reason} userId={user.id} projectId={projectId} live={live} />;
  if (!live || !project.data || !kinds.data || !versions.data || !members.data || !threads.data)
    return <Waiting error={[project, kinds, versions, members, threads].find(({ error }) => error)?.error} />;
  return (
    <AtVersion
      open={{
        user,
        live,
        project: project.data,
        kinds: kinds.data,
        versions: versions.data,
        members: members.data,
        threads: threads.data,
      }}
    />
  );
}
