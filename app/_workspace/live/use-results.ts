import { skipToken, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { ElementResult, ElementSummary } from '@bentang/project/result';
import { withReview } from '@/server/review/state';
import { useApi } from '../../_lib/api';
import type { Overview } from '../context';

/** The socket says when a result is ready. Asking as well covers a signal that was lost. */
const STALE_POLL_MS = 3000;
const RESULT_KEPT_MS = 30_000;

/** Every element and check of a version, or of the live design, with its state of review. */
export function useOverview(projectId: string, version: number | undefined, inputsHash: string): Overview | undefined {
  const api = useApi();
  const { data: calculation } = useQuery(
    api.results.overview.queryOptions(
      { projectId, version },
      {
        staleTime: version ? Infinity : 0,
        refetchInterval: ({ state }) =>
          (version ? !state.data : state.data?.inputsHash !== inputsHash) && STALE_POLL_MS,
      },
    ),
  );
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
  return useQuery(
    useApi().results.element.queryOptions(summary ? { projectId, hash: summary.hash } : skipToken, {
      staleTime: Infinity,
      gcTime: RESULT_KEPT_MS,
    }),
  );
}
