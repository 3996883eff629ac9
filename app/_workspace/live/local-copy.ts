import { clearDocument, IndexeddbPersistence } from 'y-indexeddb';
import type { LiveDocument } from './live-document';
import type { OwnEdit } from './own-edits';

// The document is kept in IndexedDB. While a tab has edits that the server lacks, it also keeps a note of that
// in localStorage, which any page can read at once.

/** The server's copy is waited for this long, so that an older one does not flash by. */
const PATIENCE_MS = 1500;
const NOTED_EDITS = 200;

const nameOf = (userId: string, projectId = ''): string => `bentang/${userId}/${projectId}`;
const notesUnder = (name: string): string[] => Object.keys(localStorage).filter((key) => key.startsWith(name));

/** In one project, or in any. */
export function hasUnsentEdits(userId: string, projectId?: string): boolean {
  return notesUnder(nameOf(userId, projectId)).length > 0;
}

/** Of one project, or of all. Edits that were not sent are lost. */
export async function clearLocalCopies(userId: string, projectId?: string): Promise<void> {
  const prefix = nameOf(userId, projectId);
  for (const key of notesUnder(prefix)) localStorage.removeItem(key);
  for (const { name } of await indexedDB.databases()) if (name?.startsWith(prefix)) await clearDocument(name);
}

export function keepLocalCopy(live: LiveDocument, userId: string, projectId: string): void {
  const name = nameOf(userId, projectId);
  const ownNote = `${name}/${live.doc.clientID}`;
  // Read before the copy is: whatever these notes speak of is then in it.
  const inherited = new Map(notesUnder(name).map((key) => [key, localStorage.getItem(key)]));
  const copy = new IndexeddbPersistence(name, live.doc);
  let noted = 0;

  const keepNotes = (): void => {
    if (live.status.saved) {
      for (const [key, seen] of inherited) if (localStorage.getItem(key) === seen) localStorage.removeItem(key);
      inherited.clear();
      localStorage.removeItem(ownNote);
    } else if (live.status.kept && noted !== live.edits) {
      noted = live.edits;
      localStorage.setItem(ownNote, JSON.stringify({ noted, edits: live.own.unsent.slice(-NOTED_EDITS) }));
    }
  };

  void copy.whenSynced.then(() => {
    // Another tab is clearing the copy, and the connection closes under this one.
    copy.db?.addEventListener('versionchange', () => {
      void copy.destroy();
      live.report({ kept: false });
    });
    live.report({ kept: true });
    const notes = [...inherited.values()].map((note) => JSON.parse(note ?? '{}') as { edits?: OwnEdit[] });
    if (notes.length > 0) live.resume(notes.flatMap(({ edits = [] }) => edits));
    live.subscribe(keepNotes);
    keepNotes();
    if (live.doc.getMap('meta').has('format')) setTimeout(() => live.report({ loaded: true }), PATIENCE_MS);
  });
}
