import { skipToken, useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { inputsHash } from '@bentang/project/document';
import type { AidStatus } from '@/server/aids/aids';
import type { AidOrder, AidResult, AidSort } from '@/server/aids/sorts';
import { reasonOf, useApi } from '../../_lib/api';
import { useWorkspace } from '../context';
import { useLiveStatus } from '../live/use-live-document';

const POLL_MS = 300;

export interface AidRun {
  /** Nothing until it is started. */
  readonly status: Omit<AidStatus, 'result'> | undefined;
  readonly isBusy: boolean;
  /** The server works from saved inputs, so a start should wait while this holds. */
  readonly isBehind: boolean;
  /** The inputs on screen are no longer those that it worked from. */
  readonly isStale: boolean;
  readonly error: unknown;
  readonly cancel: () => void;
}

export interface TypedAidRun<Sort extends AidSort> extends AidRun {
  readonly result: AidResult<Sort> | undefined;
  /** Takes the place of the run before. */
  readonly start: (order: AidOrder<Sort>) => void;
  readonly reset: () => void;
}

const isUnfinished = (status?: Pick<AidStatus, 'stage'>): boolean =>
  !status || status.stage === 'waiting' || status.stage === 'running';

/** Runs one design aid at a time on the design on screen. Leaving cancels it. */
export function useAid<Sort extends AidSort>(sort: Sort): TypedAidRun<Sort> {
  const api = useApi();
  const { project, version, content, live } = useWorkspace();
  const projectId = project.id;
  const { saved } = useLiveStatus(live);
  const starting = useMutation(api.aids.start.mutationOptions());
  const { mutate: cancelJob } = useMutation(api.aids.cancel.mutationOptions());
  const [id, setId] = useState<string>();
  // A start that is answered after the user has moved on is cancelled.
  const turn = useRef(0);
  const { data: status, error } = useQuery(
    api.aids.status.queryOptions(id ? { projectId, id } : skipToken, {
      refetchIntervalInBackground: true,
      refetchOnWindowFocus: false,
      refetchOnReconnect: false,
      refetchInterval: ({ state }) => (isUnfinished(state.data) && !reasonOf(state.error) ? POLL_MS : false),
    }),
  );
  useEffect(() => () => void turn.current++, []);
  useEffect(() => (id ? () => cancelJob({ projectId, id }) : undefined), [cancelJob, projectId, id]);

  const reset = (): void => {
    turn.current++;
    setId(undefined);
    starting.reset();
  };
  return {
    status,
    result: status?.stage === 'done' ? (status.result as AidResult<Sort>) : undefined,
    isBusy: starting.isPending || (id !== undefined && isUnfinished(status) && !reasonOf(error)),
    isBehind: !version && !saved,
    isStale: status !== undefined && status.inputsHash !== inputsHash(content),
    error: starting.error ?? error,
    reset,
    cancel: () => (id ? cancelJob({ projectId, id }) : reset()),
    start(order) {
      reset();
      const mine = turn.current;
      starting.mutateAsync({ projectId, version: version?.number, sort, order }).then(
        (job) => (mine === turn.current ? setId(job.id) : cancelJob({ projectId, id: job.id })),
        // The mutation holds the error.
        () => undefined,
      );
    },
  };
}
