import type { Database } from '../../db/client';
import { users } from '../../db/schema';
import type { Settings } from '../settings';
import { isHttps } from './headers';

const NO_ACCOUNT = `There is no account yet. With these same settings, make the first one:

  bentang account add EMAIL --name NAME

In a checkout, "bentang" is "npm run -s bentang --".`;

const NO_PROXY = `BENTANG_URL is https, so a proxy is in front, but BENTANG_TRUST_PROXY is not set.
Until it is, everyone is throttled as one client: the proxy.`;

/** What the start should tell the operator. */
export async function adviceOnAccounts(db: Database, settings: Settings): Promise<string[]> {
  return [
    ...((await db.$count(users)) === 0 ? [NO_ACCOUNT] : []),
    ...(isHttps(settings.BENTANG_URL) && settings.BENTANG_TRUST_PROXY === undefined ? [NO_PROXY] : []),
  ];
}
