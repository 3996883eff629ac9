import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { usePreferences } from '../_i18n/provider';
import { Wordmark } from '../_ui/logo';
import { PageTitle } from '../_ui/page-title';
import { Segmented } from '../_ui/segmented';
import { languageOptions } from './language-options';

function GirderSketch(): ReactNode {
  const stiffeners = [0, 45, 105, 170, 235, 300, 365, 425, 470].map((x) => `M${15 + x} 44v40`).join('');
  return (
    <svg viewBox="0 0 500 190" aria-hidden className="w-full max-w-lg fill-none stroke-white">
      <path d="M5 32h490v10H5z" className="fill-white/15" strokeOpacity={0.6} />
      <path d="M10 44h480M10 84h480" strokeWidth={3} />
      <path d={`${stiffeners}M15 86l-8 13h16zM485 86l-8 13h16z`} />
      <path d="M15 120Q250 245 485 120z" className="fill-white/10" strokeOpacity={0.6} />
      <path d="M15 12h470M15 6v12M485 6v12" strokeOpacity={0.5} />
    </svg>
  );
}

export function AccountPage({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const t = useTranslations('account');
  const { language, change } = usePreferences();
  return (
    <div className="grid min-h-dvh lg:grid-cols-2">
      <PageTitle parts={[title]} />
      <main className="flex flex-col p-6">
        <div className="flex items-center justify-between gap-4">
          <Wordmark />
          <Segmented
            label={t('language')}
            value={language}
            options={languageOptions}
            onChange={(chosen) => change({ language: chosen })}
          />
        </div>
        <div className="m-auto grid w-full max-w-xs gap-5 py-10">
          <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
          {children}
        </div>
      </main>
      <aside className="hidden content-center gap-8 bg-accent p-16 text-white lg:grid">
        <GirderSketch />
        <div className="max-w-lg">
          <p className="text-2xl font-semibold tracking-tight">{t('tagline')}</p>
          <p className="mt-3 text-base text-white/85">{t('pitch')}</p>
        </div>
      </aside>
    </div>
  );
}
