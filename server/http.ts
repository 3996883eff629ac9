import type { IncomingMessage, ServerResponse } from 'node:http';
import { nodeHTTPRequestHandler } from '@trpc/server/adapters/node-http';
import { LIMITS } from './api/limits';
import { appRouter } from './api/router';
import { admitToPages } from './auth/gate';
import { isOwnOrigin } from './auth/origin';
import { answerDownload } from './exports/download';
import { DOWNLOAD_PREFIX } from './exports/exports';
import { pathOf, sendJson, type Handlers } from './listener';
import { log } from './log';
import type { Platform } from './platform';
import { refuseUpgrade } from './sockets';
import { answerStatus } from './status';

const TRPC_PREFIX = '/api/trpc/';
const SYNC_PREFIX = '/sync/';
const INBOX_PATH = '/api/inbox';

async function answerTrpc(
  { db, calculator, authenticator, publicUrl }: Platform,
  req: IncomingMessage,
  res: ServerResponse,
): Promise<void> {
  if (!isOwnOrigin(req.headers, publicUrl))
    return sendJson(res, 403, { error: 'The request comes from another site.' });
  res.setHeader('cache-control', 'no-store');
  await nodeHTTPRequestHandler({
    req,
    res,
    router: appRouter,
    path: pathOf(req).slice(TRPC_PREFIX.length),
    maxBodySize: LIMITS.bytes,
    maxBatchSize: LIMITS.batch,
    createContext: async () => ({
      db,
      calculator,
      policy: authenticator.policy,
      client: authenticator.clientOf(req),
      origin: publicUrl ?? `http://${req.headers.host}`,
      session: await authenticator.sessionOf(req.headers.cookie),
    }),
    onError: ({ error, path }) =>
      error.code === 'INTERNAL_SERVER_ERROR' && log.error({ err: error.cause ?? error, path }, 'A procedure failed'),
  });
}

/** The status routes, tRPC, downloads and the sockets. Anything else goes to `pages`. */
export function platformHandlers(platform: Platform, pages: Handlers): Handlers {
  return {
    request(request, response) {
      const path = pathOf(request);
      const status = answerStatus(platform, request, response);
      if (status) return status;
      if (path.startsWith(DOWNLOAD_PREFIX))
        return answerDownload(platform, path.slice(DOWNLOAD_PREFIX.length), request, response);
      if (path.startsWith(TRPC_PREFIX)) return answerTrpc(platform, request, response);
      return admitToPages(platform, request, response) ? pages.request(request, response) : Promise.resolve();
    },
    upgrade(request, socket, head) {
      const path = pathOf(request);
      if (path !== INBOX_PATH && !path.startsWith(SYNC_PREFIX)) return pages.upgrade(request, socket, head);
      if (!isOwnOrigin(request.headers, platform.publicUrl)) return refuseUpgrade(socket, 403);
      if (path === INBOX_PATH) void platform.inbox.upgrade(request, socket, head);
      else void platform.sync.upgrade(path.slice(SYNC_PREFIX.length).toLowerCase(), request, socket, head);
    },
  };
}
