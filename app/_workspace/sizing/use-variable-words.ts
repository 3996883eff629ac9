import { nameOf } from '@bentang/project/document';
import { useWorkspace } from '../context';
import { useInputWords } from '../versions/use-input-words';

/** Puts an input into words, after its element's name where that is not the one being sized. */
export function useVariableWords(
  elementId: string,
): (input: { element: string; path: string }) => ReturnType<ReturnType<typeof useInputWords>> {
  const { content } = useWorkspace();
  const wordsFor = useInputWords();
  return ({ element, path }) => {
    const words = wordsFor(content.elements.find(({ id }) => id === element)?.kind, path);
    return element === elementId ? words : { ...words, label: `${nameOf(content, element)} › ${words.label}` };
  };
}
