import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useState, useSyncExternalStore } from 'react';
import { useApi } from '../../_lib/api';
import { useWorkspace } from '../context';
import { LiveDocument, type LiveStatus, type Teammate, type Topic } from './live-document';

/** Opens the project's socket, and fetches again whatever it says has changed. */
export function useLiveDocument(projectId: string): LiveDocument | undefined {
  const [api, queryClient] = [useApi(), useQueryClient()];
  const [live, setLive] = useState<LiveDocument>();
  useEffect(() => {
    const affected = {
      results: [api.results.overview.queryKey({ projectId }), api.review.changes.pathKey()],
      review: [api.results.overview.queryKey({ projectId }), api.review.pathKey(), api.versions.list.pathKey()],
      members: [api.members.pathKey(), api.projects.get.pathKey()],
    };
    const onChanged = (topic?: Topic): void => {
      for (const queryKey of topic ? affected[topic] : [...affected.review, ...affected.members]) {
        // A first fetch that is under way would be left to finish, with an answer from before the change.
        void queryClient.cancelQueries({ queryKey }).then(() => queryClient.invalidateQueries({ queryKey }));
      }
    };
    const opened = new LiveDocument({ origin: location.origin.replace(/^http/, 'ws'), projectId, onChanged });
    const warn = (event: Event): void => {
      if (opened.hasPendingEdits) event.preventDefault();
    };
    addEventListener('beforeunload', warn);
    opened.subscribe(() => opened.status.loaded && setLive(opened));
    return () => opened.closeWhenSaved(() => removeEventListener('beforeunload', warn));
  }, [api, queryClient, projectId]);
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
