'use client';

import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createTRPCClient, httpBatchLink, isTRPCClientError } from '@trpc/client';
import type { inferRouterOutputs } from '@trpc/server';
import { createTRPCContext } from '@trpc/tanstack-react-query';
import { useState, type ReactNode } from 'react';
import { LIMITS } from '@/server/api/limits';
import type { AppRouter } from '@/server/api/router';
import type { RefusalReason } from '@/server/refusal';

const { TRPCProvider, useTRPC, useTRPCClient } = createTRPCContext<AppRouter>();

export const useApi = useTRPC;
export const useApiClient = useTRPCClient;
export type Outputs = inferRouterOutputs<AppRouter>;

export function reasonOf(error: unknown): RefusalReason | undefined {
  return isTRPCClientError<AppRouter>(error) ? error.data?.reason : undefined;
}

function createQueryClient(): QueryClient {
  // The server may be on this very computer, so the browser's idea of being offline is ignored.
  const networkMode = 'always';
  return new QueryClient({
    defaultOptions: {
      queries: { networkMode, staleTime: 0, retry: (failures, error) => failures < 2 && !reasonOf(error) },
      mutations: { networkMode },
    },
  });
}

export function ApiProvider({ children }: { children: ReactNode }): ReactNode {
  const [queryClient] = useState(createQueryClient);
  const [client] = useState(() =>
    createTRPCClient<AppRouter>({
      links: [httpBatchLink({ url: '/api/trpc', maxURLLength: 4000, maxItems: LIMITS.batch })],
    }),
  );
  return (
    <QueryClientProvider client={queryClient}>
      <TRPCProvider trpcClient={client} queryClient={queryClient}>
        {children}
      </TRPCProvider>
    </QueryClientProvider>
  );
}
