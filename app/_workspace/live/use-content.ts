import { useMemo, useSyncExternalStore } from 'react';
import type * as Y from 'yjs';
import { readDocument, type ProjectContent } from '@bentang/project/document';

function storeOf(doc: Y.Doc): { subscribe: (notify: () => void) => () => void; read: () => ProjectContent } {
  let content = readDocument(doc);
  return {
    read: () => content,
    subscribe(notify) {
      const refresh = (): void => {
        content = readDocument(doc);
        notify();
      };
      doc.on('update', refresh);
      // An update may have come between the first reading and now.
      refresh();
      return () => doc.off('update', refresh);
    },
  };
}

/** The document as plain data, read again after each change. */
export function useContent(doc: Y.Doc): ProjectContent {
  const { subscribe, read } = useMemo(() => storeOf(doc), [doc]);
  return useSyncExternalStore(subscribe, read);
}
