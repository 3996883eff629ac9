import { formatNumber, type DecimalMark } from './format';

export const languages = ['en', 'id'] as const;
export type Language = (typeof languages)[number];

/** Words for a person, in every language. Results carry all of them, so a version reads in either. */
export type Text = Readonly<Record<Language, string>>;

export const decimalMarkOf: Readonly<Record<Language, DecimalMark>> = { en: '.', id: ',' };

export function text(en: string, id: string = en): Text {
  return { en, id };
}

/** Replaces each `{name}`, writing numbers as the language does. */
export function fill(template: Text, values: Readonly<Record<string, number | string | Text>>): Text {
  const inLanguage = (language: Language): string =>
    template[language].replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      const value = values[name];
      if (value === undefined) return placeholder;
      if (typeof value === 'number') return formatNumber(value, decimalMarkOf[language]);
      return typeof value === 'string' ? value : value[language];
    });
  return { en: inLanguage('en'), id: inLanguage('id') };
}
