import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { nodeHTTPRequestHandler } from '@trpc/server/adapters/node-http';
import { sql } from 'drizzle-orm';
import { ENGINE_VERSION } from '@bentang/project';
import { LIMITS } from './api/limits';
import { appRouter } from './api/router';
import { isOwnOrigin } from './auth/origin';
import { answerDownload } from './exports/download';
import { DOWNLOAD_PREFIX } from './exports/exports';
import { log } from './log';
import type { Platform } from './platform';
import { refuseUpgrade } from './sockets';

const TRPC_PREFIX = '/api/trpc/';
const SYNC_PREFIX = '/sync/';
const INBOX_PATH = '/api/inbox';

export interface Handlers {
  request(request: IncomingMessage, response: ServerResponse): Promise<void>;
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
}

const pathOf = (request: IncomingMessage): string => request.url?.split('?')[0] ?? '/';

function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response
    .writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' })
    .end(JSON.stringify(body));
}

async function answerHealth({ db }: Platform, response: ServerResponse): Promise<void> {
  const reachable = await db.execute(sql`select 1`).then(
    () => true,
    () => false,
  );
  sendJson(response, reachable ? 200 : 503, { status: reachable ? 'ok' : 'no-database', engine: ENGINE_VERSION });
}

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
    createContext: async () => ({
      db,
      calculator,
      origin: publicUrl ?? `http://${req.headers.host}`,
      session: await authenticator.sessionOf(req.headers.cookie),
    }),
    onError: ({ error, path }) =>
      error.code === 'INTERNAL_SERVER_ERROR' && log.error({ err: error.cause ?? error, path }, 'A procedure failed'),
  });
}

/** The health check, tRPC, downloads and the sockets. Anything else goes to `pages`. */
export function platformHandlers(platform: Platform, pages: Handlers): Handlers {
  return {
    request(request, response) {
      const path = pathOf(request);
      if (path === '/api/health') return answerHealth(platform, response);
      if (path.startsWith(DOWNLOAD_PREFIX))
        return answerDownload(platform, path.slice(DOWNLOAD_PREFIX.length), request, response);
      return path.startsWith(TRPC_PREFIX) ? answerTrpc(platform, request, response) : pages.request(request, response);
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

export const unavailable: Handlers = {
  request: (_request, response) => Promise.resolve(sendJson(response, 503, { status: 'starting' })),
  upgrade: (_request, socket) => refuseUpgrade(socket, 503),
};

export interface Listener {
  readonly port: number;
  /** Until this is called, every request gets a 503. */
  use(handlers: Handlers): void;
  close(): void;
}

/** Takes the port before anything else starts, so that a port in use stops the start at once. */
export async function openPort(port: number, host: string): Promise<Listener> {
  let handlers = unavailable;
  const server = createServer((request, response) => {
    response.setHeader('x-content-type-options', 'nosniff').setHeader('x-frame-options', 'DENY');
    handlers.request(request, response).catch((error: unknown) => {
      log.error({ err: error, path: pathOf(request) }, 'A request failed');
      response.destroy();
    });
  });
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    handlers.upgrade(request, socket, head);
  });

  // A previous Bentang may still be stopping.
  for (let tries = 12; !server.listening; tries--) {
    await once(server.listen(port, host), 'listening').catch((cause: NodeJS.ErrnoException) => {
      if (cause.code !== 'EADDRINUSE') throw cause;
      if (tries === 0) throw new Error(`Port ${port} on ${host} is in use. Stop what uses it, or set PORT to another.`);
      return sleep(250);
    });
  }
  return {
    port: (server.address() as AddressInfo).port,
    use: (next) => (handlers = next),
    close: () => server.close().closeAllConnections(),
  };
}
