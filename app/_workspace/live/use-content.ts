import { useMemo, useSyncExternalStore } from 'react';
import type * as Y from 'yjs';
import { readDocument, watchChanges, type ProjectContent } from '@bentang/project/document';

function storeOf(doc: Y.Doc): { subscribe: (notify: () => void) => () => void; read: () => ProjectContent } {
  let content = readDocument(doc);
  return {
    read: () => content,
    subscribe(notify) {
      // An update may have come between the first reading and now.
      content = readDocument(doc);
      notify();
      return watchChanges(doc, (changes) => {
        const changed = new Set(changes.map(({ element }) => element));
        content = readDocument(
          doc,
          content.elements.filter(({ id }) => !changed.has(id)),
        );
        notify();
      });
    },
  };
}

/** The document as plain data. After a change, the elements that it did not touch are the same objects. */
export function useContent(doc: Y.Doc): ProjectContent {
  const { subscribe, read } = useMemo(() => storeOf(doc), [doc]);
  return useSyncExternalStore(subscribe, read);
}
