import { useQueryClient, type Query } from '@tanstack/react-query';
import { useEffect, useState, useSyncExternalStore } from 'react';
import type { Findings } from '@/server/claims/findings';
import { useApi } from '../../_lib/api';
import { refetch } from '../../_lib/refetch';
import { useWorkspace } from '../context';
import { LiveDocument, type LiveStatus, type Teammate, type Topic } from './live-document';
import { keepLocalCopy } from './local-copy';

const mayHaveClaims = ({ state }: Query): boolean => (state.data as Findings | undefined)?.claims.length !== 0;

/** Opens the project's socket, and fetches again whatever it says has changed. */
export function useLiveDocument(projectId: string, userId: string): LiveDocument | undefined {
  const [api, queryClient] = [useApi(), useQueryClient()];
  const [live, setLive] = useState<LiveDocument>();
  useEffect(() => {
    const atLive = { projectId, version: undefined };
    const affected = {
      results: [
        { ...api.results.overview.queryFilter(atLive), exact: true },
        { ...api.review.states.queryFilter(atLive), exact: true },
        { ...api.claims.list.queryFilter(atLive), exact: true, predicate: mayHaveClaims },
        api.review.changes.pathFilter(),
        api.versions.compare.pathFilter(),
        api.audit.list.pathFilter(),
      ],
      review: [api.review.pathFilter(), api.versions.list.pathFilter(), api.audit.list.pathFilter()],
      claims: [api.claims.pathFilter(), api.audit.list.pathFilter()],
      threads: [api.threads.pathFilter()],
      members: [
        ...[api.members, api.invitations].map((router) => router.pathFilter()),
        ...[api.projects.get, api.versions.reviewers, api.audit.list].map((query) => query.pathFilter()),
      ],
    };
    const onChanged = (topic?: Topic): void =>
      refetch(queryClient, topic ? affected[topic] : Object.values(affected).flat());
    const opened = new LiveDocument({ origin: location.origin.replace(/^http/, 'ws'), projectId, onChanged });
    keepLocalCopy(opened, userId, projectId);
    const warn = (event: Event): void => {
      if (opened.hasPendingEdits && !opened.status.kept) event.preventDefault();
    };
    addEventListener('beforeunload', warn);
    opened.subscribe(() => opened.status.loaded && setLive(opened));
    return () => opened.closeWhenSaved(() => removeEventListener('beforeunload', warn));
  }, [api, queryClient, projectId, userId]);
  return live;
}

export function useLiveStatus(live: LiveDocument): LiveStatus {
  return useSyncExternalStore(live.subscribe, () => live.status);
}

/** The other people who have the project open, once for each tab. */
export function useTeammates(): readonly Teammate[] {
  const { live, user } = useWorkspace();
  return useSyncExternalStore(live.subscribe, () => live.teammates).filter((each) => each.user.id !== user.id);
}

export function peopleOf(teammates: readonly Teammate[]): Teammate['user'][] {
  return [...new Map(teammates.map(({ user }) => [user.id, user])).values()];
}
