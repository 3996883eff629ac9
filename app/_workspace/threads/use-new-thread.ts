import { useMutation } from '@tanstack/react-query';
import { useApi } from '../../_lib/api';
import { useDraft } from '../../_lib/use-draft';
import { useWorkspace } from '../context';
import { keyOfSubject, type Subject } from './subject';

interface NewThread {
  readonly text: string;
  readonly setText: (text: string) => void;
  readonly start: () => void;
  readonly isPending: boolean;
  readonly error: unknown;
}

export function useNewThread(subject: Subject): NewThread {
  const { project, place, user } = useWorkspace();
  const [text, setText] = useDraft(`${user.id}/${project.id}/${keyOfSubject(subject)}`);
  const { mutate, isPending, error } = useMutation(
    useApi().threads.start.mutationOptions({ onSuccess: () => setText('') }),
  );
  const start = (): void => {
    if (text.trim() !== '' && !isPending)
      mutate({ projectId: project.id, version: place.version, subject, body: text });
  };
  return { text, setText, start, isPending, error };
}
