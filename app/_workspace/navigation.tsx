import { usePathname, useSearchParams } from 'next/navigation';
import { useMemo, type ComponentProps, type ReactNode } from 'react';
import { useWorkspace } from './context';
import { hrefOf, placeOf, type Place } from './place';

export function usePlace(): Place {
  const [pathname, query] = [usePathname(), useSearchParams()];
  return useMemo(
    () => placeOf(pathname.split('/').slice(3), (name) => query.get(name) ?? undefined),
    [pathname, query],
  );
}

/** Next follows the history API, so the address changes without a trip to the server. */
export function visit(href: string): void {
  if (href !== location.pathname + location.search) history.pushState(null, '', href);
}

/** The address of a place, in the version that is on screen unless it names `version` itself. */
export function useHref(): (to: Place) => string {
  const { project, place } = useWorkspace();
  return (to) => hrefOf(project.id, { version: place.version, ...to });
}

export function PlaceLink({ to, children, ...anchor }: ComponentProps<'a'> & { to: Place }): ReactNode {
  const href = useHref()(to);
  return (
    <a
      href={href}
      onClick={(event) => {
        if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
        event.preventDefault();
        visit(href);
      }}
      {...anchor}
    >
      {children}
    </a>
  );
}
