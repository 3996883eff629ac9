import '@fontsource-variable/inter';
import 'katex/dist/katex.min.css';
import './globals.css';
import { cookies, headers } from 'next/headers';
import type { ReactNode } from 'react';
import { PREFERENCES_COOKIE, readPreferences } from './_i18n/preferences';
import { PreferencesProvider } from './_i18n/provider';
import { ApiProvider } from './_lib/api';

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const cookie = (await cookies()).get(PREFERENCES_COOKIE)?.value;
  const preferences = readPreferences(cookie, (await headers()).get('accept-language'));
  return (
    <html lang={preferences.language}>
      <body>
        <PreferencesProvider initial={preferences}>
          <ApiProvider>{children}</ApiProvider>
        </PreferencesProvider>
      </body>
    </html>
  );
}
