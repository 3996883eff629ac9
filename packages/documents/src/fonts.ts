import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const pathOf = (face: string): string =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/DejaVuSans${face}.ttf`);

/** The faces that documents are set in, the same on every machine. */
export const fontFiles = (): string[] => ['Condensed', 'Condensed-Bold'].map(pathOf);

/** The ranges of a TrueType font's character map, from its subtable of format 12. */
function rangesOf(font: Buffer): (readonly [number, number])[] {
  const cmap = font.readUInt32BE(font.indexOf('cmap') + 8);
  const subtables = Array.from(
    { length: font.readUInt16BE(cmap + 2) },
    (_, i) => cmap + font.readUInt32BE(cmap + 8 + 8 * i),
  );
  const at = subtables.find((start) => font.readUInt16BE(start) === 12);
  if (at === undefined) throw new Error('The font has no full character map');
  return Array.from({ length: font.readUInt32BE(at + 12) }, (_, i) => [
    font.readUInt32BE(at + 16 + 12 * i),
    font.readUInt32BE(at + 20 + 12 * i),
  ]);
}

export const codeOf = (character: string): string =>
  `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;

/** Writes each character that has no glyph as its code, and remembers it. */
export class Glyphs {
  readonly missing = new Set<string>();
  private readonly faces = fontFiles().map((file) => rangesOf(readFileSync(file)));

  readonly cover = (words: string): string =>
    words.replace(/[^\n -~]/gu, (character) => {
      const code = character.codePointAt(0) ?? 0;
      if (this.faces.every((ranges) => ranges.some(([first, last]) => first <= code && code <= last))) return character;
      this.missing.add(character);
      return `[${codeOf(character)}]`;
    });
}
