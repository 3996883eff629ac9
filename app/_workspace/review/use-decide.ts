import { useMutation, useQueryClient } from '@tanstack/react-query';
import { may } from '@/server/projects/roles';
import { barOf, type CheckRef, type DecisionKind } from '@/server/review/state';
import { useApi } from '../../_lib/api';
import { useWorkspace } from '../context';

/** A check in the version on screen, or in the live design. */
export interface AboutCheck extends CheckRef {
  readonly projectId: string;
  readonly version: number | undefined;
}

/** As the reviewer saw it: the server refuses a fingerprint that is not the version's. */
export interface SeenCheck extends CheckRef {
  readonly fingerprint: string;
}

/** What the user may decide in the version on screen. */
export function useRights(): { mayRequest: boolean; mayApprove: boolean } {
  const { project, user, version } = useWorkspace();
  const bar = version && may(project, 'decide') ? barOf(version, user.id) : 'no-reviewer';
  return { mayRequest: bar === undefined || bar === 'not-named', mayApprove: bar === undefined };
}

interface Deciding {
  readonly decide: (kind: DecisionKind, checks: readonly SeenCheck[], note: string) => void;
  readonly isPending: boolean;
  readonly error: unknown;
}

/** `onStillHere` is not called if the user has moved on before the server answers. */
export function useDecide(onDone: () => void, onStillHere?: () => void): Deciding {
  const [api, queryClient] = [useApi(), useQueryClient()];
  const { project, version, live } = useWorkspace();
  const onSuccess = (): void => {
    // Otherwise the socket tells of it.
    if (!live.status.online) void queryClient.invalidateQueries(api.review.pathFilter());
    onDone();
  };
  const { mutate, isPending, error } = useMutation(api.review.decide.mutationOptions({ onSuccess }));
  return {
    isPending,
    error,
    decide(kind, checks, note) {
      const seen = checks.map(({ elementId, checkId, fingerprint }) => ({ elementId, checkId, fingerprint }));
      if (version)
        mutate(
          { projectId: project.id, version: version.number, kind, note, checks: seen },
          { onSuccess: () => onStillHere?.() },
        );
    },
  };
}
