'use client';

import { IntlProvider } from 'next-intl';
import { createContext, useMemo, useState, type ReactNode } from 'react';
import type { DecimalMark, Language } from '@bentang/sheet';
import { useProvided } from '../_lib/use-provided';
import { en } from './en';
import { id } from './id';
import { markOf, PREFERENCES_COOKIE, writePreferences, type Preferences } from './preferences';

declare module 'next-intl' {
  interface AppConfig {
    Locale: Language;
    Messages: typeof en;
  }
}

const YEAR_SECONDS = 365 * 24 * 3600;
const messages = { en, id };

interface PreferencesState {
  readonly language: Language;
  readonly mark: DecimalMark;
  readonly change: (change: Partial<Preferences>) => void;
}

const PreferencesContext = createContext<PreferencesState | undefined>(undefined);

export const usePreferences = (): PreferencesState => useProvided(PreferencesContext);

export function PreferencesProvider({ initial, children }: { initial: Preferences; children: ReactNode }): ReactNode {
  const [preferences, setPreferences] = useState(initial);
  const state = useMemo<PreferencesState>(
    () => ({
      language: preferences.language,
      mark: markOf(preferences),
      change(change) {
        const next = { ...preferences, ...change };
        const secure = location.protocol === 'https:' ? '; secure' : '';
        document.cookie = `${PREFERENCES_COOKIE}=${writePreferences(next)}; path=/; max-age=${YEAR_SECONDS}; samesite=lax${secure}`;
        document.documentElement.lang = next.language;
        setPreferences(next);
      },
    }),
    [preferences],
  );
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  return (
    <PreferencesContext value={state}>
      <IntlProvider locale={state.language} messages={messages[state.language]} timeZone={timeZone}>
        {children}
      </IntlProvider>
    </PreferencesContext>
  );
}
