import type { Language } from '@bentang/sheet';

/** Each in its own words, so that it can be found from the other. */
export const languageOptions: readonly { value: Language; label: string }[] = [
  { value: 'en', label: 'English' },
  { value: 'id', label: 'Bahasa Indonesia' },
];
