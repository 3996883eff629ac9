import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { setSecurityHeaders } from './auth/headers';
import { log } from './log';
import { metrics } from './metrics';
import { refuseUpgrade } from './sockets';

/** How long a stop waits for the requests under way. */
const DRAIN_MS = 5000;
/** Longer than a proxy keeps an idle connection, or it could send a request just as that closes. */
const KEEP_ALIVE_MS = 75_000;

export interface Handlers {
  request(request: IncomingMessage, response: ServerResponse): Promise<void>;
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
}

export const pathOf = (request: IncomingMessage): string => request.url?.split('?')[0] ?? '/';

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response
    .writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' })
    .end(JSON.stringify(body));
}

const refusing = (status: string): Handlers => ({
  request: (_request, response) => Promise.resolve(sendJson(response, 503, { status })),
  upgrade: (_request, socket) => refuseUpgrade(socket, 503),
});

export const unavailable = refusing('starting');

async function observe(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const ended = metrics.requests.startTimer();
  await new Promise((resolve) => response.once('close', resolve));
  const status = response.statusCode;
  // The path of a page may hold a token.
  const path = /^\/api\/.*|^\/[^/]*/.exec(pathOf(request))?.[0];
  log.debug({ method: request.method, path, status, seconds: ended({ status }) }, 'A request was answered');
}

export interface Listener {
  readonly port: number;
  /** Until this is called, every request gets a 503. */
  use(handlers: Handlers): void;
  /** Takes no new connection, and lets the requests under way finish. */
  close(): Promise<void>;
}

/** Takes the port before anything else starts, so that a port in use stops the start at once. */
export async function openPort(port: number, host: string, publicUrl?: string): Promise<Listener> {
  let handlers = unavailable;
  const underWay = new Set<Promise<unknown>>();
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    const answered: Promise<unknown> = observe(request, response).then(() => underWay.delete(answered));
    underWay.add(answered);
    if (!server.listening) response.setHeader('connection', 'close');
    setSecurityHeaders(request, response, publicUrl);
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
    async close() {
      server.close();
      handlers = refusing('stopping');
      await Promise.race([Promise.all(underWay), sleep(DRAIN_MS, undefined, { ref: false })]);
      server.closeAllConnections();
    },
  };
}
