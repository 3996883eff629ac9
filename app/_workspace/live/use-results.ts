import { skipToken, useQuery, useQueryClient, type UseQueryResult } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { ElementResult, ElementSummary } from '@bentang/project/result';
import { withReview } from '@/server/review/state';
import { useApi, useApiClient } from '../../_lib/api';
import type { Overview } from '../context';
import type { Place } from '../place';

/** The socket says when a result is ready. Asking as well covers a signal that was lost. */
const STALE_POLL_MS = 3000;
const RESULT_AWAITED_MS = 100;

const KEPT = { staleTime: Infinity, gcTime: 30_000 };

/** Every element and check of a version, or of the live design, with its state of review. */
export function useOverview(projectId: string, { version, element }: Place, inputsHash: string): Overview | undefined {
  const [api, client, queryClient] = [useApi(), useApiClient(), useQueryClient()];
  const { data: calculation } = useQuery({
    queryKey: api.results.overview.queryKey({ projectId, version }),
    async queryFn() {
      const found = await client.results.overview.query({ projectId, version });
      const open = found?.elements.find(({ id }) => id === element);
      // If the open element's result comes soon, the page is drawn once for both.
      if (open) {
        const fetched = queryClient.prefetchQuery(
          api.results.element.queryOptions({ projectId, hash: open.hash }, KEPT),
        );
        await Promise.race([fetched, new Promise((resolve) => setTimeout(resolve, RESULT_AWAITED_MS))]);
      }
      return found;
    },
    staleTime: version ? Infinity : 0,
    refetchInterval: ({ state }) => (version ? !state.data : state.data?.inputsHash !== inputsHash) && STALE_POLL_MS,
  });
  const { data: states } = useQuery(
    api.review.states.queryOptions(
      { projectId, version },
      { refetchInterval: ({ state }) => !state.data && STALE_POLL_MS },
    ),
  );
  return useMemo(
    () => (calculation && states ? { ...calculation, elements: withReview(calculation.elements, states) } : undefined),
    [calculation, states],
  );
}

export function useElementResult(
  projectId: string,
  summary: ElementSummary | undefined,
): UseQueryResult<ElementResult, unknown> {
  return useQuery(useApi().results.element.queryOptions(summary ? { projectId, hash: summary.hash } : skipToken, KEPT));
}
