import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

/** Passes each connection to the next of `ports` on loopback, so no client stays with one server. */
export async function roundRobin(ports: () => readonly number[]) {
  const open = new Set<Socket>();
  let turn = 0;
  const server = createServer({ noDelay: true }, (front) => {
    const port = ports()[turn++ % ports().length];
    if (port === undefined) return void front.destroy();
    const back = connect({ port, host: '127.0.0.1', noDelay: true });
    for (const [from, to] of [
      [front, back],
      [back, front],
    ] as const) {
      open.add(from);
      from.on('error', () => to.destroy()).on('close', () => open.delete(from) && to.end());
      from.pipe(to);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    close() {
      server.close();
      for (const socket of open) socket.destroy();
    },
  };
}
