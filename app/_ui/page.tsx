import { LoaderCircle, type LucideIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from './button';
import { classes } from './classes';
import { Notice, useErrorText } from './notice';

interface PageProps {
  readonly title: string;
  readonly about?: ReactNode;
  readonly actions?: ReactNode;
  readonly wide?: boolean;
  readonly children: ReactNode;
}

/** A page that scrolls within the workspace. */
export function Page({ title, about, actions, wide, children }: PageProps): ReactNode {
  return (
    <div className="relative flex-1 overflow-y-auto">
      <div className={classes('mx-auto grid grid-cols-1 gap-6 p-4 sm:p-8', wide ? 'max-w-6xl' : 'max-w-4xl')}>
        <div className="flex flex-wrap items-start justify-between gap-3">
          <div className="min-w-0 flex-[1_1_16rem]">
            <h2 className="text-xl font-semibold tracking-tight wrap-anywhere">{title}</h2>
            {about && <div className="mt-1.5 text-muted">{about}</div>}
          </div>
          <div className="flex flex-wrap items-center gap-2">{actions}</div>
        </div>
        {children}
      </div>
    </div>
  );
}

export function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="grid grid-cols-1 content-start gap-1.5">
      <h3 className="font-semibold">{title}</h3>
      {children}
    </section>
  );
}

export function Empty({ icon: Icon, children }: { icon: LucideIcon; children: ReactNode }): ReactNode {
  return (
    <div className="m-auto grid max-w-md justify-items-center gap-2 px-6 py-10 text-center text-muted">
      <Icon size={22} strokeWidth={1.5} />
      {children}
    </div>
  );
}

/** In place of data that has not come: a spinner, or the cause and a way to try again. */
export function Pending({ query }: { query?: { readonly error: unknown; refetch(): unknown } }): ReactNode {
  const t = useTranslations();
  const errorText = useErrorText();
  if (query?.error) {
    return (
      <Notice tone="fail">
        {errorText(query.error)}
        <Button className="ml-3 text-ink" onClick={() => query.refetch()}>
          {t('errors.retry')}
        </Button>
      </Notice>
    );
  }
  return (
    <p
      role="status"
      className="flex items-center justify-center gap-2 p-8 text-muted transition delay-200 starting:opacity-0"
    >
      <LoaderCircle size={14} className="animate-spin" />
      {t('common.loading')}
    </p>
  );
}
