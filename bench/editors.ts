import * as Y from 'yjs';
import { setCell } from '@bentang/project/document';

interface Travelling {
  readonly from: Y.Doc;
  readonly clock: number;
  readonly started: number;
  waiting: number;
  arrived(ms: number): void;
}

/** The documents of everyone in one project, with the edits that some of them still lack. */
export class Editors {
  private readonly lacking = new Map<Y.Doc, Set<Travelling>>();
  private count = 0;

  constructor(readonly docs: readonly Y.Doc[]) {
    for (const doc of docs) {
      const lacking = new Set<Travelling>();
      this.lacking.set(doc, lacking);
      doc.on('afterTransaction', ({ afterState }) => {
        for (const edit of lacking) {
          if ((afterState.get(edit.from.clientID) ?? 0) < edit.clock) continue;
          lacking.delete(edit);
          if (--edit.waiting === 0) edit.arrived(performance.now() - edit.started);
        }
      });
    }
  }

  /** Changes the girder, and gives the ms until the last teammate has that. */
  edit(from: Y.Doc): Promise<number> {
    const started = performance.now();
    const turn = this.count++;
    const [key, value] = turn % 2 === 0 ? ['web.depth', 1200 + (turn % 401)] : ['weld.leg', 5 + (turn % 397) / 100];
    setCell(from, 'girder', key, value);
    const clock = Y.getState(from.store, from.clientID);
    return new Promise((arrived) => {
      const edit = { from, clock, started, waiting: this.docs.length - 1, arrived };
      for (const [doc, lacking] of this.lacking) if (doc !== from) lacking.add(edit);
    });
  }
}
