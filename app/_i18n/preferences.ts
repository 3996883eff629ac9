import { decimalMarkOf, languages, type DecimalMark, type Language } from '@bentang/sheet';

export interface Preferences {
  readonly language: Language;
  /** Left out, it follows the language. */
  readonly mark?: DecimalMark;
}

export const PREFERENCES_COOKIE = 'bentang-preferences';

const MARK_NAMES = { '.': 'point', ',': 'comma' } as const;

export const decimalMarks: readonly DecimalMark[] = ['.', ','];
export const markOf = ({ language, mark }: Preferences): DecimalMark => mark ?? decimalMarkOf[language];

export function writePreferences({ language, mark }: Preferences): string {
  return mark ? `${language}-${MARK_NAMES[mark]}` : language;
}

/** Before any choice is made, the language is the first of ours that the browser asks for. */
export function readPreferences(cookie: string | undefined, acceptLanguage: string | null): Preferences {
  const [chosen, markName] = cookie?.split('-') ?? [];
  const asked = (acceptLanguage ?? '').split(',').map((entry) => entry.trim().split(/[-;]/)[0]?.toLowerCase());
  const [language = 'en'] = [chosen, ...asked].flatMap((tag) => languages.filter((each) => each === tag));
  return { language, mark: decimalMarks.find((mark) => MARK_NAMES[mark] === markName) };
}
