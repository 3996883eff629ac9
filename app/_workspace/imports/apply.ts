import type * as Y from 'yjs';
import type { Edit } from '@bentang/documents/imports';
import { keyOf, notesOf, replaceRows, setCell } from '@bentang/project/document';
import { newId } from '../shell/add-linked';

/** One transaction, and so one step to undo. `remark` goes to the element's notes, where a reviewer finds it. */
export function applyImport(doc: Y.Doc, elementId: string, edits: readonly Edit[], remark: string): void {
  doc.transact(() => {
    for (const { path, value } of edits) {
      if (typeof value !== 'object') setCell(doc, elementId, keyOf(...path), value);
      else
        replaceRows(
          doc,
          elementId,
          keyOf(...path),
          value.map((row) => [newId(), row]),
        );
    }
    const notes = notesOf(doc, elementId);
    notes?.insert(notes.length, notes.length > 0 ? `\n\n${remark}` : remark);
  });
}
