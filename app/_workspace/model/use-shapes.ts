import { keepPreviousData, skipToken, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { Described } from '@bentang/documents/model';
import { useApi } from '../../_lib/api';
import { useLast } from '../../_lib/use-last';
import { useWorkspace, type Overview } from '../context';

export interface Shapes {
  readonly described: readonly Described[];
  /** The checks of the very same results. */
  readonly elements: Overview['elements'];
}

/** Shapes and checks arrive apart, and are shown only once they belong together. */
export function useShapes(): [Shapes | undefined, UseQueryResult<unknown, unknown>, isStale: boolean] {
  const { project, place, overview, current } = useWorkspace();
  const query = useQuery(
    useApi().results.shapes.queryOptions(
      overview ? { projectId: project.id, version: place.version, seq: overview.seq } : skipToken,
      { staleTime: place.version ? Infinity : 0, placeholderData: keepPreviousData },
    ),
  );
  const { data } = query;
  const matched = useMemo(() => {
    const described = overview?.elements.flatMap(({ id, kind, status, hash }) => {
      const stored = data?.find((each) => each.hash === hash);
      return stored ? { ...stored, id, kind, status } : [];
    });
    return overview && described?.length === overview.elements.length
      ? { described, elements: overview.elements }
      : undefined;
  }, [overview, data]);
  return [useLast(matched), query, !current || !matched];
}
