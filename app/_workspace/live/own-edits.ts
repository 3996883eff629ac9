import type * as Y from 'yjs';
import { cellOf, rowOf, watchChanges, type CellValue } from '@bentang/project/document';

/** After this long, a teammate's change to a cell is their next step and no longer a clash. */
const REMEMBERED_MS = 10 * 60_000;

export interface OwnEdit {
  readonly element: string;
  readonly key: string;
  readonly value: CellValue;
}

export interface Overwrite extends OwnEdit {
  /** Nothing if the cell's row or element was deleted. */
  readonly theirs: CellValue | undefined;
  readonly by: string | undefined;
}

const nameOf = ({ element, key }: OwnEdit): string => `${element}/${key}`;

/** Remembers the values entered here, to tell their author when one does not last. */
export class OwnEdits {
  overwritten: readonly Overwrite[] = [];
  private readonly edits = new Map<string, OwnEdit & { savedAt?: number }>();

  /** `authorOf` names the person behind a Yjs client, if they are here. */
  constructor(
    private readonly doc: Y.Doc,
    authorOf: (client: number) => string | undefined,
    private readonly onChange: () => void,
  ) {
    watchChanges(doc, (changes, { local, beforeState, afterState }) => {
      if (local) {
        for (const change of changes)
          if (change.what === 'set') this.adopt({ element: change.element, key: change.key, value: change.after });
        const replaced = this.overwritten.filter((each) => this.edits.has(nameOf(each)));
        this.takeLost();
        return this.dismiss(replaced);
      }
      const [writer, other] = [...afterState].filter(([client, clock]) => clock > (beforeState.get(client) ?? 0));
      this.review(writer && !other ? authorOf(writer[0]) : undefined);
    });
  }

  get unsent(): OwnEdit[] {
    return [...this.edits.values()].filter(({ savedAt }) => savedAt === undefined);
  }

  adopt(edit: OwnEdit): void {
    this.edits.set(nameOf(edit), { ...edit });
  }

  markSaved(): void {
    for (const edit of this.edits.values()) edit.savedAt ??= Date.now();
  }

  /** Reports the edits that the document no longer holds. */
  review(by?: string): void {
    const lost = this.takeLost().map((edit) => ({ ...edit, by }));
    if (lost.length === 0) return;
    this.overwritten = [...this.overwritten, ...lost];
    this.onChange();
  }

  dismiss(overwrites: readonly Overwrite[]): void {
    if (overwrites.length === 0) return;
    this.overwritten = this.overwritten.filter((each) => !overwrites.includes(each));
    this.onChange();
  }

  private takeLost(): Omit<Overwrite, 'by'>[] {
    return [...this.edits].flatMap(([name, { element, key, value, savedAt }]) => {
      const isOld = savedAt !== undefined && Date.now() - savedAt > REMEMBERED_MS;
      const theirs =
        cellOf(this.doc, element, rowOf(key) ?? key) === undefined ? undefined : cellOf(this.doc, element, key);
      if (isOld || theirs !== value) this.edits.delete(name);
      return isOld || theirs === value ? [] : { element, key, value, theirs };
    });
  }
}
