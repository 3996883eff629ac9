import type { QueryClient, QueryFilters } from '@tanstack/react-query';

export function refetch(queryClient: QueryClient, filters: readonly QueryFilters[]): void {
  // A first fetch that is under way would be left to finish, with an answer from before the change.
  for (const filter of filters)
    void queryClient.cancelQueries(filter).then(() => queryClient.invalidateQueries(filter));
}
