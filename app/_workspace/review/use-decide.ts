import { useMutation } from '@tanstack/react-query';
import type { CheckSummary } from '@bentang/sheet';
import { may } from '@/server/projects/roles';
import type { DecisionKind } from '@/server/review/state';
import { useApi } from '../../_lib/api';
import { useWorkspace } from '../context';

/** A check in the version on screen, or in the live design. */
export interface AboutCheck {
  readonly projectId: string;
  readonly version: number | undefined;
  readonly elementId: string;
  readonly checkId: string;
}

export function useMayDecide(): boolean {
  const { project, user, version } = useWorkspace();
  return may(project.role, 'decide') && version !== undefined && !version.contributors.includes(user.id);
}

interface Deciding {
  /** `checks` are as the reviewer saw them: the server refuses a fingerprint that is not the version's. */
  readonly decide: (kind: DecisionKind, checks: readonly CheckSummary[], note: string) => void;
  readonly isPending: boolean;
  readonly error: unknown;
}

export function useDecide(elementId: string, onSuccess: () => void): Deciding {
  const { project, version } = useWorkspace();
  const { mutate, isPending, error } = useMutation(useApi().review.decide.mutationOptions({ onSuccess }));
  return {
    isPending,
    error,
    decide(kind, checks, note) {
      if (!version) return;
      const seen = checks.map(({ id, fingerprint }) => ({ elementId, checkId: id, fingerprint }));
      mutate({ projectId: project.id, version: version.number, kind, note, checks: seen });
    },
  };
}
