import { createServer } from 'node:http';
import next from 'next';
import type { Cleanup } from './cleanup';
import type { Handlers } from './listener';
import { root } from './root';

export async function startPages(
  options: { dev: boolean; hostname: string; port: number },
  cleanup: Cleanup,
): Promise<Handlers> {
  // Next takes over every upgrade on the server that it is given, so it gets one that never listens.
  const sink = createServer();
  const app = next({ ...options, dir: root, httpServer: sink });
  await app.prepare();
  cleanup.add(() => app.close());
  const handle = app.getRequestHandler();
  return {
    request: (request, response) => handle(request, response),
    upgrade(request, socket, head) {
      const isHotReload = options.dev && request.url?.startsWith('/_next/');
      if (!isHotReload || !sink.emit('upgrade', request, socket, head)) socket.destroy();
    },
  };
}
