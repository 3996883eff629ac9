import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { buttonClasses } from './button';
import { Logo } from './logo';
import { PageTitle } from './page-title';

/** A whole page that says why there is nothing to show, with a way out. */
export function DeadEnd({ message, children }: { message: string; children?: ReactNode }): ReactNode {
  const t = useTranslations('projects');
  return (
    <main className="grid min-h-dvh content-center justify-items-center gap-4 p-6 text-center">
      <PageTitle />
      <Logo size={36} />
      <h1 className="max-w-md text-base">{message}</h1>
      <div className="flex gap-2">
        {children}
        <Link href="/" className={buttonClasses('plain')}>
          {t('all')}
        </Link>
      </div>
    </main>
  );
}
