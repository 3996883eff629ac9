import * as Y from 'yjs';
import { ELEMENT_ID } from '../project';
import { movedKey, plain, rowOf, type CellValue } from './cells';
import { elementsOf } from './read';

/** One thing that an edit did. The audit log stores these, so fields may be added but not changed. */
export type Change =
  | { readonly what: 'notes'; readonly element?: string }
  /** `other`: its order, its assumed marks, or something that no form writes. */
  | { readonly what: 'added' | 'deleted' | 'other'; readonly element: string }
  | { readonly what: 'renamed'; readonly element: string; readonly before: CellValue }
  | { readonly what: 'row-added' | 'row-deleted' | 'row-moved'; readonly element: string; readonly key: string }
  | {
      readonly what: 'set';
      readonly element: string;
      readonly key: string;
      readonly before: CellValue;
      readonly after: CellValue;
    };

type Event = Y.YEvent<Y.AbstractType<unknown>>;

function cellChanges(element: string, { keys, target }: Event): Change[] {
  return [...keys].flatMap(([key, { action, oldValue }]): Change[] => {
    const row = rowOf(key);
    if (row !== undefined && key === row && action !== 'update')
      return [{ what: action === 'add' ? 'row-added' : 'row-deleted', element, key }];
    if (row !== undefined && keys.get(row)?.action === 'delete') return [];
    if (row !== undefined && (key === row || key === movedKey(row))) return [{ what: 'row-moved', element, key: row }];
    const after: unknown = target instanceof Y.Map ? target.get(key) : undefined;
    return [{ what: 'set', element, key, before: plain(oldValue), after: plain(after) }];
  });
}

function changesIn(event: Event): Change[] {
  const [element, part] = event.path.map(String);
  if (element === undefined) {
    return [...event.keys].flatMap(([id, { action }]): Change[] => [
      ...(action === 'add' ? [] : [{ what: 'deleted', element: id } as const]),
      ...(action === 'delete' ? [] : [{ what: 'added', element: id } as const]),
    ]);
  }
  if (part === 'cells') return cellChanges(element, event);
  if (part !== undefined) return [{ what: part === 'notes' ? 'notes' : 'other', element }];
  return [...event.keys].map(([key, { oldValue }]) =>
    key === 'name' ? { what: 'renamed', element, before: plain(oldValue) } : { what: 'other', element },
  );
}

/** Tells what each transaction did, whoever made it. Gives the function that stops it. */
export function watchChanges(doc: Y.Doc, report: (changes: Change[], transaction: Y.Transaction) => void): () => void {
  const [elements, notes] = [elementsOf(doc), doc.getText('notes')];
  let found: Change[] = [];
  // An event's old values can be read only while it is being delivered.
  const onElements = (events: Event[]): void => void (found = found.concat(events.flatMap(changesIn)));
  const onNotes = (): void => void found.push({ what: 'notes' });
  const flush = (transaction: Y.Transaction): void => {
    const all = found.filter(({ element }) => element === undefined || ELEMENT_ID.test(element));
    const described = new Set(all.filter(({ what }) => what !== 'other').map(({ element }) => element));
    found = [];
    if (all.length > 0)
      report(
        all.filter(({ what, element }) => what !== 'other' || !described.has(element)),
        transaction,
      );
  };
  elements.observeDeep(onElements);
  notes.observe(onNotes);
  doc.on('afterTransaction', flush);
  return () => {
    elements.unobserveDeep(onElements);
    notes.unobserve(onNotes);
    doc.off('afterTransaction', flush);
  };
}
