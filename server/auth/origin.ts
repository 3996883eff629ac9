import type { IncomingHttpHeaders } from 'node:http';

/** A browser names the page that made a request; another site's page must not act with the user's cookie. */
export function isOwnOrigin({ origin, host }: IncomingHttpHeaders, publicUrl: string | undefined): boolean {
  if (origin === undefined) return true;
  if (!URL.canParse(origin)) return false;
  const [page, site] = [new URL(origin), publicUrl === undefined ? undefined : new URL(publicUrl)];
  if (page.origin === site?.origin) return true;
  // Anyone on the network can forge the plain HTTP twin of an HTTPS site.
  if (site?.protocol === 'https:' && page.protocol !== 'https:' && page.hostname === site.hostname) return false;
  return page.host === host;
}
