import { uint32 } from 'lib0/random';
import type * as Y from 'yjs';
import type { KindDeclaration } from '@bentang/elements';
import { initialInputs } from '@bentang/elements/fields';
import { addElement, readDocument } from '@bentang/project/document';
import type { Language } from '@bentang/sheet';

/** Random, since two people may add at the same moment. */
export const newId = (): string => uint32().toString(36);

/** Adds an element, linked to the latest of each kind that it needs. Those that the project lacks are added first. */
export function addLinked(
  doc: Y.Doc,
  kind: KindDeclaration,
  kinds: readonly KindDeclaration[],
  language: Language,
): string {
  const linkTo = (wanted: readonly string[]): string | undefined => {
    const present = readDocument(doc).elements.findLast((element) => wanted.includes(element.kind));
    const missing = kinds.find(({ id }) => wanted.includes(id));
    return present?.id ?? (missing && addLinked(doc, missing, kinds, language));
  };
  return doc.transact(() => {
    const inputs = initialInputs(kind.inputs, linkTo);
    const taken = new Set(readDocument(doc).elements.map(({ name }) => name));
    let name = kind.title[language];
    for (let n = 2; taken.has(name); n++) name = `${kind.title[language]} ${n}`;
    const id = `${kind.id}-${newId()}`;
    addElement(doc, { id, kind: kind.id, name, inputs });
    return id;
  });
}
