// The browser imports this file too, to mark the same mentions that the server notifies.

export interface Piece<Person> {
  readonly text: string;
  /** Empty for plain text. Two people may share a name. */
  readonly mentioned: readonly Person[];
}

const continuesWord = (character: string | undefined): boolean => /[\p{L}\p{N}]/u.test(character ?? '');

/** Splits text at each `@Name`, in any case of letters. The longest name that fits wins. */
export function withMentions<Person extends { readonly name: string }>(
  text: string,
  people: readonly Person[],
): Piece<Person>[] {
  const pieces: Piece<Person>[] = [];
  let done = 0;
  for (const { index: at } of text.matchAll(/@/g)) {
    if (at < done || continuesWord(text[at - 1])) continue;
    const fitting = people.filter(({ name }) => {
      const end = at + 1 + name.length;
      return text.slice(at + 1, end).toLowerCase() === name.toLowerCase() && !continuesWord(text[end]);
    });
    if (fitting.length === 0) continue;
    const longest = Math.max(...fitting.map(({ name }) => name.length));
    const mentioned = fitting.filter(({ name }) => name.length === longest);
    pieces.push({ text: text.slice(done, at), mentioned: [] }, { text: text.slice(at, at + 1 + longest), mentioned });
    done = at + 1 + longest;
  }
  return [...pieces, { text: text.slice(done), mentioned: [] }];
}
