import { uint53 } from 'lib0/random';
import type * as Y from 'yjs';
import type { KindDeclaration } from '@bentang/elements';
import { initialInputs } from '@bentang/elements/fields';
import { addElement, MAX_NAME_LENGTH, readDocument, type ProjectContent } from '@bentang/project/document';
import type { Language } from '@bentang/sheet';

/** Random, since two people may add at the same moment, and long enough for a paste of thousands of rows. */
export const newId = (): string => uint53().toString(36);

/** The name itself, or else with the first number after it that no element has. */
export function freeName({ elements }: ProjectContent, wanted: string): string {
  let name = wanted;
  for (let n = 2; elements.some((element) => element.name === name); n++)
    name = `${wanted.replace(/ \d$/, '').slice(0, MAX_NAME_LENGTH - 4)} ${n}`;
  return name;
}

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
    const name = freeName(readDocument(doc), kind.title[language]);
    const id = `${kind.id}-${newId()}`;
    addElement(doc, { id, kind: kind.id, name, inputs });
    return id;
  });
}
