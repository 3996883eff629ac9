import { formatNumber, type DecimalMark } from './format';
import { remembered } from './remembered';

export const languages = ['en', 'id'] as const;
export type Language = (typeof languages)[number];

/** Words for a person, in every language. Results carry all of them, so a version reads in either. */
export type Text = Readonly<Record<Language, string>>;

export const decimalMarkOf: Readonly<Record<Language, DecimalMark>> = { en: '.', id: ',' };

export function text(en: string, id: string = en): Text {
  return { en, id };
}

const piecesOf = new Map<string, readonly string[]>();
/** The names are at the odd places. */
const split = (template: string): string[] => template.split(/\{(\w+)\}/);

function filled(template: string, values: Values, language: Language): string {
  const pieces = remembered(piecesOf, template, split);
  let words = pieces[0] ?? '';
  for (let i = 1; i < pieces.length; i += 2) {
    const value = values[pieces[i] ?? ''] ?? `{${pieces[i]}}`;
    if (typeof value === 'number') words += formatNumber(value, decimalMarkOf[language]);
    else words += typeof value === 'string' ? value : value[language];
    words += pieces[i + 1] ?? '';
  }
  return words;
}

type Values = Readonly<Record<string, number | string | Text>>;

/** Replaces each `{name}`, writing numbers as the language does. */
export function fill(template: Text, values: Values): Text {
  return { en: filled(template.en, values, 'en'), id: filled(template.id, values, 'id') };
}
