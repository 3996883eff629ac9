const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Without the characters that no document can hold: controls, lone surrogates and non-characters. */
export const printable = (words: string): string => words.replace(/[^\P{Cc}\n]|[\p{Cs}\ufffe\uffff]/gu, ' ');

export const escaped = (words: string): string => printable(words).replace(/[&<>"]/g, (mark) => ENTITIES[mark] ?? '');
