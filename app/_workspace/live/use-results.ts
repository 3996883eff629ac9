import {
  replaceEqualDeep,
  skipToken,
  useQuery,
  useQueryClient,
  type QueryKey,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useMemo } from 'react';
import type { ElementResult, ElementSummary } from '@bentang/project/result';
import { withReview } from '@/server/review/state';
import { useApi, useApiClient } from '../../_lib/api';
import type { Overview } from '../context';
import type { Place } from '../place';

/** The socket says when a result is ready. Asking as well covers a signal that was lost. */
const STALE_POLL_MS = 3000;

const KEPT = { staleTime: Infinity, gcTime: 30_000 };

/** Every element and check of a version, or of the live design, with its state of review. */
export function useOverview(projectId: string, { version, element }: Place, inputsHash: string): Overview | undefined {
  const [api, client, queryClient] = [useApi(), useApiClient(), useQueryClient()];
  const queryKey = api.results.overview.queryKey({ projectId, version });
  const keyOf = (hash: string): QueryKey => api.results.element.queryKey({ projectId, hash });
  const { data: calculation } = useQuery({
    queryKey,
    // The open element's result comes with it, so that the page is drawn once for both.
    async queryFn() {
      const shown = queryClient.getQueryData(queryKey)?.elements.find(({ id }) => id === element)?.hash;
      const before = shown && queryClient.getQueryData(keyOf(shown));
      const held = before ? shown : undefined;
      const found = await client.results.withElement.query({ projectId, version, elementId: element, held });
      // The parts that did not change stay the same objects, and are not drawn again.
      const result = found.element && replaceEqualDeep(before, found.element.result);
      if (found.element)
        await queryClient.prefetchQuery({ queryKey: keyOf(found.element.hash), queryFn: () => result, ...KEPT });
      return found.overview;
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
