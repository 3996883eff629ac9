import { languages, type Language, type Text } from '@bentang/sheet';

/** A paragraph: our words, a user's words, or a link to one of our pages. */
export type Paragraph = Text | { readonly quote: string } | { readonly path: string };

export interface Letter {
  readonly to: string;
  /** Null if the reader's is not known. */
  readonly language: Language | null;
  readonly subject: Text;
  readonly body: readonly Paragraph[];
}

const BREAKS = /[\p{Cc}\p{Zl}\p{Zp}]+/u;

/** A name with a line break in it must not pass for a header, or for a paragraph of ours. */
const oneLine = (words: string): string => words.split(BREAKS).join(' ');

function written(paragraph: Paragraph, language: Language, site: string): string {
  if ('path' in paragraph) return new URL(paragraph.path, site).href;
  if (!('quote' in paragraph)) return oneLine(paragraph[language]);
  const lines = paragraph.quote.split(BREAKS).filter(Boolean);
  return lines.map((line) => `> ${line}`).join('\n');
}

/** Plain text, in which nothing that a user wrote can be markup. */
export function render({ language, subject, body }: Letter, site: string): { subject: string; text: string } {
  const chosen = language ? [language] : languages;
  const texts = chosen.map((each) =>
    body
      .map((paragraph) => written(paragraph, each, site))
      .filter(Boolean)
      .join('\n\n'),
  );
  return {
    subject: chosen.map((each) => oneLine(subject[each])).join(' / '),
    text: `${texts.join('\n\n* * *\n\n')}\n`,
  };
}
