import { createTRPCClient, httpLink } from '@trpc/client';
import { WebSocket } from 'ws';
import { LiveDocument } from '../../app/_workspace/live/live-document';
import type { AppRouter } from '../../server/api/router';

/** The clients that the pages use, as the holder of `cookie`. */
export function clientsFor(url: string, cookie = '', headers: Record<string, string> = {}) {
  class SignedInSocket extends WebSocket {
    constructor(address: string) {
      super(address, { headers: { cookie } });
    }
  }
  const until = (live: LiveDocument, holds: () => boolean) =>
    new Promise<void>((resolve) => {
      const test = () => holds() && resolve();
      live.subscribe(test);
      test();
    });
  return {
    cookie,
    api: createTRPCClient<AppRouter>({
      links: [httpLink({ url: `${url}/api/trpc`, headers: { cookie, ...headers } })],
    }),
    async open(projectId: string, onChanged?: (topic?: string) => void) {
      const origin = url.replace('http', 'ws');
      const live = new LiveDocument({ origin, projectId, onChanged, WebSocketPolyfill: SignedInSocket as never });
      await until(live, () => live.status.loaded);
      return Object.assign(live, { saved: () => until(live, () => live.status.saved) });
    },
  };
}

/** Signs in through next-auth's own routes. Gives nothing if they refuse. */
export async function signIn(
  url: string,
  { email, password }: { email: string; password: string },
  headers: Record<string, string> = {},
) {
  const cookiesOf = (response: Response) => response.headers.getSetCookie().map((cookie) => cookie.replace(/;.*/, ''));
  const csrf = await fetch(`${url}/api/auth/csrf`);
  const answer = await fetch(`${url}/api/auth/callback/credentials`, {
    method: 'POST',
    headers: { cookie: cookiesOf(csrf).join('; '), ...headers },
    body: new URLSearchParams({ ...(await csrf.json()), email, password, json: 'true' }),
  });
  const cookie = cookiesOf(answer).find((each) => each.includes('next-auth.session-token='));
  return cookie === undefined ? undefined : { ...clientsFor(url, cookie), setCookies: answer.headers.getSetCookie() };
}
