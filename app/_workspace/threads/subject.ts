import { useWorkspace, type Thread } from '../context';
import type { Place } from '../place';

export type Subject = Pick<Thread, 'elementId' | 'kind' | 'subjectId'>;

export const keyOfSubject = ({ elementId, kind, subjectId }: Subject): string => `${elementId}/${kind}/${subjectId}`;

const indexes = new WeakMap<readonly Thread[], Map<string, Thread[]>>();

/** Every row of a long list asks, so the threads are indexed once. */
export function useThreads(subject: Subject): readonly Thread[] {
  return threadsAbout(useWorkspace().threads, subject);
}

function threadsAbout(threads: readonly Thread[], subject: Subject): readonly Thread[] {
  let index = indexes.get(threads);
  if (!index) {
    index = new Map();
    for (const thread of threads) index.set(keyOfSubject(thread), [...(index.get(keyOfSubject(thread)) ?? []), thread]);
    indexes.set(threads, index);
  }
  return index.get(keyOfSubject(subject)) ?? [];
}

export function placeOfSubject({ elementId: element, kind, subjectId }: Subject): Place {
  return { element, [kind === 'input' ? 'field' : kind]: subjectId };
}
