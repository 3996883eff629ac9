import * as Y from 'yjs';
import { elementsOf, rowOf, watchChanges, type Change } from '@bentang/project/document';

type Step = Y.UndoManager['undoStack'][number];

const whole = (element: string | undefined, row = ''): string => `${element}/${row}`;

/** Undo and redo of the edits made in this tab. Neither ever takes away what a teammate has entered. */
export class History {
  private readonly manager: Y.UndoManager;
  /** The elements and rows that taking a step back would delete. */
  private readonly brought = new WeakMap<Step, Set<string>>();
  private last: readonly Change[] = [];

  constructor(doc: Y.Doc, onChange: () => void) {
    this.manager = new Y.UndoManager([elementsOf(doc), doc.getText('notes')]);
    watchChanges(doc, (changes, { local }) => {
      if (local) this.noteOwn(changes);
      else this.dropStepsUnder(changes);
      onChange();
    });
  }

  can(direction: 'undo' | 'redo'): boolean {
    return this.manager[`${direction}Stack`].length > 0;
  }

  /** Gives what it changed. A value that a teammate has since replaced is passed over. */
  go(direction: 'undo' | 'redo'): readonly Change[] {
    this.last = [];
    this.manager[direction]();
    return this.last;
  }

  private noteOwn(changes: readonly Change[]): void {
    const { manager } = this;
    this.last = changes;
    const step = (manager.undoing ? manager.redoStack : manager.undoStack).at(-1);
    const added = changes.flatMap((change) =>
      change.what === 'added'
        ? whole(change.element)
        : change.what === 'row-added'
          ? whole(change.element, change.key)
          : [],
    );
    if (step) this.brought.set(step, new Set(added));
    // Only typing in notes runs together into one step.
    if (changes.some(({ what }) => what !== 'notes')) manager.stopCapturing();
  }

  private dropStepsUnder(changes: readonly Change[]): void {
    const touched = changes.flatMap((change) => [
      whole(change.element),
      whole(change.element, 'key' in change ? rowOf(change.key) : ''),
    ]);
    for (const stack of ['undoStack', 'redoStack'] as const)
      this.manager[stack] = this.manager[stack].filter(
        (step) => !touched.some((name) => this.brought.get(step)?.has(name)),
      );
  }
}
