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
import { Button } from '../_ui/button';
import { DeadEnd } from '../_ui/dead-end';
import { useErrorText } from '../_ui/notice';
import { PageTitle } from '../_ui/page-title';
import { WorkspaceContext, type OpenProject, type WorkspaceState } from './context';
import { useContent } from './live/use-content';
import { useLiveDocument, useLiveStatus } from './live/use-live-document';
import { usePlace } from './navigation';
import { Frame } from './shell/frame';

/** The socket says when a result is ready. Asking as well covers a signal that was lost. */
const STALE_POLL_MS = 3000;

function Waiting({ error }: { error?: unknown }): ReactNode {
  const t = useTranslations('common');
  const errorText = useErrorText();
  if (error) return <DeadEnd message={errorText(error)} />;
  return (
    <main className="flex min-h-dvh items-center justify-center gap-2 text-muted" aria-busy>
      <PageTitle />
      <LoaderCircle size={16} className="animate-spin" />
      {t('loading')}
    </main>
  );
}

function NoAccess({ reason }: { reason: 'signed-out' | 'no-project' }): ReactNode {
  const t = useTranslations();
  return (
    <DeadEnd message={t(`refusals.${reason}`)}>
      {reason === 'signed-out' && (
        <Button tone="primary" onClick={() => location.reload()}>
          {t('account.signIn')}
        </Button>
      )}
    </DeadEnd>
  );
}

function OpenDocument({ open, doc }: { open: OpenProject; doc: Y.Doc }): ReactNode {
  const place = usePlace();
  const { refused } = useLiveStatus(open.live);
  const content = useContent(doc);
  const hash = useMemo(() => inputsHash(content), [content]);
  const [typing, setTyping] = useState(false);
  const { data: overview } = useQuery(
    useApi().results.overview.queryOptions(
      { projectId: open.project.id, version: place.version },
      { refetchInterval: ({ state }) => state.data?.inputsHash !== hash && STALE_POLL_MS },
    ),
  );
  const state: WorkspaceState = {
    ...open,
    place,
    version: open.versions.find(({ number }) => number === place.version),
    doc,
    content,
    inputsHash: hash,
    editable: doc === open.live.doc && may(open.project.role, 'edit') && !refused,
    overview: overview ?? undefined,
    // A version's results are its own inputs' by construction.
    current: Boolean(overview) && (place.version !== undefined || (overview?.inputsHash === hash && !typing)),
    typing,
    setTyping,
  };
  return (
    <WorkspaceContext value={state}>
      <Frame />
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
  if (ended) return <NoAccess reason={ended} />;
  const doc = version ? frozen : open.live.doc;
  return doc ? <OpenDocument key={version} open={open} doc={doc} /> : <Waiting error={error} />;
}

export function Workspace({ projectId, user }: { projectId: string; user: User }): ReactNode {
  const api = useApi();
  const live = useLiveDocument(projectId);
  const project = useQuery(api.projects.get.queryOptions({ projectId }));
  const kinds = useQuery(api.kinds.list.queryOptions(undefined, { staleTime: Infinity }));
  const versions = useQuery(api.versions.list.queryOptions({ projectId }));

  const reason = reasonOf(project.error);
  if (reason === 'signed-out' || reason === 'no-project') return <NoAccess reason={reason} />;
  if (!live || !project.data || !kinds.data || !versions.data)
    return <Waiting error={project.error ?? kinds.error ?? versions.error} />;
  return <AtVersion open={{ user, live, project: project.data, kinds: kinds.data, versions: versions.data }} />;
}
