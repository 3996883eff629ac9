import { useMutation, useQuery, useQueryClient, type UseQueryResult } from '@tanstack/react-query';
import type { Claim, ClaimSubject } from '@bentang/project/claims';
import type { Findings } from '@/server/claims/findings';
import { may } from '@/server/projects/roles';
import { useApi } from '../../_lib/api';
import { useWorkspace } from '../context';

/** Long enough to go from one check to the next. */
const KEPT_MS = 5000;

export interface Claims {
  readonly query: Pick<UseQueryResult<unknown, unknown>, 'error' | 'refetch'>;
  /** Nothing until they have been held against a result. */
  readonly claims: Findings['claims'] | undefined;
  readonly isStale: boolean;
  readonly mayEnter: boolean;
}

/** Fetched only while something on screen shows them. The socket says when they change. */
export function useClaims(): Claims {
  const { project, place, overview, current } = useWorkspace();
  const query = useQuery(
    useApi().claims.list.queryOptions(
      { projectId: project.id, version: place.version },
      { staleTime: Infinity, gcTime: KEPT_MS },
    ),
  );
  const { claims, inputsHash } = query.data ?? {};
  const isEmpty = claims?.length === 0;
  return {
    query,
    claims: inputsHash || isEmpty ? claims : undefined,
    isStale: !isEmpty && (!current || inputsHash !== overview?.inputsHash),
    mayEnter: may(project, 'comment'),
  };
}

export interface ClaimEdits {
  readonly entered?: readonly Claim[];
  readonly removed?: readonly ClaimSubject[];
}

export function useClaimEdits(onDone?: () => void): {
  readonly save: (edits: ClaimEdits) => void;
  readonly isPending: boolean;
  readonly error: unknown;
} {
  const [api, queryClient] = [useApi(), useQueryClient()];
  const projectId = useWorkspace().project.id;
  const enter = useMutation(api.claims.enter.mutationOptions());
  const remove = useMutation(api.claims.remove.mutationOptions());
  const { mutate, isPending, error } = useMutation({
    async mutationFn({ entered = [], removed = [] }: ClaimEdits) {
      if (entered.length > 0) await enter.mutateAsync({ projectId, claims: [...entered] });
      for (const { element, on, id } of removed) await remove.mutateAsync({ projectId, subject: { element, on, id } });
      void queryClient.invalidateQueries(api.claims.list.pathFilter());
    },
    onSuccess: onDone,
  });
  return { save: mutate, isPending, error };
}
